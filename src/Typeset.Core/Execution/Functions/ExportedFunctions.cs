using Typeset.Core.Platform;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Execution.Functions;

/// <summary>The variables in which bash passes the functions of <c>export -f</c> to another bash.</summary>
internal static class ExportedFunctions
{
    /// <summary>Gives a program's environment the functions as they are now.</summary>
    public static void AddTo(List<KeyValuePair<string, string>> environment, ShellProcess process)
    {
        if (HasNone(process))
        {
            return;
        }

        HashSet<string> replaced =
            [.. process.State.PublishedFunctions.Concat(process.Functions.Exported).Select(VariableOf)];
        environment.RemoveAll(entry => replaced.Contains(entry.Key));
        environment.AddRange(process.Functions.Exported.Select(EntryOf));
    }

    /// <summary>Brings the host's environment up to date, for the programs that the host starts.</summary>
    public static void Publish(ShellProcess process, IEnvironment environment)
    {
        IReadOnlyList<ShellFunction> published = process.State.PublishedFunctions;
        if (process.SubshellDepth > 0 || HasNone(process))
        {
            return;
        }

        List<ShellFunction> exported = [.. process.Functions.Exported.Where(function => !function.Name.Contains('='))];
        published.Except(exported).ToList().ForEach(function => environment.Set(VariableOf(function), null));
        exported.Except(published)
            .ToList()
            .ForEach(function => environment.Set(VariableOf(function), TextOf(function)));
        process.State.PublishedFunctions = exported;
    }

    private static bool HasNone(ShellProcess process) =>
        process.State.PublishedFunctions.Count == 0 && !process.Functions.HasExported;

    private static KeyValuePair<string, string> EntryOf(ShellFunction function) =>
        new(VariableOf(function), TextOf(function));

    private static string VariableOf(ShellFunction function) => $"BASH_FUNC_{function.Name}%%";

    private static string TextOf(ShellFunction function) => BashPrinter.Exported(function.Body!.Syntax);
}
