using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Syntax.Printing;

/// <summary>Shells print a word almost as it was written. This finds the pieces that some of them respell.</summary>
internal static class WordText
{
    /// <summary>Drops each backslash that only continues a line.</summary>
    public static string JoinLines(string source) =>
        source.Contains("\\\n") ? Respell(new Word([], source), (piece, _) => piece) : source;

    /// <summary>
    /// Passes each substitution, plain <c>$name</c> and quotation through <paramref name="respell"/>, with its commands
    /// if it has any.
    /// </summary>
    public static string Respell(Word word, Func<string, Block?, string> respell, bool isDocument = false)
    {
        var source = word.Source;
        var substitutions = new Queue<WordPart>(
            word.Parts
                .SelectMany(part => part is DoubleQuotedPart quoted ? quoted.Parts : [part])
                .Where(part => part is CommandPart or ArithmeticPart));
        var result = new StringBuilder();
        var inDoubleQuotes = isDocument;
        for (var offset = 0; offset < source.Length;)
        {
            inDoubleQuotes ^= source[offset] == '"' && !isDocument;
            var piece = source.Substring(offset, EndOfPiece(source, offset, inDoubleQuotes) - offset);
            bool isSubstitution = piece is ['`', ..] or ['$', '(' or '[', ..] && substitutions.Count > 0;
            Block? body = isSubstitution ? (substitutions.Dequeue() as CommandPart)?.Body : null;
            result.Append(piece == "\\\n" ? "" : piece.Length == 1 ? piece : respell(piece, body));
            offset += piece.Length;
        }

        return result.ToString();
    }

    private static int EndOfPiece(string source, int start, bool inDoubleQuotes)
    {
        var end = start + 1;
        if (source[start] == '$'
            && end < source.Length
            && (Names.IsPart(source[end]) || "@*#?-$!".IndexOf(source[end]) >= 0))
        {
            var isName = Names.IsStart(source[end++]);
            while (isName && end < source.Length && Names.IsPart(source[end]))
            {
                end++;
            }

            return end;
        }

        end = source[start] == '"' ? end : QuoteScanner.Skip(source, start, inDoubleQuotes);
        return end == QuoteScanner.Unfinished ? source.Length : end;
    }
}
