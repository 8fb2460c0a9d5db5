namespace Typeset.Core.Errors;

/// <summary>The cause of a failure. Each name is a PowerShell error id, so none may be renamed.</summary>
internal enum ErrorKind
{
    InvalidName,
    InvalidOption,
    InvalidArgument,
    InvalidSubscript,
    InvalidPattern,
    InvalidExpression,
    InvalidSubstitution,
    InvalidSyntax,
    InvalidTie,
    InvalidReference,
    InvalidEncoding,
    TypeMismatch,
    ReadOnlyParameter,
    ParameterNotFound,
    ParameterExists,
    CommandNotFound,
    FileError,
    NotSupported,
    NotData,
    NotRepresentable,
    LimitExceeded,
}
