using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Jobs;
using Typeset.Core.Execution.Redirecting;

namespace Typeset.Core.Execution.State;

/// <summary>
/// What lasts as long as a shell process, besides its parameters. A subshell starts with a copy, so a field's value
/// must either never change, and be replaced instead, or be handled in <see cref="Fork"/>.
/// </summary>
internal struct ProcessState()
{
    public FunctionTable Functions = new();

    /// <summary>Those of <c>functions -M</c>.</summary>
    public IReadOnlyList<MathFunction> MathFunctions = [];

    public ModuleState Modules = ModuleState.Initial;

    /// <summary>Those of zsh's <c>hash -d</c>.</summary>
    public NameTable<string> NamedFolders = new();

    public HashedPrograms? HashedPrograms;

    /// <summary>The exported functions as the host's environment has them.</summary>
    public IReadOnlyList<ShellFunction> PublishedFunctions = [];

    /// <summary>Null until it sets one.</summary>
    public Traps? Traps;

    public Descriptors Descriptors = new();

    /// <summary>The umask that a script has set; null while it is the host's.</summary>
    public int? Umask;

    /// <summary>Null until it starts one.</summary>
    public JobTable? Jobs;

    /// <summary>Those that ran when this subshell began, for <c>$(jobs -p)</c>.</summary>
    public IReadOnlyList<JobEntry> ParentJobs = [];

    /// <summary>For <c>$!</c>.</summary>
    public Job? LastJob;

    public bool IsInBackground;

    /// <summary>It is a job of one command, which a program may yet replace, as by <c>exec</c>.</summary>
    public bool MayBecomeProgram;

    /// <summary>The folder that a script has changed to; null while it is the host's.</summary>
    public string? OwnFolder;

    /// <summary>The folders of <c>pushd</c>.</summary>
    public IReadOnlyList<string> FolderStack = [];

    public int Status;

    /// <summary>The statuses of the last pipeline; null if it was one command.</summary>
    public int[]? PipeStatus;

    public string LastArgument = "";

    /// <summary>zsh's <c>OPTIND</c>, and how far <c>getopts</c> is into that word.</summary>
    public (long Index, int Offset) OptionCursor = (1, 0);

    /// <summary>The innermost subshell; null outside any.</summary>
    public SubshellEntry? Subshell;

    public readonly ProcessState Fork(string context, Frame frame) => this with
    {
        Functions = Functions.Borrow(),
        Descriptors = Descriptors.Copy(),
        Jobs = null,
        ParentJobs = Jobs?.Running() ?? ParentJobs,
        MayBecomeProgram = false,
        Subshell = new(context, frame, Subshell),
    };
}

/// <summary>An open subshell, with those around it.</summary>
/// <param name="Context">zsh's word for its kind in <c>zsh_eval_context</c>, if it has one.</param>
internal sealed record SubshellEntry(string Context, Frame Frame, SubshellEntry? Outer)
{
    public int Depth { get; } = (Outer?.Depth ?? 0) + 1;

    /// <summary>Stands for its process id, as a job's number does; null until it is asked for.</summary>
    public int? Id { get; set; }

    public IEnumerable<SubshellEntry> Outward()
    {
        for (SubshellEntry? entry = this; entry is not null; entry = entry.Outer)
        {
            yield return entry;
        }
    }
}
