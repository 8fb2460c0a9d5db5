using System.Globalization;
using System.Runtime.Versioning;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Tests.Platform;

[UnsupportedOSPlatform("windows")]
public sealed class ProgramRunnerTests : IDisposable
{
    // The runner for Windows is portable, so it is tested here too.
    private readonly IProgramRunner[] runners = [new UnixProgramRunner(), new ManagedProgramRunner()];
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [UnixFact]
    public void A_program_gets_its_arguments_environment_and_folder() => Assert.All(runners, runner =>
    {
        folder.Write("marker");
        var output = new BufferOutput();
        var request = Shell("""printf '<%s>' "$@" "$X" *; exit 3""", output, "", "a \"b\"", @"c d\", "é");
        Assert.Equal(3, runner.Run(request, default));
        Assert.Equal("""<><a "b"><c d\><é><1><marker>""", output.Text);
    });

    [UnixFact]
    public void Any_bytes_pass_through_a_program() => Assert.All(runners, runner =>
    {
        var bytes = new byte[300_000];
        new Random(1).NextBytes(bytes);
        var output = new BufferOutput();
        runner.Run(Shell("cat", output) with { Input = new TextInput(Utf8Text.Decode(bytes)) }, default);
        Assert.Equal(bytes, Utf8Text.Encode(output.Text));
    });

    [UnixFact]
    public void A_program_need_not_read_its_input() => Assert.All(runners, runner =>
        Assert.Equal(0, runner.Run(Shell("true", new NullOutput()) with { Input = new TextInput(new string('x', 1_000_000)) }, default)));

    [UnixFact]
    public void Input_that_a_program_leaves_is_still_there()
    {
        var rest = new string('é', 200_000);
        var input = new TextInput("first\n" + rest);
        runners[0].Run(Shell("read line", new NullOutput()) with { Input = input }, default);
        Assert.Equal(rest, input.ReadToEnd());
    }

    [UnixFact]
    public void Merged_streams_keep_their_order()
    {
        var output = new BufferOutput();
        Assert.Equal(143, runners[0].Run(Shell("echo 1; echo 2 >&2; echo 3; kill $$", output) with { Error = output }, default));
        Assert.Equal("1\n2\n3\n", output.Text);
    }

    [UnixFact]
    public void Stopping_ends_the_program() => Assert.All(runners, runner =>
    {
        using var stop = new CancellationTokenSource();
        System.Diagnostics.Process? child = null;
        var output = new LineOutput(id =>
        {
            child = System.Diagnostics.Process.GetProcessById(int.Parse(id, CultureInfo.InvariantCulture));
            stop.Cancel();
        });
        Assert.ThrowsAny<OperationCanceledException>(() => runner.Run(Shell("echo $$; exec sleep 600", output), stop.Token));
        Assert.True(child!.WaitForExit(30_000));
    });

    [UnixFact]
    public void A_script_that_cannot_start_says_why()
    {
        Assert.Equal("exec format error (a script needs a #! line)", FailureToStart("echo 1\n"));
        Assert.Equal("bad interpreter: no such file or directory", FailureToStart($"#!{folder["missing"]}\n"));
    }

    private string FailureToStart(string content)
    {
        var script = folder.Write("script", content);
        File.SetUnixFileMode(script, (UnixFileMode)0b111_000_000);
        return Assert.Throws<TypesetException>(() => runners[0].Run(Shell("", new NullOutput()) with { Path = script }, default)).Message;
    }

    private ProgramRequest Shell(string script, Output output, params string[] arguments) =>
        new("/bin/sh", ["-c", script, "sh", .. arguments], [new("X", "1"), new("PATH", "/usr/bin:/bin")], folder.Root, new TextInput(""),
            output, new NullOutput());
}
