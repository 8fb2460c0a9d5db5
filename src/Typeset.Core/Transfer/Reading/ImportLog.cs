using Typeset.Core.Execution.Hosts;
using Typeset.Core.Platform;
using Typeset.Core.Text;
using Typeset.Core.Transfer.Pairs;

namespace Typeset.Core.Transfer.Reading;

/// <summary>
/// The host during an import. It keeps messages until the store is whole again, and puts every failure into words
/// of its own, because the shell's messages quote the text at fault, which may be a secret.
/// </summary>
internal sealed class ImportLog(IScriptHost host) : IScriptHost
{
    private readonly List<Action> messages = [];
    private Source source = new("", null);
    private TypesetException? reported;
    private TypesetException? worded;

    public Output Output { get; } = new NullOutput();

    public Output ErrorText { get; } = new NullOutput();

    public CancellationToken Stop => host.Stop;

    public string Folder => host.Folder;

    public int Line { get; set; }

    /// <summary>The parameter being loaded, if its name is known to be one.</summary>
    public string? Subject { get; set; }

    /// <summary>What to do with a text that is not data.</summary>
    public string Remedy => source.MayBeDotEnv
        ? "use -Format DotEnv if this is no shell code"
        : "use Invoke-TypesetScript to run it as a script";

    public void Start(Source next)
    {
        source = next;
        next.Remarks.ToList().ForEach(Tell);
        (Line, Subject) = (1, null);
    }

    /// <summary>Moves to the pair, and stops at its fault if it has one.</summary>
    public void Check(Pair pair)
    {
        (Line, Subject) = (pair.Line, pair.Name);
        if (pair.Fault is { } fault)
        {
            throw Error(fault.Kind, fault.Cause);
        }
    }

    public void Tell(Remark remark)
    {
        Line = remark.Line;
        Keep(remark.IsWarning ? host.Warn : host.Note, Place(remark.Text));
    }

    public void Fail(TypesetException error, string located) => reported ??= error;

    public void Warn(string message) => Keep(host.Warn, Place(message));

    public void Note(string message) => Keep(host.Note, Place(message));

    public IReadOnlyList<KeyValuePair<string, string>> Functions() => [];

    public void Deliver() => messages.ForEach(deliver => deliver());

    /// <summary>Stops at a failure after which the shell would go on.</summary>
    public void ThrowIfFailed()
    {
        if (reported is not null)
        {
            throw reported;
        }
    }

    /// <summary>A failure whose cause repeats nothing of the text.</summary>
    public TypesetException Error(ErrorKind kind, string cause) =>
        worded = new(kind, Place(Subject is null ? cause : $"{Subject}: {cause}"))
        {
            Line = Line,
            Target = Subject ?? source.Path,
        };

    public TypesetException Reword(TypesetException error) =>
        error == worded ? error : Error(error.Kind, error.Kind switch
        {
            ErrorKind.InvalidEncoding or ErrorKind.LimitExceeded => error.Message,
            ErrorKind.NotData or ErrorKind.CommandNotFound =>
                $"this would run a command; if it is meant as text, put it in single quotes, or else {Remedy}",
            ErrorKind.ReadOnlyParameter => "a read-only parameter cannot be changed",
            ErrorKind.InvalidName =>
                "not a valid name; a name has letters, digits and underscores, and does not start with a digit",
            ErrorKind.InvalidOption => "a flag that this dialect lacks; name the right one with -Dialect",
            ErrorKind.InvalidExpression => "the value or its subscript is not valid arithmetic",
            ErrorKind.InvalidSubscript => "a subscript is not valid",
            ErrorKind.InvalidSubstitution =>
                "a ${...} expansion is not valid; if it is meant as text, put it in single quotes",
            ErrorKind.InvalidSyntax =>
                "syntax error; a value with any of ( ) < > & | ; or a quote in it must be quoted",
            ErrorKind.InvalidPattern or ErrorKind.FileError =>
                "a pattern is not valid or matches no file; if it is meant as text, quote it",
            ErrorKind.InvalidTie => "these parameters cannot be tied",
            ErrorKind.InvalidReference => "a name reference is circular, or does not hold a name",
            ErrorKind.TypeMismatch => "the value does not fit the parameter's type",
            ErrorKind.ParameterNotFound => "it needs a parameter or a home folder that does not exist",
            ErrorKind.NotSupported => "it uses something that Typeset does not support",
            _ => "the declaration is not valid",
        });

    private void Keep(Action<string> deliver, string message) => messages.Add(() => deliver(message));

    private string Place(string message) => source.Entries is not null
        ? message
        : $"{(source.Path is { } path ? path + ": " : "")}line {NumberText.Integer(Line)}: {message}";
}
