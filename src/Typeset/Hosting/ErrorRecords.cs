namespace Typeset.Hosting;

/// <summary>The one place where the core's failures become PowerShell's. The error id is the failure's kind.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord From(TypesetException error, object? target = null, string? message = null)
    {
        var exception = new InvalidOperationException(message ?? error.Message, error);
        return new(exception, error.Kind.ToString(), CategoryOf(error.Kind), error.Target ?? target);
    }

    /// <summary>A line that a script or one of its programs wrote to standard error.</summary>
    public static ErrorRecord FromErrorText(string line) =>
        new(new RemoteException(line), "StandardError", ErrorCategory.NotSpecified, line);

    public static ErrorRecord FromStatus(string name, int status) => new(
        new InvalidOperationException(FormattableString.Invariant($"{name} ended with status {status}")),
        "NonZeroStatus",
        ErrorCategory.NotSpecified,
        name);

    /// <summary>What the engine itself reports for a path that does not exist.</summary>
    public static ItemNotFoundException PathNotFound(string path) => new MissingItem(path);

    /// <summary>For routes without an error stream: the thrown exception carries the record.</summary>
    public static RuntimeException ToException(TypesetException error) => new StoreFailure(error);

    public static void Guard(Action action) => Guard(() =>
    {
        action();
        return true;
    });

    public static T Guard<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (TypesetException error)
        {
            throw ToException(error);
        }
    }

    private static ErrorCategory CategoryOf(ErrorKind kind) => kind switch
    {
        ErrorKind.InvalidSyntax or ErrorKind.InvalidSubstitution or ErrorKind.InvalidExpression =>
            ErrorCategory.ParserError,
        ErrorKind.InvalidEncoding or ErrorKind.NotData or ErrorKind.NotRepresentable => ErrorCategory.InvalidData,
        ErrorKind.ParameterNotFound or ErrorKind.CommandNotFound => ErrorCategory.ObjectNotFound,
        ErrorKind.TypeMismatch => ErrorCategory.InvalidType,
        ErrorKind.ReadOnlyParameter => ErrorCategory.WriteError,
        ErrorKind.ParameterExists => ErrorCategory.ResourceExists,
        ErrorKind.FileError => ErrorCategory.OpenError,
        ErrorKind.NotSupported => ErrorCategory.NotImplemented,
        ErrorKind.LimitExceeded => ErrorCategory.LimitsExceeded,
        _ => ErrorCategory.InvalidArgument,
    };

    // PowerShell wraps any other kind of exception that a method throws, and the id would be lost.
    private sealed class StoreFailure(TypesetException error) : MethodException(error.Message)
    {
        public override ErrorRecord ErrorRecord { get; } = From(error);
    }

    private sealed class MissingItem(string path)
        : ItemNotFoundException($"Cannot find path '{path}' because it does not exist.")
    {
        public override ErrorRecord ErrorRecord =>
            new(new ItemNotFoundException(Message), "PathNotFound", ErrorCategory.ObjectNotFound, path);
    }
}
