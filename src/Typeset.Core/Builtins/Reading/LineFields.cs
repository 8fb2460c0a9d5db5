using Typeset.Core.Expansion;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Reading;

/// <summary>Takes a line apart at the characters of <c>IFS</c>, one field at a time.</summary>
internal sealed class LineFields
{
    private readonly InputLine line;
    private readonly string separators;
    private readonly bool endMakesField;
    private int position;
    private bool followsSeparator;

    /// <param name="endMakesField">
    /// As in zsh, the end of a line is an empty field if it has no other or follows a separator.
    /// </param>
    public LineFields(InputLine line, string separators, bool endMakesField)
    {
        this.line = line;
        this.separators = separators;
        this.endMakesField = endMakesField;
        SkipBlanks();
    }

    private bool AtEnd => position >= line.Text.Length;

    public string Next()
    {
        int start = position;
        while (!AtEnd && !IsSeparator(position))
        {
            position += Characters.SizeAt(line.Text, position);
        }

        string field = line.Text.Substring(start, position - start);
        followsSeparator = !AtEnd;
        SkipBlanks();
        position += !AtEnd && IsSeparator(position) ? Characters.SizeAt(line.Text, position) : 0;
        SkipBlanks();
        return field;
    }

    /// <summary>
    /// All that is left, for the last name. Outside zsh, a last field loses the separator that ends it.
    /// </summary>
    public string Rest()
    {
        int start = position;
        if (!endMakesField && Next() is var field && AtEnd)
        {
            return field;
        }

        int end = line.Text.Length;
        while (end > start && IsTrimmed(end - 1))
        {
            end--;
        }

        return line.Text.Substring(start, end - start);
    }

    /// <summary>Every field.</summary>
    public List<string> All()
    {
        List<string> fields = [];
        while (!AtEnd || (endMakesField && (fields.Count == 0 || followsSeparator)))
        {
            Limits.ArrayLength.Check(fields.Count + 1);
            fields.Add(Next());
        }

        return fields;
    }

    private bool IsSeparator(int offset) =>
        !line.IsEscaped(offset) && FieldSplitter.SeparatorLength(line.Text, offset, separators) > 0;

    // zsh trims even a blank that a backslash protects.
    private bool IsTrimmed(int offset) =>
        IsBlank(offset)
            || (endMakesField && line.Text[offset] is ' ' or '\t' && separators.Contains(line.Text[offset]));

    private bool IsBlank(int offset) => line.Text[offset] is ' ' or '\t' or '\n' && IsSeparator(offset);

    private void SkipBlanks()
    {
        while (!AtEnd && IsBlank(position))
        {
            position++;
        }
    }
}
