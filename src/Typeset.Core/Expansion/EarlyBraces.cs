using System.Text;
using Typeset.Core.Arithmetic;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>
/// bash's brace expansion, which comes before substitution: it makes several words of one, and each is expanded by
/// itself.
/// </summary>
internal static class EarlyBraces
{
    // While the braces expand, a part that is not plain text is held as \$, its index and a semicolon.
    private const char Holder = '$';

    public static bool AppliesTo(Word word) =>
        word.Parts.Count > 1 && word.Parts.Any(part => part is LiteralPart literal && literal.Text.Contains('{'));

    public static IEnumerable<Word> Expand(Expander expander, Word word)
    {
        string outline = string.Concat(word.Parts.Select((part, index) =>
            part is LiteralPart literal
                ? literal.Text.Replace("\\", "\\\\")
                : $"\\{Holder}{NumberText.Integer(index)};"));
        return new Braces(expander).Expand(outline).Where(each => each != "").Select(each => Restore(each, word));
    }

    private static Word Restore(string outline, Word original)
    {
        List<WordPart> parts = [];
        StringBuilder text = new();
        for (int i = 0; i < outline.Length; i++)
        {
            if (outline[i] != '\\')
            {
                text.Append(outline[i]);
                continue;
            }

            AddText(parts, text.ToString());
            text.Clear();
            int end = outline[++i] == Holder ? outline.IndexOf(';', i) : i;
            parts.Add(end > i
                ? original.Parts[NumberReader.ParseCapped(outline.Substring(i + 1, end - i - 1))]
                : new QuotedPart(outline[i].ToString()));
            i = end;
        }

        AddText(parts, text.ToString());
        return original with { Parts = parts };
    }

    // A name without braces of its own runs on into the text that now follows it.
    private static void AddText(List<WordPart> parts, string text)
    {
        if (parts is [.., ParameterPart { IsUnbraced: true } name] && Names.IsIdentifier(name.Name))
        {
            int length = text.TakeWhile(Names.IsPart).Count();
            parts[parts.Count - 1] = name with { Name = name.Name + text.Substring(0, length) };
            text = text.Substring(length);
        }

        if (text != "")
        {
            parts.Add(new LiteralPart(text));
        }
    }
}
