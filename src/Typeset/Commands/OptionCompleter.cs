using System.Collections;
using System.Management.Automation.Language;
using Typeset.Hosting;

namespace Typeset.Commands;

internal sealed class OptionCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        var start = wordToComplete.Trim('\'', '"').Replace("_", "");
        return RunspaceStore.Of(RunspaceStore.CurrentState()).Session.ListOptions()
            .Where(option => option.Key.Replace("_", "").StartsWith(start, StringComparison.OrdinalIgnoreCase))
            .Select(option => NameCompleter.Result(option.Key, option.Value ? "on" : "off"));
    }
}
