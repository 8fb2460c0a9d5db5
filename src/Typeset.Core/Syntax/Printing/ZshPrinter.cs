namespace Typeset.Core.Syntax.Printing;

/// <summary>zsh's layout for <c>typeset -f</c>.</summary>
internal sealed class ZshPrinter(string indentation = "\t") : KeywordLinePrinter(indentation)
{
    protected override bool TrimsBeforeRedirection => false;

    protected override string LoneNegation => "!";

    /// <summary>The whole definition; the <paramref name="remarks"/> become the first lines of the body.</summary>
    public string Function(string name, Statement body, IReadOnlyList<string> remarks)
    {
        WriteFunction(name, body, remarks);
        return Finish();
    }

    public string Command(Statement statement)
    {
        Write(statement);
        return Finish();
    }

    /// <summary>The command as the report of a job or of its time has it.</summary>
    public static string OnOneLine(Statement statement) => string.Concat(
        new ZshPrinter("").Command(statement).Split('\n').Select((line, index) => (index == 0 ? "" : "; ") + line))
        .Replace("(; ", "( ").Replace("{; ", "{ ").Replace("; do; ", "; do ").Replace("; then; ", "; then ");

    /// <summary>The commands alone, indented once, as <c>$functions</c> has them.</summary>
    public string Body(Statement body)
    {
        WriteIndented(Unwrap(body).Commands);
        return Finish().Substring(1);
    }

    protected override void WriteFunction(string name, Statement body) => WriteFunction(name, body, remarks: []);

    protected override void WriteSubshell(Block body) => WriteBetween("(", body, ")");

    protected override void WriteFor(ForLoop loop)
    {
        Write($"{loop.Keyword} {string.Join(" ", loop.Names)}");
        Write(loop.Words is null ? "" : " in " + Spell(loop.Words));
        WriteLoopBody(loop.Body, onNewLine: true);
    }

    protected override void WriteArm(CaseArm arm)
    {
        WriteHanging(" ", arm.Body);
        Write(arm.Terminator == ";;&" ? " ;|" : " " + arm.Terminator);
    }

    protected override void WriteSimple(SimpleCommand command)
    {
        base.WriteSimple(command);
        var endsWithAssignments = command.Words.Count == 0
            ? command.Assignments.Count > 0
            : command.Words.Any(word => word is Assignment);
        Write(endsWithAssignments ? " " : "");
    }

    protected override void WriteExtension(Statement statement)
    {
        switch (statement)
        {
            case TryAlways attempt:
                WriteGroup(attempt.Body);
                WriteBetween(" always {", attempt.Always, "}");
                break;
            case ArithmeticLoop loop:
                Write($"for (({loop.Start.Source}; {loop.Condition.Source}; {loop.Step.Source}))");
                WriteLoopBody(loop.Body, onNewLine: false);
                break;
            case RepeatLoop loop:
                Write("repeat " + Spell(loop.Count));
                WriteLoopBody(loop.Body, onNewLine: true);
                break;
            case AnonymousFunction function:
                WriteBetween("() {", Unwrap(function.Body).Commands, "}");
                Write(function.Arguments.Count > 0 ? " " + Spell(function.Arguments) : "");
                break;
        }
    }

    protected override string Spell(Redirection redirection) =>
        DescriptorOf(redirection, showsUsual: false) + redirection.Operator switch
        {
            "<<" or "<<-" => "<<",
            "<&" or ">&" => redirection.Operator,
            ">>&" => "&>> ",
            ">&|" or ">&!" => "&>| ",
            ">>&|" or ">>&!" => "&>>| ",
            var other => other.Replace('!', '|') + " ",
        } + Spell(redirection.Target);

    // zsh keeps no parentheses, and writes its own wherever one kind of junction is inside another operator.
    protected override string Spell(Condition condition) => Bare(condition) switch
    {
        Junction junction => string.Join(
            junction.IsAnd ? " && " : " || ",
            junction.Terms.Select(term =>
                Bare(term) is Junction inner && inner.IsAnd != junction.IsAnd ? $"( {Spell(term)} )" : Spell(term))),
        Negation { Term: var term } when Bare(term) is Junction => $"! ( {Spell(term)} )",
        var other => base.Spell(other),
    };

    private static Condition Bare(Condition condition) =>
        condition is Parenthesized group ? Bare(group.Term) : condition;

    private void WriteFunction(string name, Statement body, IReadOnlyList<string> remarks)
    {
        var (commands, redirections) = Unwrap(body);
        Write(name + " () ");
        var lines = new Block([.. remarks.Select(remark => new Refused("a remark", remark)), .. commands.Statements]);
        WriteRedirected(new Redirected(new Group(lines), redirections));
    }
}
