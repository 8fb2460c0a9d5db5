using Typeset.Core.Text;

namespace Typeset.Core.Syntax.Printing;

/// <summary>yash-rs's layout for <c>typeset -fp</c>: all on one line, with any here-documents after it.</summary>
internal sealed class YashRsPrinter() : StatementPrinter("")
{
    /// <summary>The whole definition. <paramref name="name"/> is already quoted.</summary>
    public string Function(string name, Statement body)
    {
        Write(name[0] is '\'' or '"' ? "function " : "");
        WriteFunction(name, body);
        WriteDocuments();
        return Output.ToString();
    }

    protected override void WriteFunction(string name, Statement body)
    {
        Write(name + "() ");
        Write(body is SimpleCommand or Block ? new Group(new Block([body])) : body);
    }

    protected override void WriteList(Block block) =>
        WriteSeparated(block.Statements, index => Write(IsBackground(block.Statements[index]) ? " " : "; "));

    protected override void WriteGroup(Block body) => WriteBetween("{ ", body, "}");

    protected override void WriteSubshell(Block body)
    {
        Write("(");
        Write(body);
        Write(")");
    }

    protected override void WriteIf(IfStatement choice)
    {
        var keyword = "if ";
        foreach (var clause in choice.Clauses)
        {
            WriteBetween(keyword, clause.Condition, "");
            WriteBetween("then ", clause.Body, "");
            keyword = "elif ";
        }

        WriteBetween(choice.Else is null ? "" : "else ", choice.Else ?? new Block([]), "fi");
    }

    protected override void WriteWhile(WhileLoop loop)
    {
        WriteBetween(loop.IsUntil ? "until " : "while ", loop.Condition, "");
        WriteBetween("do ", loop.Body, "done");
    }

    protected override void WriteFor(ForLoop loop)
    {
        string words = loop.Words is null ? "" : (" in " + Spell(loop.Words)).TrimEnd(' ') + ";";
        WriteBetween($"for {loop.Names[0]}{words} do ", loop.Body, "done");
    }

    protected override void WriteCase(CaseStatement choice)
    {
        Write($"case {Spell(choice.Subject)} in ");
        foreach (var arm in choice.Arms)
        {
            Write($"({Spell(arm.Patterns, " | ")}) ");
            Write(arm.Body);
            Write(arm.Terminator + " ");
        }

        Write("esac");
    }

    protected override string BackgroundSign => "&";

    protected override string Spell(Redirection redirection) =>
        (redirection.Descriptor is { } descriptor ? NumberText.Integer(descriptor) : "") + redirection.Operator
            + Spell(redirection.Target);

    private void WriteBetween(string open, Block body, string close)
    {
        Write(open);
        Write(body);
        Write(body.Statements.Count == 0 ? "" : IsBackground(body.Statements[body.Statements.Count - 1]) ? " " : "; ");
        Write(close);
    }
}
