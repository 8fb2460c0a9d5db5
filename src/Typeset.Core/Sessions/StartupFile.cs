using Typeset.Core.Execution;
using Typeset.Core.Options;

namespace Typeset.Core.Sessions;

/// <summary>
/// Makes a shell look interactive for the length of one script, so that the guards in a start-up file let it through.
/// </summary>
internal sealed class StartupFile : IDisposable
{
    private readonly ShellOptions options;
    private readonly bool wasInteractive;
    private readonly bool expandedAliases;

    public StartupFile(Shell shell)
    {
        options = shell.Options;
        (wasInteractive, expandedAliases) = (options[Option.Interactive], options[Option.Aliases]);
        (options[Option.Interactive], options[Option.Aliases]) = (true, true);
        foreach ((string name, string value) in shell.Rules.InteractivePrompts)
        {
            if (shell.Store.Find(name) is null or { IsSet: false } or { IsList: false, Text: "" })
            {
                shell.Assign(name, value);
            }
        }
    }

    public static bool IsNamedAsOne(string? path) => Path.GetFileName(path) is ".bashrc" or ".zshrc";

    public void Dispose() => (options[Option.Interactive], options[Option.Aliases]) = (wasInteractive, expandedAliases);
}
