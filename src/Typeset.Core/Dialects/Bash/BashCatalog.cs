using System.Globalization;
using Typeset.Core.Builtins;
using Typeset.Core.Dialects.Specials;
using Typeset.Core.Execution;
using Typeset.Core.Execution.State;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Syntax.Printing;
using Typeset.Core.Text;

namespace Typeset.Core.Dialects.Bash;

/// <summary>The variables that bash starts with, as far as they have a meaning here.</summary>
internal sealed class BashCatalog : Catalog
{
    public BashCatalog(ShellProcess process)
        : base(process)
    {
        AddSigns();
        Add("N", "IFS", " \t\n");
        Add("", "PS4", "+ ");
        Add("NP", "BASH", "/bin/bash");
        Add("NP", "BASH_VERSION", "5.2.15(1)-release");
        Add("arP", "BASH_VERSINFO");
        Add("SNP", "BASH_ARGV0 EPOCHREALTIME");
        Add("iSNP", "SRANDOM");
        Add("aSP", "BASH_ARGC BASH_ARGV BASH_LINENO BASH_SOURCE DIRSTACK FUNCNAME PIPESTATUS");
        Add("rSP", "BASHOPTS SHELLOPTS");
        Add("SNP", "BASH_COMMAND");
        Add("ASP", "BASH_ALIASES");
        Add("irSP", "UID EUID PPID BASHPID");
        Add("iSN", "RANDOM SECONDS");
        Add("SN", "_ LINENO");
        Add("SNP", "BASH_SUBSHELL EPOCHSECONDS");
        Add("iNP", "OPTIND", "1");
        Add("NP", "OPTERR", "1");
        Add("x", "SHLVL", "1");
        Add("xN", "PWD");
        Add("", "HOSTNAME HOSTTYPE MACHTYPE OSTYPE");
    }

    private IMachine Machine => Process.Platform.Machine;

    private string MachineType => (Machine.Vendor, Machine.CpuType) switch
    {
        ("apple", var cpu) => $"{cpu}-apple-{Machine.OsType}",
        (_, var cpu) => $"{cpu}-{(cpu is "x86_64" or "i686" ? "pc" : "unknown")}-{Machine.OsType}",
    };

    private Shell Bash => Process.ShellOf(DialectName.Bash);

    private IEnumerable<Frame> Calls => Process.Call.Frame.Calls();

    private IEnumerable<IReadOnlyList<string>> ArgumentLists =>
        Calls.Select(frame => frame.Arguments).OfType<IReadOnlyList<string>>();

    protected override Special? BehaviourOf(Parameter parameter) => parameter.Name switch
    {
        "BASH_ALIASES" => AliasParameter.Of(Bash, AliasKind.Regular),
        "BASH_ARGC" => Items(() => ArgumentLists.Select(arguments => NumberText.Integer(arguments.Count))),
        "BASH_ARGV" => Items(() => ArgumentLists.SelectMany(arguments => arguments.Reverse())),
        "BASH_COMMAND" => Text(() => Process.Command.Current is { } command ? BashPrinter.Heading(command) : ""),
        "BASH_LINENO" => Items(() => Calls.Select(CallerBuiltin.LineOf)),
        "BASHOPTS" => Text(() => NamesTurnedOn(OptionTable.Shopt)),
        "SHELLOPTS" => Text(() => NamesTurnedOn(Bash.Options.Table)),
        "BASHPID" =>
            Count(() =>
                Process.State.Subshell is { } own ? own.Id ??= Process.RunningJobs.NextId() : Machine.ProcessId),
        "BASH_SUBSHELL" => Count(() => Process.SubshellDepth),
        "BASH_SOURCE" => Items(() => Calls.Select(frame => frame.File)),
        "FUNCNAME" =>
            Items(() => Calls.Any(frame => frame.Kind == FrameKind.Function) ? Calls.Select(CallerBuiltin.NameOf) : []),
        "PIPESTATUS" => Items(PipeStatus),
        "EPOCHSECONDS" => Count(() => DateTimeOffset.UtcNow.ToUnixTimeSeconds()),
        "EPOCHREALTIME" => Text(RealTime),
        "SRANDOM" => Count(() => BitConverter.ToUInt32(Guid.NewGuid().ToByteArray(), 0)),
        "DIRSTACK" => Items(() => [Process.Folder, .. Process.State.FolderStack]),
        "BASH_ARGV0" => Text(() => Process.ArgumentZero) with
        {
            Assigned = zero => Process.Call.ArgumentZero = (string)zero.State.Content!,
        },
        "BASH_VERSINFO" => Starts(parameter, $"5 2 15 1 release {MachineType}"),
        "HOSTNAME" => Starts(parameter, Machine.HostName),
        "HOSTTYPE" => Starts(parameter, Machine.CpuType),
        "MACHTYPE" => Starts(parameter, MachineType),
        "OSTYPE" => Starts(parameter, Machine.OsType),
        _ => null,
    };

    private static string RealTime()
    {
        decimal ticks = DateTime.UtcNow.Ticks - DateTimeOffset.FromUnixTimeSeconds(0).Ticks;
        return (ticks / TimeSpan.TicksPerSecond).ToString("F6", CultureInfo.InvariantCulture);
    }

    private string NamesTurnedOn(OptionTable table) =>
        string.Join(":", table.Entries.Where(entry => Bash.Options[entry.Value]).Select(entry => entry.Key));
}
