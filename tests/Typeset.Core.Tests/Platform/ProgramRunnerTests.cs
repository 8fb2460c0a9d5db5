using System.Diagnostics;
using System.Globalization;
using System.Runtime.Versioning;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Managed;
using Typeset.Core.Platform.Unix;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;
using Typeset.Core.Text;

namespace Typeset.Core.Tests.Platform;

/// <summary>
/// Each way of starting programs, tried through scripts. The managed one is portable, so it runs here too.
/// </summary>
[UnsupportedOSPlatform("windows")]
public sealed class ProgramRunnerTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Native => ["spawn", "spawn without chdir", "keeper"];

    public static TheoryData<string> All => ["spawn", "spawn without chdir", "keeper", "managed"];

    public void Dispose() => folder.Dispose();

    [UnixTheory, MemberData(nameof(All))]
    public void A_program_gets_its_arguments_environment_and_folder(string way)
    {
        folder.Write("in side/marker");
        string script = """
            cd 'in side'; X=1 sh -c 'printf "<%s>" "$@" "$X" *; exit 3' sh '' 'a "b"' 'c d\' é '$(x)'; print $?
            """;
        Assert.Equal("""<><a "b"><c d\><é><$(x)><1><marker>3""" + "\n", Run(way, script).Printed);
    }

    [UnixTheory, MemberData(nameof(Native))]
    public void The_environment_arrives_exactly(string way)
    {
        const string Script = "f() { :; }; export -f f; export IFS=: PS1=p BASH_ENV=/none; unset PWD; cd .; env | sort";
        Assert.Equal(Run("spawn", Script, DialectName.Bash).Printed, Run(way, Script, DialectName.Bash).Printed);
    }

    [UnixTheory, MemberData(nameof(All))]
    public void Any_bytes_pass_through_programs(string way)
    {
        var bytes = new byte[300_000];
        new Random(1).NextBytes(bytes);
        Assert.Equal(bytes, Utf8Text.Encode(Run(way, "cat | cat", input: Utf8Text.Decode(bytes)).Printed));
    }

    [UnixTheory, MemberData(nameof(All))]
    public void A_program_need_not_read_its_input(string way) =>
        Assert.Equal("0\n", Run(way, "/bin/true; print $?", input: new string('x', 1_000_000)).Printed);

    [UnixTheory, MemberData(nameof(Native))]
    public void Input_that_a_program_leaves_is_still_there(string way)
    {
        var rest = new string('é', 200_000);
        Assert.Equal(rest, Run(way, "read; sh -c 'read line'; cat", input: "1\n2\n" + rest).Printed);
    }

    [UnixTheory, MemberData(nameof(Native))]
    public void Merged_streams_keep_their_order(string way) =>
        Assert.Equal("1\n2\n3\n143\n", Run(way, "sh -c 'echo 1; echo 2 >&2; echo 3; kill $$' 2>&1; print $?").Printed);

    [UnixTheory, MemberData(nameof(Native))]
    public void A_program_gets_the_umask_and_any_descriptor(string way) => Assert.Equal(
        "0027\nnine\n",
        Run(way, "(umask 027; sh -c umask); exec {high}>f; sh -c 'echo nine >&9' 9>&$high; cat f").Printed);

    [UnixTheory, MemberData(nameof(All))]
    public void An_endless_stage_ends_with_its_reader(string way) =>
        Assert.Equal(
            "y\nz\n", Run(way, "yes 2>/dev/null | head -n1; while :; do print z; done | { read x; print $x }").Printed);

    [UnixTheory, MemberData(nameof(All))]
    public void A_job_is_known_by_its_program_s_id(string way) =>
        Assert.Equal(
            "same 5\n",
            Run(way, "sh -c 'echo $$ >id; exit 5' & wait $!; s=$?; (( $(<id) == $! )) && print same $s").Printed);

    [UnixTheory, MemberData(nameof(All))]
    public void Stopping_ends_the_program(string way)
    {
        using var stop = new CancellationTokenSource();
        Process? child = null;
        var output = new LineOutput(id =>
        {
            child = Process.GetProcessById(int.Parse(id, CultureInfo.InvariantCulture));
            stop.Cancel();
        });
        TestHost host = new(folder.Root) { Output = output, Stop = stop.Token };
        Assert.ThrowsAny<OperationCanceledException>(() =>
            SessionWith(way).Run("sh -c 'echo $$; exec sleep 600'", host: host));
        Assert.True(child!.WaitForExit(30_000));
    }

    [UnixFact]
    public void A_program_that_cannot_start_says_why()
    {
        Assert.Contains("exec format error", FailureToStart("\0\0\n"), StringComparison.Ordinal);
        Assert.Contains(
            "bad interpreter: no such file", FailureToStart($"#!{folder["missing"]}\n"), StringComparison.Ordinal);
    }

    [LinuxFact]
    public void A_program_that_enlarges_its_pipe_loses_no_output_and_keeps_its_place()
    {
        const string Enlarging = "perl -e 'fcntl STDOUT, 1031, 1 << 20; syswrite STDOUT, q(x) x 900000'";
        string written = new('x', 900_000);
        Assert.Equal($"{written}|{written}", Run("spawn", $"{Enlarging}; print -n '|'; {Enlarging}").Printed);
    }

    [UnixFact]
    public void A_descriptor_above_1024_can_be_waited_for()
    {
        List<FileStream> held = [.. Enumerable.Range(0, 1100).Select(_ => File.OpenRead("/dev/null"))];
        string printed = Run("spawn", "{ sleep 0.1; print late } | { read x; print $x }").Printed;
        held.ForEach(file => file.Dispose());
        Assert.Equal("late\n", printed);
    }

    [LinuxFact]
    public void A_full_disk_under_MULTIOS_spares_the_other_files() => Assert.Equal(
        "y\n100000\n100000\n",
        Run("spawn", "print y >/dev/full >a; cat a; seq 100000 >a >/dev/full >b; wc -l <a; wc -l <b").Printed);

    [UnixFact]
    public void Managed_code_refuses_a_descriptor_that_it_cannot_pass()
    {
        TestHost host = Run("managed", "read x < <(print own); print $x; cat =(print file); cat <(print pipe)");
        Assert.Equal("own\nfile\n", host.Printed);
        Assert.Contains("no descriptor above 2", host.Errors, StringComparison.Ordinal);
    }

    private static Session SessionWith(string way)
    {
        Quota openFiles = new(Limits.OpenFiles);
        HostPlatform platform = HostPlatform.Create() with { Environment = Shells.NewEnvironment() };
        return new(way switch
        {
            "spawn" => platform,
            "spawn without chdir" =>
                platform with { Programs = new UnixProgramRunner(openFiles) { CanChangeFolder = false } },
            "keeper" => platform with { Programs = new UnixProgramRunner(openFiles) { LosesChildren = true } },
            _ => platform with
            {
                Programs = new ManagedProgramRunner(),
                Files = new ManagedFileSystem(hasWindowsRules: false),
            },
        });
    }

    private string FailureToStart(string content)
    {
        File.SetUnixFileMode(folder.Write("program", content), (UnixFileMode)0b111_000_000);
        TestHost host = Run("spawn", "./program; print $?");
        Assert.Equal("126\n", host.Printed);
        return host.Errors;
    }

    private TestHost Run(string way, string script, DialectName dialect = DialectName.Zsh, string input = "")
    {
        Session session = SessionWith(way);
        TestHost host = new(folder.Root);
        session.RunScript(
            new() { Text = script, Dialect = dialect, Links = new HostLinks { Input = input } }, session.Global, host);
        return host;
    }
}
