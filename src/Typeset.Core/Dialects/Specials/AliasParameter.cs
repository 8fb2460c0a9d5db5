using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Dialects.Specials;

/// <summary>
/// The aliases of one kind as an associative array, such as <c>galiases</c>. Changing it changes them.
/// </summary>
internal sealed class AliasParameter(Grammar grammar, AliasKind kind, bool areDisabled)
{
    private IEnumerable<Alias> Shown => grammar.Aliases.All.Where(Shows);

    public static Special Of(Shell shell, AliasKind kind, bool areDisabled = false)
    {
        AliasParameter view = new(shell.Grammar, kind, areDisabled);
        return new(view.Load, view.Store) { ReadEntry = view.TextOf };
    }

    private string? TextOf(string name) =>
        grammar.Aliases.Find(name, kind == AliasKind.Suffix) is { } alias && Shows(alias) ? alias.Text : null;

    private bool Shows(Alias alias) => alias.Kind == kind && alias.IsDisabled == areDisabled;

    private void Load(Parameter parameter)
    {
        Association entries = [];
        foreach (Alias alias in Shown)
        {
            entries[alias.Name] = alias.Text;
        }

        parameter.State.Content = entries;
    }

    private void Store(Parameter parameter) => grammar.Aliases = grammar.Aliases.Changed(
        removed: Shown,
        added: ((Association)parameter.State.Content!)
            .Select(entry => new Alias(entry.Key, entry.Value, kind) { IsDisabled = areDisabled }));
}
