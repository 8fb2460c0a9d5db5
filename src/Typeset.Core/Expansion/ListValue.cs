using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

/// <summary>The words in the parentheses of an array assignment.</summary>
internal sealed class ListValue(Expander expander, IReadOnlyList<ArrayElement> elements)
{
    private readonly CompiledWord[] values = [.. elements.Select(element => new CompiledWord(expander, element.Value))];
    private readonly CompiledWord?[]? keys = elements.Any(element => element.Key is not null)
        ? [.. elements.Select(element => element.Key is null ? null : new CompiledWord(expander, element.Key))]
        : null;

    public Operand Expand(bool isAssociation)
    {
        isAssociation &= !expander.Rules.SplitsAssociationWords;
        if (keys is null)
        {
            return new ListOperand(
                isAssociation ? [.. values.Select(value => value.Text())] : CompiledWord.Fields(values));
        }

        List<KeyedItem> entries = [];
        for (int i = 0; i < values.Length; i++)
        {
            List<string> fields = [];
            if (keys[i] is not { } key)
            {
                AddWords(values[i], fields, isAssociation);
            }
            else if (!isAssociation && BracesUndoKey(elements[i].Value))
            {
                string start = $"[{key.Text()}]{(elements[i].Append ? "+" : "")}=";
                values[i].AddFields(fields);
                fields = fields.ConvertAll(field => start + field);
            }
            else
            {
                entries.Add(
                    new KeyedItem(
                        key.Text(), isAssociation ? values[i].Text() : values[i].Value(), elements[i].Append));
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

    private bool BracesUndoKey(Word value) =>
        expander.Rules.ExpandsBracesBeforeKeys && !expander.Options[Option.IgnoreBraces]
        && value.Literal is { } text && new Braces(expander).Expand(text).Count > 1;
}
