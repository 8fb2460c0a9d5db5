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

    private int DescriptorLength() => !IsDigit(Peek()) ? 0 : IsDigit(Peek(1)) && !grammar.HasZshForms ? 2 : 1;

    private bool AtRedirection()
    {
        int digits = DescriptorLength();
        return (Peek(digits) is '<' or '>' && Peek(digits + 1) != '(' && NumericRangeLength(digits) == 0)
            || (Peek() == '&' && Peek(1) == '>' && grammar.HasKshForms);
    }

    private void ReadRedirections(ref List<Redirection>? redirections)
    {
        for (SkipBlanks(); AtRedirection(); SkipBlanks())
        {
            int digits = DescriptorLength();
            int? descriptor = digits == 0 ? null : int.Parse(text.Substring(position, digits), CultureInfo.InvariantCulture);
            position += digits;
            string spelling = Array.Find(RedirectionOperators, candidate => (grammar.HasZshForms || !candidate.Contains('!')) && Take(candidate));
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
            redirection.Document = delimiter == redirection.Target.Source ? Within(body).ParseDocument() : new Word([new QuotedPart(body)], body);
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
