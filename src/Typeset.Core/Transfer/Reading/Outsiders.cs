using Typeset.Core.Parameters;

namespace Typeset.Core.Transfer.Reading;

/// <summary>
/// The values of an import that no parameter can take to the environment, such as those of <c>API-KEY</c> and
/// <c>UID</c>. They wait here until all else has loaded.
/// </summary>
internal sealed class Outsiders(ParameterStore store)
{
    private readonly Dictionary<string, (string Text, bool IsExported)> values = [];

    public IEnumerable<ImportChange> Changes => Exported.Select(variable => store.VariableOf(variable.Name) switch
    {
        null => new ImportChange(variable.Name, ChangeKind.Add) { IsHidden = true },
        var old => new(variable.Name, old == variable.Text ? ChangeKind.Same : ChangeKind.Change) { IsHidden = true },
    });

    private IEnumerable<(string Name, string Text)> Exported =>
        values.Where(entry => entry.Value.IsExported).Select(entry => (entry.Key, entry.Value.Text));

    public string? TextOf(string name) => values.TryGetValue(name, out var value) ? value.Text : null;

    /// <param name="text">Null when a parameter has taken the name's latest value.</param>
    public void Set(string name, string? text, bool isExported)
    {
        if (text is null)
        {
            values.Remove(name);
        }
        else
        {
            values[name] = (text, isExported);
        }
    }

    public void Deliver()
    {
        foreach ((string name, string text) in Exported)
        {
            store.SetVariable(name, text);
        }
    }
}
