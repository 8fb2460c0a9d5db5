namespace Typeset.Core.Syntax.Printing;

/// <summary>yash's layout for <c>typeset -fp</c>.</summary>
internal sealed class YashPrinter() : KeywordLinePrinter("   ")
{
    protected override string ImpliedTest => "";

    /// <summary>The whole definition. <paramref name="name"/> is already quoted.</summary>
    public string Function(string name, Statement body)
    {
        WriteFunction(name, body);
        return Finish();
    }

    protected override void WriteFunction(string name, Statement body)
    {
        Write((Text.Names.IsIdentifier(name) ? name : "function " + name) + "()");
        Line();
        Write(body is SimpleCommand or Block ? new Group(new Block([body])) : body);
    }

    protected override void WriteSubshell(Block body)
    {
        WriteHanging("(", body);
        Write(")");
    }

    protected override void WriteFor(ForLoop loop)
    {
        Write("for " + loop.Names[0] + (loop.Words is null ? "" : (" in " + Spell(loop.Words)).TrimEnd(' ')));
        WriteLoopBody(loop.Body, onNewLine: loop.Words is not null);
    }

    protected override void WriteArm(CaseArm arm)
    {
        WriteIndented(arm.Body);
        Depth++;
        Line(arm.Terminator);
        Depth--;
    }

    protected override void WriteIndented(Block body)
    {
        if (body.Statements.Count > 0)
        {
            base.WriteIndented(body);
        }
    }

    protected override void WriteConnector(string connector)
    {
        Write(" " + connector);
        if (connector == "|")
        {
            Write(" ");
        }
        else
        {
            Line();
        }
    }

    protected override string BackgroundSign => "&";

    protected override string Spell(Redirection redirection) =>
        DescriptorOf(redirection, showsUsual: true) + redirection.Operator + Spell(redirection.Target);

    protected override string SpellWord(Word word) => WordText.Respell(word, Respell);

    protected override string SpellDocument(Word document) =>
        document.Parts is [QuotedPart] ? document.Source : WordText.Respell(document, Respell, isDocument: true);

    private string Respell(string piece, Block? commands)
    {
        if (commands is null || piece[0] == '`')
        {
            return piece switch
            {
                ['`', .., '`'] when piece.IndexOf('\\') < 0 => "$(" + piece.Substring(1, piece.Length - 2) + ")",
                ['$', not ('(' or '{' or '\'' or '['), ..] => "${" + piece.Substring(1) + "}",
                _ => piece,
            };
        }

        var inner = new YashPrinter { Depth = Depth };
        inner.WriteHanging(commands.Statements is [Subshell, ..] ? "$( " : "$(", commands);
        inner.Write(inner.WriteDocuments() ? "\n)" : ")");
        return inner.Finish();
    }
}
