using System.ComponentModel;

namespace Typeset.Core.Platform;

/// <summary>Turns the system's failures into the shell's words.</summary>
internal static class FileErrors
{
    public const string Missing = "no such file or directory";
    public const string Denied = "permission denied";
    public const string IsFolder = "is a directory";
    public const string TooLarge = "file too large";
    public const string BadDescriptor = "bad file descriptor";
    public const string NotAProgram = "exec format error";

    public static TypesetException Because(string cause) => new(ErrorKind.FileError, cause);

    public static TypesetException FromNumber(int errorNumber)
    {
        var message = new Win32Exception(errorNumber).Message;
        return Because(char.ToLowerInvariant(message[0]) + message.Substring(1));
    }

    public static bool IsFileFailure(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException
            or System.Security.SecurityException;

    public static T Translate<T>(Func<T> operation)
    {
        try
        {
            return operation();
        }
        catch (Exception error) when (IsFileFailure(error))
        {
            throw error switch
            {
                // That is what the runtime makes of EFBIG.
                ArgumentOutOfRangeException => Because(TooLarge),
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => Because(Missing),
                PathTooLongException => Because("file name too long"),
                UnauthorizedAccessException => Because(Denied),

                // On Unix the runtime passes errno on as the result code.
                IOException { HResult: > 0 } => FromNumber(error.HResult),
                _ => Because(error.Message),
            };
        }
    }
}
