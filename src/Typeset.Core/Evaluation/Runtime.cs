using System.Diagnostics;
using System.Runtime.CompilerServices;
using Typeset.Core.Evaluation.Builtins;
using Typeset.Core.Evaluation.Dialects;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation;

/// <summary>What a shell process holds, in any dialect: the store, the functions, the descriptors and the call stack.</summary>
internal sealed class Runtime
{
    private const int DialectCount = (int)DialectName.YashRs + 1;

    private readonly Shell?[] shells = new Shell?[DialectCount];
    private readonly DialectName home;
    private int seenCollections;

    public Runtime(IPlatform platform, DialectName home)
    {
        this.home = home;
        Platform = platform;
        Store = new ParameterStore(platform.Environment, Dialect.Of(home).CreateCatalog(this));
        Current = ShellOf(home);
    }

    public ParameterStore Store { get; }

    public IPlatform Platform { get; set; }

    public IScriptHost Host { get; set; } = SilentHost.Instance;

    /// <summary>The shell of the code now running.</summary>
    public Shell Current
    {
        get;
        set
        {
            field = value;
            Store.Guest = value.Options.Dialect == home ? null : value.Catalog;
        }
    }

    public CancellationToken Stop { get; set; }

    public long Started { get; } = Stopwatch.GetTimestamp();

    public FunctionTable Functions { get; } = new();

    public PatternCache Patterns => field ??= new(Checkpoint);

    public TextLengths Lengths => field ??= new();

    public Descriptors Descriptors { get; set; } = new(SilentHost.Instance.Output, SilentHost.Instance.ErrorText);

    public Frame Frame { get; set; } = Frame.OfHost;

    /// <summary>How many calls from the host are open.</summary>
    public int Visits { get; set; }

    /// <summary>The files that <c>exec</c> opened, to be closed when the host's call ends.</summary>
    public List<Channel> KeptChannels { get; } = [];

    /// <summary>The functions of <c>functions -M</c>. It is replaced, never changed, so a subshell can restore it.</summary>
    public IReadOnlyList<MathFunction> MathFunctions { get; set; } = [];

    public Traps? Traps { get; set; }

    public int Line { get; set; }

    public int Status { get; set; }

    /// <summary>The statuses of the last pipeline; null if it was one command.</summary>
    public int[]? PipeStatus { get; set; }

    /// <summary>The status of the last command substitution in the present command, which becomes an assignment's.</summary>
    public int SubstitutionStatus { get; set; }

    public Flow Flow { get; set; }

    /// <summary>How many more loops a <c>break</c> or <c>continue</c> leaves.</summary>
    public int LoopsToLeave { get; set; }

    public int LoopDepth { get; set; }

    /// <summary>Above zero while a failure is being tested, and so does not end the script.</summary>
    public int ConditionDepth { get; set; }

    /// <summary>Above zero while text that came from a value is being expanded, which must not run a command.</summary>
    public int DataDepth { get; set; }

    /// <summary>How many expansions with zsh's e flag are open.</summary>
    public int ExpansionDepth { get; set; }

    /// <summary>The last <c>:s</c> modifier, which <c>:&amp;</c> repeats.</summary>
    public Modifier? LastSubstitution { get; set; }

    /// <summary>For each open subshell or substitution, zsh's word for it and the frame that it is in.</summary>
    public List<KeyValuePair<string, Frame>> Subshells { get; } = [];

    public IndexedArray Positional { get; set; } = [];

    public string ArgumentZero { get; set; } = "zsh";

    public string LastArgument { get; set; } = "";

    /// <summary>zsh's <c>OPTIND</c>, and how far <c>getopts</c> is into that word.</summary>
    public (long Index, int Offset) OptionCursor { get; set; } = (1, 0);

    /// <summary>The folders of <c>pushd</c>. It is replaced, never changed, so a subshell can restore it.</summary>
    public IReadOnlyList<string> FolderStack { get; set; } = [];

    /// <summary>The folder that a script has changed to; null while it is the host's.</summary>
    public string? OwnFolder { get; set; }

    public Func<string>? HostFolder { get; set; }

    public string Folder =>
        OwnFolder ?? (Host != SilentHost.Instance ? Host.Folder : HostFolder?.Invoke() ?? Platform.Machine.CurrentFolder);

    /// <summary>The size of the heap when the host's call began; 0 until it is first needed.</summary>
    public long MemoryBaseline { get; set; }

    public Shell ShellOf(DialectName dialect) => shells[(int)dialect] ??= new Shell(this, Dialect.Of(dialect));

    /// <summary>A positional parameter, counted from 1; null if there are fewer.</summary>
    public string? PositionalAt(int position) => position <= Positional.Count ? Positional[position - 1] : null;

    public string Resolve(string path) => Paths.Resolve(Folder, path);

    /// <summary>Makes an absolute path the working folder, and sets <c>PWD</c> and <c>OLDPWD</c>.</summary>
    public void ChangeFolder(string path)
    {
        Current.Assign("OLDPWD", Folder);
        OwnFolder = path;
        Current.Assign("PWD", path);
    }

    /// <summary>Called between statements and in long expansions: the place where Ctrl+C and the memory limit take effect.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Checkpoint()
    {
        Stop.ThrowIfCancellationRequested();
        if (GC.CollectionCount(0) != seenCollections)
        {
            CheckMemory();
        }
    }

    private void CheckMemory()
    {
        const int Megabyte = 1 << 20;
        seenCollections = GC.CollectionCount(0);
        if (MemoryBaseline == 0)
        {
            MemoryBaseline = GC.GetTotalMemory(forceFullCollection: false);
        }
        else if ((GC.GetTotalMemory(forceFullCollection: false) - MemoryBaseline) / Megabyte > Limits.MemoryGrowth.Maximum)
        {
            Limits.MemoryGrowth.Check((GC.GetTotalMemory(forceFullCollection: true) - MemoryBaseline) / Megabyte);
        }
    }
}
