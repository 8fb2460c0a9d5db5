namespace Typeset.Core.Syntax.Printing;

/// <summary>The layout that zsh and yash share: one command to a line, and no semicolons.</summary>
internal abstract class KeywordLinePrinter(string indentation) : StatementPrinter(indentation)
{
    protected override void WriteList(Block block) => WriteSeparated(block.Statements, _ => Line());

    protected override void WriteGroup(Block body) => WriteBetween("{", body, "}");

    protected override void WriteIf(IfStatement choice)
    {
        var keyword = "if ";
        foreach (var clause in choice.Clauses)
        {
            WriteHanging(keyword, clause.Condition);
            Line();
            WriteBetween("then", clause.Body, "");
            keyword = "elif ";
        }

        if (choice.Else is not null)
        {
            WriteBetween("else", choice.Else, "");
        }

        Write("fi");
    }

    protected override void WriteWhile(WhileLoop loop)
    {
        WriteHanging(loop.IsUntil ? "until " : "while ", loop.Condition);
        WriteLoopBody(loop.Body, onNewLine: true);
    }

    protected override void WriteCase(CaseStatement choice)
    {
        Write($"case {Spell(choice.Subject)} in");
        Depth++;
        foreach (var arm in choice.Arms)
        {
            Line($"({Spell(arm.Patterns, " | ")})");
            WriteArm(arm);
        }

        Depth--;
        Line("esac");
    }

    /// <summary>Writes what follows the patterns.</summary>
    protected abstract void WriteArm(CaseArm arm);

    protected virtual void WriteIndented(Block body)
    {
        Depth++;
        Line();
        Write(body);
        Depth--;
    }

    protected void WriteLoopBody(Block body, bool onNewLine)
    {
        if (onNewLine)
        {
            Line();
        }

        WriteBetween(onNewLine ? "do" : " do", body, "done");
    }

    protected void WriteBetween(string open, Block body, string close)
    {
        Write(open);
        WriteIndented(body);
        Line(close);
    }

    /// <summary>
    /// The first command follows <paramref name="opening"/> on its line; the others are indented below it.
    /// </summary>
    protected void WriteHanging(string opening, Block body)
    {
        Write(opening);
        Depth++;
        Write(body);
        Depth--;
    }

    protected void Line(string text = "")
    {
        WriteDocuments();
        NewLine(text);
    }

    protected string Finish()
    {
        WriteDocuments();
        return Output.ToString();
    }
}
