using Typeset.Core.Platform;

namespace Typeset.Hosting;

/// <summary>Holds shell code to what the session lets its own user do.</summary>
internal static class SessionPermissions
{
    /// <summary>Null where the user may start any program and redirect to any file.</summary>
    public static Permissions? Of(SessionState state)
    {
        var mayWrite = state.LanguageMode is PSLanguageMode.FullLanguage or PSLanguageMode.ConstrainedLanguage;
        string[] programs = [.. state.Applications];
        return mayWrite && programs.Contains("*") ? null : new(MayStart, mayWrite, Refuse);

        bool MayStart(string path) =>
            programs.Any(program => program == "*" || Paths.ForShell(program) == Paths.Normalize(path));
    }

    private static TypesetException Refuse(string effect) =>
        new(ErrorKind.NotSupported, $"this would {effect}, which this PowerShell session does not allow")
        {
            EndsScript = true,
        };
}
