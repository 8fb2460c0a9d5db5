using System.Text;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Posix;

/// <summary>
/// The last word of bash's <c>${name/pattern/word}</c>, in which an unquoted <c>&amp;</c> stands for the match. A
/// backslash that comes from a value quotes only that sign or another backslash.
/// </summary>
internal sealed class ReplacementTemplate(Expander expander, Word word)
{
    private readonly (CompiledWord Word, bool IsValue)[] parts =
    [
        .. word.Parts.Select(part => (
            new CompiledWord(expander, new Word([part], "")),
            part is CommandPart or ParameterPart { Operation: not Fallback })),
    ];

    /// <summary>Gives the new text for a match.</summary>
    public Func<string, string> Expand()
    {
        string template = parts.Length == 1
            ? TemplateOf(0)
            : Texts.Join("", [.. parts.Select((_, i) => TemplateOf(i))]);
        if (Marks.FindUnquoted(template, "&") == template.Length && !template.Contains('\\'))
        {
            return _ => template;
        }

        List<string> pieces = Marks.Split(template, "&").ConvertAll(Unescape);
        return match => Texts.Join(match, pieces);
    }

    private static string Unescape(string piece)
    {
        StringBuilder text = new();
        for (int i = 0; i < piece.Length; i++)
        {
            i += piece[i] == '\\' && i + 1 < piece.Length && piece[i + 1] is '\\' or '&' ? 1 : 0;
            text.Append(piece[i]);
        }

        return text.ToString();
    }

    private string TemplateOf(int index)
    {
        if (parts[index].IsValue)
        {
            return parts[index].Word.Text();
        }

        string marked = parts[index].Word.Marked();
        bool mayStartWithHome = index == 0 && (parts.Length == 1 || marked.Contains('/'));
        return Texts.Join("&", Marks.Split(mayStartWithHome ? Tildes.ExpandStart(expander, marked) : marked, "&")
            .ConvertAll(piece => Backslashes.Before("\\&", Pattern.Unescape(piece))));
    }
}
