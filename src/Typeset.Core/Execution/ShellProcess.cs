using System.Diagnostics;
using System.Runtime.CompilerServices;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Execution;

/// <summary>
/// Execution runs a tree. Each statement is compiled to a <see cref="Step"/>, by the <see cref="Shell"/> of its
/// dialect. This is what the steps act on: all that a shell's process holds, in any dialect, grouped by how long it
/// lasts. New state goes into the group of its lifetime, and is then saved and inherited with it.
/// </summary>
internal sealed class ShellProcess : IExpansionHost
{
    private const int DialectCount = (int)DialectName.YashRs + 1;

    private readonly Shell?[] shells = new Shell?[DialectCount];
    private readonly Dialect home;
    private ProcessState state = new();
    private CallState call = new() { Frame = Frame.OfHost, Positional = [], ArgumentZero = "zsh" };
    private CommandState command;

    public ShellProcess(IPlatform platform, Dialect home)
    {
        this.home = home;
        HostCall = new(SilentHost.Instance, platform);
        Store = new ParameterStore(platform.Environment, home.CreateCatalog(this));
        Current = ShellOf(home);
    }

    public ParameterStore Store { get; }

    public HostCall HostCall { get; set; }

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

    public long Started { get; } = Stopwatch.GetTimestamp();

    /// <summary>How many calls from the host are open.</summary>
    public int Visits { get; set; }

    /// <summary>Tells the working folder to calls that have no host of their own.</summary>
    public Func<string>? HostFolder { get; set; }

    public IScriptHost Host => HostCall.Host;

    public IPlatform Platform => HostCall.Platform;

    public CancellationToken Stop => HostCall.Stop;

    public FunctionTable Functions => state.Functions;

    public Descriptors Descriptors => state.Descriptors;

    public int SubshellDepth => state.Subshell?.Depth ?? 0;

    public bool IsCalledByHost => call.Frame.Kind == FrameKind.Host;

    public string Folder => state.OwnFolder
        ?? (Host != SilentHost.Instance ? Host.Folder : HostFolder?.Invoke() ?? Platform.Machine.CurrentFolder);

    IndexedArray IExpansionHost.Positional => call.Positional;

    string IExpansionHost.ArgumentZero => call.ArgumentZero;

    public Shell ShellOf(Dialect dialect) => shells[(int)dialect.Name] ??= new Shell(this, dialect);

    public string Resolve(string path) => Paths.Resolve(Folder, path);

    /// <summary>Called between statements and in long expansions: where Ctrl+C and the memory limit take effect.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Checkpoint() => HostCall.Checkpoint();

    public void Push(Frame frame)
    {
        Limits.EnsureStack();
        if (call.Frame.Depth > Limits.CallDepth.Maximum)
        {
            string limit = Limits.CallDepth.Exceeded().Message;
            throw new TypesetException(ErrorKind.LimitExceeded, $"maximum nested function level reached; {limit}");
        }

        call.Frame = frame;
    }

    /// <summary>Called where a <c>return</c> has reached the end of what it leaves.</summary>
    public void EndReturn() => command.Flow = command.Flow == Flow.Return ? Flow.Normal : command.Flow;

    string? IExpansionHost.PromptEscape(char letter) => letter switch
    {
        'N' => call.Frame.Name,
        'x' => call.Frame.File,
        'i' => NumberText.Integer(call.Line - call.Frame.FirstLine),
        'I' => NumberText.Integer(call.Line),
        _ => null,
    };

    void IExpansionHost.Report(TypesetException error) => Current.Report(error);

    void IExpansionHost.WarnOfLoss(string message) => Host.Warn(message);
}
