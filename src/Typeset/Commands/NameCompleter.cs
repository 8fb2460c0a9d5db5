using System.Collections;
using System.Management.Automation.Language;
using Typeset.Hosting;

namespace Typeset.Commands;

internal sealed class NameCompleter : IArgumentCompleter
{
    /// <summary>Tooltips give the type and never the value, which may be a secret.</summary>
    public static IEnumerable<CompletionResult> Complete(RunspaceStore store, string word)
    {
        var start = word.Trim('\'', '"');
        using var view = store.Scopes.View();
        return store.Session.List(name => name.StartsWith(start, StringComparison.Ordinal))
            .ConvertAll(variable => Result(variable.Name, string.Join("-", variable.TypeWords)));
    }

    public static CompletionResult Result(string name, string tooltip) =>
        new(name, name, CompletionResultType.ParameterValue, tooltip);

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        Complete(RunspaceStore.OfCurrentRunspace(), wordToComplete);
}
