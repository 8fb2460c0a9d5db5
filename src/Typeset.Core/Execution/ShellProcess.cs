using System.Diagnostics;
using System.Runtime.CompilerServices;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.Jobs;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Text;

namespace Typeset.Core.Execution;

/// <summary>
/// Execution runs a tree. Each statement is compiled to a <see cref="Step"/>, by the <see cref="Shell"/> of its
/// dialect. This is what the steps act on: all that a shell's process holds, in any dialect, grouped by how long it
/// lasts. New state goes into the group of its lifetime, and is then saved and inherited with it.
/// </summary>
internal sealed class ShellProcess : IExpansionHost, IWriter
{
    private const int DialectCount = (int)DialectName.YashRs + 1;

    private readonly Shell?[] shells = new Shell?[DialectCount];
    private readonly Dialect home;
    private ProcessState state = new();
    private CallState call = new() { Frame = Frame.OfHost, Positional = [] };
    private CommandState command;

    /// <param name="runningJobs">Those of the process that this one is a child of, if any.</param>
    public ShellProcess(IPlatform platform, Dialect home, RunningJobs? runningJobs = null)
    {
        this.home = home;
        WholePlatform = platform;
        RunningJobs = runningJobs ?? new();
        Thread = new HostCall(this, platform, SilentHost.Instance, HostLinks.None).Thread;
        Store = new ParameterStore(platform.Environment, home.CreateCatalog(this), this);
        Current = ShellOf(home);
    }

    public ParameterStore Store { get; }

    public RunningJobs RunningJobs { get; }

    /// <summary>The system as each call from the host finds it.</summary>
    public IPlatform WholePlatform { get; }

    public ShellThread Thread { get; set; }

    public ref ProcessState State => ref state;

    public ref CallState Call => ref call;

    public ref CommandState Command => ref command;

    public ExpansionState ExpansionState { get; } = new();

    /// <summary>The shell of the code now running.</summary>
    public Shell Current
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                Store.Guest = ReferenceEquals(value.Dialect, home) ? null : value.Catalog;
            }
        }
    }

    public Inheritance Inheritance
    {
        get => new(state, call, Array.ConvertAll(shells, shell => shell?.Settings));
        set
        {
            (state, call) = (value.State, value.Call);
            for (int i = 0; i < shells.Length; i++)
            {
                shells[i]?.Settings = value.Shells[i] ?? new(new ShellOptions((DialectName)i).State);
            }
        }
    }

    public long Started { get; private init; } = Stopwatch.GetTimestamp();

    /// <summary>How many calls from the host are open.</summary>
    public int Visits { get; set; }

    /// <summary>The host is running a command for it, and so works within its open subshells.</summary>
    public bool IsLent { get; set; }

    /// <summary>Tells the working folder to calls that have no host of their own.</summary>
    public Func<string>? HostFolder { get; set; }

    public HostCall HostCall => Thread.HostCall;

    public Waiter Waiter => Thread.Waiter;

    public IPlatform Platform => HostCall.Platform;

    public CancellationToken Stop => Thread.Stop;

    public FunctionTable Functions => state.Functions;

    public Descriptors Descriptors => state.Descriptors;

    public int SubshellDepth => state.Subshell?.Depth ?? 0;

    public bool IsCalledByHost => call.Frame.Kind == FrameKind.Host;

    public string Folder => state.OwnFolder
        ?? (HostCall.Host != SilentHost.Instance
            ? HostCall.Host.Folder
            : HostFolder?.Invoke() ?? Platform.Machine.CurrentFolder);

    public Origin Here
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => call.Site.At(call.Line);
    }

    Origin IWriter.Site { get => call.Site; set => call.Site = value; }

    IndexedArray IExpansionHost.Positional => call.Positional;

    IReadOnlyList<string> IExpansionHost.FolderStack => state.FolderStack;

    IEnumerable<(string Name, string Folder)> IExpansionHost.NamedFolders => state.NamedFolders.All;

    /// <summary><c>$0</c>. Under POSIX_ARGZERO it names the script, and never a function or a sourced file.</summary>
    public string ArgumentZero => Current.Options[Option.PosixArgzero]
        ? call.Frame.Outward().First(frame => frame.Kind is FrameKind.Script or FrameKind.Host).Name
        : call.ArgumentZero ?? Current.Dialect.Name.ToString().ToLowerInvariant();

    public Shell ShellOf(Dialect dialect) => shells[(int)dialect.Name] ??= new Shell(this, dialect);

    public string Resolve(string path) =>
        path is ['/', ..] && !HostPlatform.IsWindows ? path : Paths.Resolve(Folder, path);

    /// <summary>The site of a file's code. What comes through a pipe belongs to the line that reads it.</summary>
    public Origin SiteOf(string file)
    {
        string path = Paths.Normalize(Resolve(file));
        bool isPipe = path == "/dev/stdin" || path.StartsWith("/dev/fd/", StringComparison.Ordinal);
        return isPipe ? Here : Origin.Within(path);
    }

    /// <summary>
    /// Called between statements and in long expansions: where Ctrl+C and the memory limit take effect.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Checkpoint() => Thread.Checkpoint();

    /// <summary>
    /// Does something with the host, on the host's thread. False if a job has outlasted the host's call.
    /// </summary>
    public bool TellHost(Action<IScriptHost> tell) => HostCall.Ask(Thread, () => tell(HostCall.Host));

    public void Warn(string message) => TellHost(host => host.Warn(message));

    /// <summary>A process for a subshell that runs beside this one. It must be given a <see cref="Thread"/>.</summary>
    public ShellProcess Copy(string context)
    {
        IPlatform platform =
            new HostPlatform(Store.CopyEnvironment(), Platform.Files, Platform.Programs, Platform.Machine);
        ShellProcess copy = new(platform, home, RunningJobs) { Started = Started };
        Dictionary<IParameterCatalog, Shell> counterparts = shells.OfType<Shell>()
            .Select(shell => (shell, copy: copy.ShellOf(shell.Dialect)))
            .Where(pair => !ReferenceEquals(pair.shell.Dialect, home))
            .ToDictionary(pair => pair.shell.Catalog, pair => pair.copy);
        copy.Store.CopyFrom(Store, guest => counterparts[guest].Catalog);
        copy.Current = copy.ShellOf(Current.Dialect);

        Functions.ShareForGood();
        copy.Inheritance = Inheritance with
        {
            State = state.Fork(context, call.Frame) with { OwnFolder = Folder },
            Call = call with { Positional = call.Positional.Share() },
        };
        return copy;
    }

    /// <summary>Called when a job turns out to be more than one program.</summary>
    public void StayShellCode()
    {
        state.MayBecomeProgram = false;
        Thread.Job!.Identify(null);
    }

    public void Push(Frame frame)
    {
        Limits.EnsureStack();
        if (call.Frame.Depth > Limits.CallDepth.Maximum)
        {
            string limit = Limits.CallDepth.Exceeded().Message;
            throw new TypesetException(ErrorKind.LimitExceeded, $"maximum nested function level reached; {limit}");
        }

        frame.CallLine = call.Line;
        call.Frame = frame;
    }

    /// <summary>Called where a <c>return</c> has reached the end of what it leaves.</summary>
    public void EndReturn() => command.Flow = command.Flow == Flow.Return ? Flow.Normal : command.Flow;

    string? IExpansionHost.PromptEscape(char letter) => letter switch
    {
        'N' => call.Frame.Name,
        'x' => call.Frame.File,
        'i' => NumberText.Integer(call.Line - call.Frame.FirstLine),
        'e' => NumberText.Integer(call.Frame.Outward().Count(frame => frame.Kind > FrameKind.Script)),
        'j' => NumberText.Integer(state.Jobs?.Pending.Count ?? 0),
        'I' => NumberText.Integer(call.Line),
        _ => null,
    };

    void IExpansionHost.Report(TypesetException error) => Current.Report(error);

    void IExpansionHost.WarnOfLoss(string message) => Warn(message);
}
