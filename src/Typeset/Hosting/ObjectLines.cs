using Typeset.Core.Platform;
using Typeset.Taking;

namespace Typeset.Hosting;

/// <summary>
/// Turns objects into lines for shell code: each its own text or, if it has none, what PowerShell would show.
/// </summary>
internal sealed class ObjectLines(SessionState state, Action<string> write)
{
    // They are formatted together, so that they make one table.
    private readonly List<object> unformatted = [];

    public static string TextOf(SessionState state, IEnumerable<object?> items)
    {
        BufferOutput text = new();
        ObjectLines lines = new(state, text.Write);
        items.ToList().ForEach(lines.Add);
        lines.Complete();
        return text.Text;
    }

    public void Add(object? item)
    {
        var value = Values.Unwrap(item);
        var text = value is null || Values.IsMap(value) ? null : LanguagePrimitives.ConvertTo<string>(value);
        if (text is not null && (value is string || text != value!.GetType().ToString()))
        {
            Complete();
            write(text + "\n");
        }
        else if (value is not null)
        {
            unformatted.Add(item!);
        }
    }

    public void Complete()
    {
        if (unformatted.Count == 0)
        {
            return;
        }

        var format = state.InvokeCommand.NewScriptBlock(
            @"$args | Microsoft.PowerShell.Utility\Out-String -Stream -Width 4096");
        var lines = format.Invoke([.. unformatted]).Select(line => line.ToString().TrimEnd());
        unformatted.Clear();
        write(string.Join("\n", lines).Trim('\n') + "\n");
    }
}
