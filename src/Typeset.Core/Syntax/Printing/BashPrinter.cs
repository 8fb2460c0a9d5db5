using Typeset.Core.Text;

namespace Typeset.Core.Syntax.Printing;

/// <summary>bash's layout for <c>declare -f</c>, and its flatter one for the environment.</summary>
internal sealed class BashPrinter : StatementPrinter
{
    private readonly int step;
    private bool isSubstitution;

    // bash leaves out the next semicolon between commands, however far from the here-document it is.
    private bool followsDocument;

    private BashPrinter(string indentation, int step)
        : base(indentation) => this.step = step;

    public static string Function(string name, Statement body)
    {
        var printer = new BashPrinter("    ", step: 1);
        printer.WriteDefinition(name, body);
        printer.WriteDocuments();
        return printer.Output.ToString();
    }

    /// <summary>The command as <c>BASH_COMMAND</c> has it, which for a loop or a choice is its first line.</summary>
    public static string Heading(Statement command)
    {
        var printer = new BashPrinter("    ", step: 1) { isSubstitution = command is Subshell };
        printer.Write(command);
        var text = printer.Output.ToString();
        return command is ForLoop or CaseStatement ? text.Split('\n')[0].TrimEnd(';') : text;
    }

    /// <summary>The value of <c>BASH_FUNC_name%%</c>.</summary>
    public static string Exported(Statement body)
    {
        var printer = new BashPrinter(" ", step: 0) { Depth = 1 };
        var (commands, redirections) = Unwrap(body);
        printer.Write("() {  ");
        printer.Write(commands);
        printer.EndDocuments();
        printer.Depth = 0;
        printer.NewLine();
        printer.WriteRedirected(new Redirected(new Refused("a brace", "}"), redirections));
        printer.WriteDocuments();
        return printer.Output.ToString();
    }

    protected override void WriteFunction(string name, Statement body) => WriteDefinition("function " + name, body);

    protected override void WriteList(Block block) => WriteSeparated(block.Statements, index =>
    {
        EndDocuments();
        var (previous, next) = (block.Statements[index], block.Statements[index + 1]);
        if (IsBackground(previous) || (isSubstitution && previous.Line == next.Line))
        {
            Write(IsBackground(previous) ? " " : "; ");
        }
        else
        {
            Write(followsDocument || isSubstitution ? "" : ";");
            NewLine();
        }

        followsDocument = false;
    });

    protected override void WriteGroup(Block body)
    {
        Write("{ ");
        if (isSubstitution)
        {
            Write(body);
            Write("; }");
            return;
        }

        WriteIndented(body, ending: "");
        NewLine("}");
    }

    protected override void WriteSubshell(Block body)
    {
        Write("( ");
        Write(body);
        EndDocuments();
        Write(" )");
    }

    // bash has no elif in its tree: each is an if inside an else.
    protected override void WriteIf(IfStatement choice)
    {
        Write("if ");
        Write(choice.Clauses[0].Condition);
        Write("; then");
        WriteIndented(choice.Clauses[0].Body);
        Limits.Nesting.Check(choice.Clauses.Count);
        if ((choice.Clauses.Count > 1
            ? new Block([choice with { Clauses = [.. choice.Clauses.Skip(1)] }])
            : choice.Else) is { } otherwise)
        {
            NewLine("else");
            WriteIndented(otherwise);
        }

        NewLine("fi");
    }

    protected override void WriteWhile(WhileLoop loop)
    {
        Write(loop.IsUntil ? "until " : "while ");
        Write(loop.Condition);
        Write(EndDocuments() ? " do" : "; do");
        WriteIndented(loop.Body);
        NewLine("done");
    }

    protected override void WriteFor(ForLoop loop) => WriteLoop(
        $"{loop.Keyword} {loop.Names[0]} in {(loop.Words is null ? "\"$@\"" : Spell(loop.Words))};", loop.Body);

    protected override void WriteCase(CaseStatement choice)
    {
        Write($"case {Spell(choice.Subject)} in ");
        Depth += step;
        foreach (var arm in choice.Arms)
        {
            NewLine(Spell(arm.Patterns, " | ") + ")");
            WriteIndented(arm.Body, ending: "");
            NewLine(arm.Terminator == ";|" ? ";;&" : arm.Terminator);
        }

        Depth -= step;
        NewLine("esac");
    }

    protected override void WriteExtension(Statement statement)
    {
        if (statement is ArithmeticLoop loop)
        {
            var clauses = new[] { loop.Start, loop.Condition, loop.Step }.Select(clause =>
                clause.Source.Length == 0 ? "1" : clause.Source);
            WriteLoop($"for (({string.Join("; ", clauses)}))", loop.Body);
        }
        else
        {
            base.WriteExtension(statement);
        }
    }

    protected override void WriteConnector(string connector)
    {
        Write(" " + connector);
        Write(EndDocuments() ? "  " : " ");
    }

    protected override string Spell(Redirection redirection)
    {
        var target = Spell(redirection.Target);
        var delimiter = redirection.Document is null ? target : ZshQuoting.Unquote(target, out _);
        return redirection.Operator switch
        {
            "<<" or "<<-" => DescriptorOf(redirection, showsUsual: false) + redirection.Operator
                + (delimiter == target ? target : ZshQuoting.Single(delimiter)),
            "<&" or ">&" when target == "-" => DescriptorOf(redirection, showsUsual: true) + ">&-",
            "<&" or ">&" =>
                DescriptorOf(redirection, showsUsual: target.All(c => Characters.IsDigit(c))) + redirection.Operator
                    + target,
            _ => DescriptorOf(redirection, showsUsual: redirection.Operator == "<>") + redirection.Operator + " "
                + target,
        };
    }

    protected override string SpellWord(Word word) => WordText.Respell(word, (piece, commands) => piece switch
    {
        ['$', '\'', .., '\''] =>
            ZshQuoting.Single(Escapes.Decode(piece.Substring(2, piece.Length - 3), EscapeStyle.BashDollarQuote)),
        ['$', ..] when commands is not null => Substitution(commands),
        _ => piece,
    });

    private static string Substitution(Block commands)
    {
        var inner = new BashPrinter("    ", step: 1) { isSubstitution = true };
        inner.Write(commands.Statements is [Subshell, ..] ? "$( " : "$(");
        inner.Write(commands);
        inner.EndDocuments();
        return inner.Output + ")";
    }

    private void WriteDefinition(string heading, Statement body)
    {
        var (commands, redirections) = Unwrap(body);
        Write(heading + " () ");
        NewLine();
        WriteRedirected(new Redirected(new Group(commands), redirections));
    }

    private void WriteLoop(string heading, Block body)
    {
        Write(heading);
        NewLine("do");
        WriteIndented(body);
        NewLine("done");
    }

    private void WriteIndented(Block body, string ending = ";")
    {
        if (body.Statements.Count == 0)
        {
            Write("\n");
            return;
        }

        Depth += step;
        NewLine();
        Write(body);
        Write(EndDocuments() || IsBackground(body.Statements[body.Statements.Count - 1]) ? "" : ending);
        Depth -= step;
    }

    private bool EndDocuments()
    {
        var hadAny = WriteDocuments();
        Write(hadAny ? "\n" : "");
        followsDocument |= hadAny;
        return hadAny;
    }
}
