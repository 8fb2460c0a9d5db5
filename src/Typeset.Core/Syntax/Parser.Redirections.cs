using System.Globalization;
using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

// Redirections and here-documents.
internal sealed partial class Parser
{
    // Longest first.
    private static readonly string[] RedirectionOperators =
    [
        "&>>|", "&>>!", ">>&|", ">>&!", "&>>", "&>|", "&>!", ">>|", ">>!", ">>&", ">&|", ">&!", "<<<", "<<-",
        "&>", "<<", "<>", "<&", ">>", ">|", ">!", ">&", "<", ">",
    ];

    private List<Redirection>? pendingDocuments;

    /// <summary>The length of the number, or of the <c>{name}</c>, that may stand in front of a redirection.</summary>
    private int DescriptorLength()
    {
        if (Peek() == '{' && Names.IsStart(Peek(1)) && rules.HasKshForms)
        {
            int close = 2;
            while (Names.IsPart(Peek(close)))
            {
                close++;
            }

            return Peek(close) == '}' ? close + 1 : 0;
        }

        int length = 0;
        while (length < rules.DescriptorDigits && IsDigit(Peek(length)))
        {
            length++;
        }

        return length;
    }

    private bool TakeRedirectionOperator(string spelling) =>
        (rules.HasCshRedirections || !spelling.Contains('!')) && Take(spelling);

    // To zsh, >>(command) is > >(command).
    private bool AtRedirectedProcess() => rules.HasCshRedirections && (Sees(">>(") || Sees("<<("));

    private bool AtRedirection()
    {
        int length = DescriptorLength();
        return (Peek(length) is '<' or '>' && Peek(length + 1) != '(' && NumericRangeLength(length) == 0)
            || (Peek() == '&' && Peek(1) == '>' && rules.HasKshForms);
    }

    private void ReadRedirections(ref List<Redirection>? redirections)
    {
        for (SkipToOperand(); AtRedirection(); SkipToOperand())
        {
            string front = text.Substring(position, DescriptorLength());
            string? variable = front is ['{', ..] ? front.Trim('{', '}') : null;
            int? descriptor = front == "" || variable is not null
                ? null
                : int.Parse(front, CultureInfo.InvariantCulture);
            position += front.Length;
            string spelling = AtRedirectedProcess()
                ? text[position++].ToString()
                : Array.Find(RedirectionOperators, TakeRedirectionOperator);
            Redirection redirection = new(descriptor, spelling, ExpectWord()) { Variable = variable };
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
        while (!AtEnd || aliasUse is not null)
        {
            string documentLine = TakeWhile(c => c != '\n');
            while (LeaveAlias())
            {
                documentLine += TakeWhile(c => c != '\n');
            }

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
