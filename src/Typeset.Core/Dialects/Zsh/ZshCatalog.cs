using Typeset.Core.Dialects.Specials;
using Typeset.Core.Execution;
using Typeset.Core.Execution.State;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Dialects.Zsh;

/// <summary>The parameters that zsh starts with.</summary>
internal sealed class ZshCatalog : Catalog
{
    private const string PairedArrays = "cdpath fignore fpath mailpath manpath module_path path psvar zsh_eval_context";
    private const string Signals = "EXIT HUP INT QUIT ILL TRAP IOT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT"
        + " CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH POLL PWR SYS ZERR DEBUG";

    private readonly Dictionary<string, string> partners = [];

    public ZshCatalog(ShellProcess process)
        : base(process)
    {
        AddSigns();
        AddShellState();
        AddSettings();
        Add("AShHMP", ZshModules.Associations);
        Add("ArShHMP", ZshModules.ReadOnlyAssociations);
        Add("arShHMP", ZshModules.ReadOnlyArrays);
        Add("aShHMP", ZshModules.Arrays);
        foreach (string array in PairedArrays.Split(' '))
        {
            string scalar = partners[array] = array.ToUpperInvariant();
            partners[scalar] = array;
            Add(array == "zsh_eval_context" ? "arSP" : "aSP", array);
            Add(array switch { "zsh_eval_context" => "rSP", "module_path" => "SNP", _ => "S" }, scalar);
        }
    }

    public override string? PartnerOf(string name) => partners.TryGetValue(name, out string? partner) ? partner : null;

    protected override Special? BehaviourOf(Parameter parameter) => parameter.Name switch
    {
        "ARGC" => Count(() => Process.Call.Positional.Count),
        "argv" => Positional(),
        "status" => Count(() => Process.State.Status),
        "pipestatus" => Items(PipeStatus),
        "ZSH_SUBSHELL" => Count(() => Process.SubshellDepth),
        "zsh_eval_context" => Items(EvaluationContext),
        "ZSH_EVAL_CONTEXT" => Text(() => string.Join(":", EvaluationContext())),
        "HISTCMD" => Count(() => 0),
        "TTYIDLE" => Count(() => -1),
        "OPTIND" => Count(() => Process.State.OptionCursor.Index) with
        {
            Assigned = index => Process.State.OptionCursor = (index.State.Bits, 0),
        },
        "GID" => Count(() => Machine.GroupId) with { Refusal = IdentityRefusal },
        "EGID" => Count(() => Machine.EffectiveGroupId) with { Refusal = IdentityRefusal },
        "USERNAME" => Text(() => Machine.UserName) with { Refusal = IdentityRefusal },
        "PROMPT" or "prompt" => Alias("PS1"),
        "PROMPT2" or "PROMPT3" or "PROMPT4" => Alias("PS" + parameter.Name.Substring("PROMPT".Length)),
        "HISTCHARS" => Alias("histchars"),
        "fpath" => StartsWithFunctionFolders(parameter),
        "HISTSIZE" => AtLeast(1),
        "SAVEHIST" => AtLeast(0),
        "histchars" => new(Assigned: characters => characters.State.Content = Characters.Slice(characters.Text, 0, 3)),
        _ when parameter.Has(Traits.Unloaded) => ZshModules.BehaviourOf(parameter.Name, Process),
        _ => DefaultFromMachine(parameter.Name) is { } text ? Starts(parameter, text) : null,
    };

    private IMachine Machine => Process.Platform.Machine;

    private static Special AtLeast(long least) =>
        new(Assigned: number => number.State.Bits = Math.Max(least, number.State.Bits))
        {
            StartsLocalsUnchanged = true,
        };

    // An FPATH in the environment replaces the default, so the search can be spared.
    private Special? StartsWithFunctionFolders(Parameter fpath)
    {
        IPlatform platform = Process.WholePlatform;
        if (platform.Environment.Get("FPATH") is null)
        {
            string[] searchPath = (platform.Environment.Get("PATH") ?? "").Split(':');
            fpath.State.Content = new IndexedArray(new FunctionFolders(platform.Files).Find(searchPath));
        }

        return null;
    }

    private string? DefaultFromMachine(string name) => name switch
    {
        "CPUTYPE" => Machine.CpuType,
        "HOST" => Machine.HostName,
        "LOGNAME" => Process.WholePlatform.Environment.Get(name) ?? Machine.UserName,
        "MACHTYPE" => Machine.MachineType,
        "OSTYPE" => Machine.OsType,
        "VENDOR" => Machine.Vendor,
        "OLDPWD" => Process.Folder,
        "ZSH_ARGZERO" =>
            Process.Call.Frame.Outward().LastOrDefault(frame => frame.Kind == FrameKind.Script)?.Name ?? "zsh",
        _ => null,
    };

    private void AddShellState()
    {
        Add("irSP", "ARGC status HISTCMD TTYIDLE ZSH_SUBSHELL");
        Add("irS", "! LINENO PPID");
        Add("aSP", "argv pipestatus");
        Add("iSN", "UID EUID GID EGID OPTIND RANDOM SECONDS");
        Add("SN", "_ OPTARG");
        Add("SNP", "USERNAME");
        Add("iS0", "ERRNO");
        Add("ixS", "SHLVL", "1");
        Add("iSNP", "TRY_BLOCK_ERROR", "-1");
        Add("iSNP", "TRY_BLOCK_INTERRUPT", "-1");
        Add("xN", "PWD");
        Add("x", "OLDPWD LOGNAME");
        Add("", "CPUTYPE HOST MACHTYPE OSTYPE VENDOR TTY");
        Add("NP", "ZSH_ARGZERO");
        Add("NP", "ZSH_NAME", "zsh");
        Add("NP", "ZSH_VERSION", "5.9");
        Add("NP", "ZSH_PATCHLEVEL", "zsh-5.9");
        Add("aP", "signals", Signals);
    }

    private void AddSettings()
    {
        Add("SN", "IFS", " \t\n\0");
        Add("S0", "HOME TERM TERMINFO TERMINFO_DIRS LANG LC_ALL LC_COLLATE LC_CTYPE LC_MESSAGES LC_NUMERIC LC_TIME");
        Add("S0", "POSTEDIT RPROMPT RPS1 RPROMPT2 RPS2");
        Add("iS", "COLUMNS LINES SAVEHIST");
        Add("iS", "HISTSIZE", "30");
        Add("iS", "FUNCNEST", "500");
        Add("i", "KEYTIMEOUT", "40");
        Add("i", "LISTMAX", "100");
        Add("i", "MAILCHECK", "60");
        Add("iM", "LOGCHECK", "60");
        Add("M", "WATCHFMT", "%n has %a %l from %m.");
        Add("S", "PS1 PS2 KEYBOARD_HACK");
        Add("SNP", "PROMPT PROMPT2 PROMPT3 PROMPT4 prompt HISTCHARS");
        Add("SM", "WATCH");
        Add("aSMP", "watch");
        Add("S", "PS3", "?# ");
        Add("S", "PS4", "+%N:%i> ");
        Add("S", "SPROMPT", "zsh: correct '%R' to '%r' [nyae]? ");
        Add("SN", "histchars", "!^#");
        Add("S", "NULLCMD", "cat");
        Add("S", "READNULLCMD", "pager");
        Add("S", "WORDCHARS", "*?_-.[]~=/&;!#$%^(){}<>");
        Add("", "TIMEFMT", "%J  %U user %S system %P cpu %*E total");
        Add("", "TMPPREFIX", "/tmp/zsh");
    }

    private Special Alias(
        string original) => Text(() =>
            Process.Store.Top(original) is { IsList: false } twin ? twin.Unpadded() : "") with
        {
            Assigned = alias => Process.Current.Assign(original, (string)alias.State.Content!),
        };

    private static string ContextWord(Frame frame) => frame.Kind switch
    {
        FrameKind.Script => "toplevel",
        FrameKind.Source => "file",
        FrameKind.Eval => "eval",
        FrameKind.Function => "shfunc",
        _ => "",
    };

    private IEnumerable<string> EvaluationContext() => Process.Call.Frame.Outward().Reverse()
        .SelectMany(frame => SubshellsIn(frame).Prepend(ContextWord(frame)))
        .Where(word => word != "");

    private IEnumerable<string> SubshellsIn(Frame frame) =>
        (Process.State.Subshell?.Outward().Reverse() ?? [])
            .Where(subshell => ReferenceEquals(subshell.Frame, frame))
            .Select(subshell => subshell.Context);
}
