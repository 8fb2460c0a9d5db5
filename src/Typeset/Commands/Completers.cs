using System.Collections;
using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Hosting;

namespace Typeset.Commands;

/// <summary>Completes an argument from the store. No tooltip has a value, which may be a secret.</summary>
internal abstract class StoreCompleter : IArgumentCompleter
{
    public static CompletionResult Result(string word, string tooltip) => new(
        Regex.IsMatch(word, @"\A\w[\w./-]*\z") ? word : $"'{CodeGeneration.EscapeSingleQuotedStringContent(word)}'",
        word == "" ? "''" : word,
        CompletionResultType.ParameterValue,
        tooltip);

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        var state = RunspaceStore.CurrentState();
        var store = RunspaceStore.Of(state);
        using var view = store.Scopes.View();
        ScopeNames scopes = new(store, state);
        ParameterPlace place = fakeBoundParameters["Scope"] is { } named && scopes.Find($"{named}") is { } scope
            ? store.Session.PlaceOf(scope)
            : store.Session.Visible;
        return [.. Complete(new(place, scopes, $"{fakeBoundParameters["Name"]}"), wordToComplete.Trim('\'', '"'))];
    }

    protected abstract IEnumerable<CompletionResult> Complete(Line line, string start);

    /// <summary>What the command's other arguments say.</summary>
    protected sealed record Line(ParameterPlace Place, ScopeNames Scopes, string Name);
}

internal sealed class NameCompleter : StoreCompleter
{
    public static IEnumerable<CompletionResult> Complete(
        ParameterPlace place, string start, Func<Variable, bool> fits) =>
        place.List(name => name.StartsWith(start, StringComparison.Ordinal))
            .Where(fits)
            .Select(variable => Result(variable.Name, string.Join("-", variable.TypeWords)));

    protected override IEnumerable<CompletionResult> Complete(Line line, string start) =>
        Complete(line.Place, start, _ => true);
}

internal sealed class TiedNameCompleter : StoreCompleter
{
    protected override IEnumerable<CompletionResult> Complete(Line line, string start) =>
        NameCompleter.Complete(line.Place, start, variable => variable is { TiedTo: not null, IsSpecial: false });
}

internal sealed class ScopeCompleter : StoreCompleter
{
    protected override IEnumerable<CompletionResult> Complete(Line line, string start) =>
        line.Scopes.All.Where(name => name.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            .Select(name => Result(name, name));
}

internal sealed class KeyCompleter : StoreCompleter
{
    protected override IEnumerable<CompletionResult> Complete(Line line, string start) =>
        line.Place.ElementsOf(line.Name) is { IsList: true } list
            ? list.List(key => key.StartsWith(start, StringComparison.Ordinal))
                .Select(element => Result(element.Name, $"{line.Name}[{element.Name}]"))
            : [];
}
