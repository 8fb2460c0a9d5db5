using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer;

/// <summary>
/// Shell text without its comments and quoted values, so that what a value says is never taken for syntax.
/// </summary>
internal sealed class Skeleton
{
    /// <summary>Stands for a quotation with escapes that only zsh writes.</summary>
    public const string ZshQuotation = "'zsh'";

    private readonly StringBuilder kept = new();

    public Skeleton(string text)
    {
        for (int offset = 0, end; offset < text.Length; offset = end)
        {
            end = SkipPiece(text, offset);
            if (end == QuoteScanner.Unfinished)
            {
                UnfinishedLine = 1 + text.Take(offset).Count(c => c == '\n');
                break;
            }

            if (!IsComment(text, offset))
            {
                Keep(text, offset, end - offset);
            }
        }
    }

    /// <summary>Each quotation is a pair of quotes. Double quotes keep their expansions, on one line.</summary>
    public string Text => field ??= kept.ToString();

    /// <summary>Where a quotation starts that is never closed.</summary>
    public int? UnfinishedLine { get; }

    /// <summary>The offset after a comment, a quotation, a substitution or one plain character.</summary>
    public static int SkipPiece(string text, int offset) => !IsComment(text, offset) ? Skip(text, offset)
        : text.IndexOf('\n', offset) is >= 0 and int newline ? newline
        : text.Length;

    /// <summary>The same, where there are no comments. Nesting too deep is for the parser to refuse.</summary>
    public static int Skip(string text, int offset)
    {
        try
        {
            return QuoteScanner.Skip(text, offset);
        }
        catch (TypesetException)
        {
            return QuoteScanner.Unfinished;
        }
    }

    private static bool IsComment(string text, int offset) =>
        text[offset] == '#' && (offset == 0 || text[offset - 1] is ' ' or '\t' or '\n' or ';');

    private static bool HasZshEscape(string quotation) =>
        quotation.Replace(@"\\", "") is var rest && (rest.Contains(@"\C-") || rest.Contains(@"\M-"));

    private void Keep(string text, int start, int length)
    {
        if (length == 1)
        {
            kept.Append(text[start]);
            return;
        }

        string piece = text.Substring(start, length);
        kept.Append(piece switch
        {
            ['$', '\'', ..] when HasZshEscape(piece) => ZshQuotation,
            ['\'' or '\\', ..] or ['$', '\'', ..] => "''",
            _ => piece.Replace(@"\\", "").Replace(@"\$", "").Replace('\n', ' '),
        });
    }
}
