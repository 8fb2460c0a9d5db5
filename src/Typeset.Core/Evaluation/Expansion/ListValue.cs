using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Expansion;

/// <summary>The words in the parentheses of an array assignment.</summary>
internal sealed class ListValue(Shell shell, IReadOnlyList<ArrayElement> elements)
{
    private readonly CompiledWord[] values = [.. elements.Select(element => new CompiledWord(shell, element.Value))];
    private readonly CompiledWord?[]? keys = elements.Any(element => element.Key is not null)
        ? [.. elements.Select(element => element.Key is null ? null : new CompiledWord(shell, element.Key))]
        : null;

    /// <param name="isAssociation">bash does less to the words of an associative array.</param>
    public Operand Expand(bool isAssociation)
    {
        isAssociation &= !shell.IsZsh;
        if (keys is null)
        {
            List<string> fields = new(values.Length);
            foreach (CompiledWord value in values)
            {
                AddWords(value, fields, isAssociation);
            }

            return new ListOperand(fields);
        }

        List<KeyedItem> entries = [];
        for (int i = 0; i < values.Length; i++)
        {
            List<string> fields = [];
            if (keys[i] is not { } key)
            {
                AddWords(values[i], fields, isAssociation);
            }
            else if (!isAssociation && HasBashBraces(elements[i].Value))
            {
                string start = $"[{key.Text()}]{(elements[i].Append ? "+" : "")}=";
                values[i].AddFields(fields);
                fields = fields.ConvertAll(field => start + field);
            }
            else
            {
                entries.Add(new KeyedItem(key.Text(), isAssociation ? values[i].Text() : values[i].Value(), elements[i].Append));
            }

            entries.AddRange(fields.Select(field => new KeyedItem(null, field)));
        }

        return new KeyedOperand(entries);
    }

    private static void AddWords(CompiledWord word, List<string> fields, bool staysOne)
    {
        if (staysOne)
        {
            fields.Add(word.Text());
        }
        else
        {
            word.AddFields(fields);
        }
    }

    // bash expands braces first, and the words that come of it are no longer keyed.
    private bool HasBashBraces(Word value) =>
        !shell.IsZsh && !shell.Options[Option.IgnoreBraces] && value.Literal is { } text && new Braces(shell).Expand(text).Count > 1;
}
