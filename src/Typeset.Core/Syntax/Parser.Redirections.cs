using System.Globalization;
using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

// Redirections and here-documents.
internal sealed partial class Parser
{
    // Longest first.
    private static readonly string[] RedirectionOperators =
        ["&>>", "&>|", "&>", "<<<", "<<-", "<<", "<>", "<&", "<", ">>|", ">>!", ">>&", ">>", ">|", ">!", ">&|", ">&", ">"];

    private List<Redirection>? pendingDocuments;

    private int DescriptorLength()
    {
        int length = 0;
        while (length < rules.DescriptorDigits && IsDigit(Peek(length)))
        {
            length++;
        }

        return length;
    }

    private bool TakeRedirectionOperator(string spelling) =>
        (rules.HasCshRedirections || !spelling.Contains('!')) && Take(spelling);

    private bool AtRedirection()
    {
        int digits = DescriptorLength();
        return (Peek(digits) is '<' or '>' && Peek(digits + 1) != '(' && NumericRangeLength(digits) == 0)
            || (Peek() == '&' && Peek(1) == '>' && rules.HasKshForms);
    }

    private void ReadRedirections(ref List<Redirection>? redirections)
    {
        for (SkipBlanks(); AtRedirection(); SkipBlanks())
        {
            int digits = DescriptorLength();
            int? descriptor = digits == 0 ? null : int.Parse(text.Substring(position, digits), CultureInfo.InvariantCulture);
            position += digits;
            string spelling = Array.Find(RedirectionOperators, TakeRedirectionOperator);
            Redirection redirection = new(descriptor, spelling, ExpectWord());
            (redirections ??= []).Add(redirection);
            if (spelling is "<<" or "<<-")
            {
                redirection.Document = Word.Empty;
                (pendingDocuments ??= []).Add(redirection);
            }
        }
    }

    private void ReadPendingDocuments()
    {
        if (pendingDocuments is not { } pending)
        {
            return;
        }

        pendingDocuments = null;
        foreach (Redirection redirection in pending)
        {
            string delimiter = ZshQuoting.Unquote(redirection.Target.Source, out _);
            string body = ReadLinesUntil(delimiter, stripsTabs: redirection.Operator == "<<-");
            bool isQuoted = delimiter != redirection.Target.Source;
            redirection.Document = isQuoted ? new Word([new QuotedPart(body)], body) : Within(body).ParseDocument();
        }
    }

    private string ReadLinesUntil(string delimiter, bool stripsTabs)
    {
        StringBuilder body = new();
        while (!AtEnd)
        {
            string documentLine = TakeWhile(c => c != '\n');
            Take('\n');
            documentLine = stripsTabs ? documentLine.TrimStart('\t') : documentLine;
            if (documentLine == delimiter)
            {
                break;
            }

            body.Append(documentLine).Append('\n');
        }

        return body.ToString();
    }
}
