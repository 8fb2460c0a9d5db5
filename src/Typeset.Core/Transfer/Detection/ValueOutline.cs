using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Detection;

/// <summary>
/// A value as a shell parts it, without its comment. Blanks are one space, a quotation is <c>'</c> and a substitution
/// is <c>_</c>. An escape is <c>\a</c> for a letter, <c>\$</c> for a space or a dollar, <c>\!</c> for any other
/// character that needs one, and <c>\</c> otherwise.
/// </summary>
internal static class ValueOutline
{
    /// <summary>Null if a quote is never closed.</summary>
    public static string? Of(string value)
    {
        StringBuilder outline = new();
        bool isAfterBlank = false;
        for (int offset = 0, end; offset < value.Length && !(isAfterBlank && value[offset] == '#'); offset = end)
        {
            if ((end = Skeleton.Skip(value, offset)) == QuoteScanner.Unfinished)
            {
                return null;
            }

            string piece = PieceOf(value[offset], end - offset > 1 ? value[offset + 1] : null);
            outline.Append(isAfterBlank && piece == " " ? "" : piece);
            isAfterBlank = piece == " ";
        }

        return outline.ToString().TrimEnd();
    }

    private static string PieceOf(char first, char? second) => (first, second) switch
    {
        ('\\', ' ' or '$') => @"\$",
        ('\\', { } next) when char.IsLetterOrDigit(next) => @"\a",
        ('\\', { } next) when "&;|<>()#'\"`*?![]{}".IndexOf(next) >= 0 => @"\!",
        ('\\', _) => @"\",
        ('\'' or '"', _) => "'",
        (_, not null) => "_",
        _ => char.IsWhiteSpace(first) ? " " : first.ToString(),
    };
}
