using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Syntax.Printing;

/// <summary>
/// Turns a tree back into text. This holds what every shell writes alike; a subclass has one shell's layout, and prints
/// once.
/// </summary>
internal abstract class StatementPrinter(string indentation)
{
    private readonly List<Redirection> pendingDocuments = [];

    protected StringBuilder Output { get; } = new();

    protected int Depth { get; set; }

    protected virtual string BackgroundSign => " &";

    protected virtual string LoneNegation => "! ";

    protected virtual bool TrimsBeforeRedirection => true;

    /// <summary>What is written before a word that is a condition by itself.</summary>
    protected virtual string ImpliedTest => "-n ";

    protected void Write(string text)
    {
        Limits.ValueLength.Check((long)Output.Length + text.Length);
        Output.Append(text);
    }

    protected void Write(Statement statement)
    {
        Limits.EnsureStack();
        switch (statement)
        {
            case Block block:
                WriteList(block);
                break;
            case AndOr chain:
                WriteAndOr(chain);
                break;
            case Pipeline pipeline:
                WritePipeline(pipeline);
                break;
            case SimpleCommand command:
                WriteSimple(command);
                break;
            case Redirected redirected:
                WriteRedirected(redirected);
                break;
            case ArithmeticCommand command:
                Write("((" + command.Expression.Source + "))");
                break;
            case ConditionCommand command:
                Write("[[ " + Spell(command.Condition) + " ]]");
                break;
            case Background job:
                Write(job.Body);
                Write(job.IsDisowned ? " &|" : BackgroundSign);
                break;
            case Timed timed:
                Write(timed.IsPortable ? "time -p " : "time ");
                Write(timed.Body);
                break;
            case Refused refused:
                Write(refused.Source);
                break;
            default:
                WriteCompound(statement);
                break;
        }
    }

    protected abstract void WriteList(Block block);

    protected abstract void WriteGroup(Block body);

    protected abstract void WriteSubshell(Block body);

    protected abstract void WriteIf(IfStatement choice);

    protected abstract void WriteWhile(WhileLoop loop);

    protected abstract void WriteFor(ForLoop loop);

    protected abstract void WriteCase(CaseStatement choice);

    protected abstract void WriteFunction(string name, Statement body);

    /// <summary>Writes a statement that not every shell has.</summary>
    protected virtual void WriteExtension(Statement statement) =>
        throw new TypesetException(ErrorKind.NotRepresentable, "the function uses syntax that this dialect lacks");

    protected virtual void WriteConnector(string connector) => Write(" " + connector + " ");

    protected virtual void WriteSimple(SimpleCommand command) =>
        Write(string.Join(" ", command.Assignments.Concat(command.Words).Select(Spell)));

    protected void WriteRedirected(Redirected redirected)
    {
        var start = Output.Length;
        Write(redirected.Body);
        foreach (var redirection in redirected.Redirections)
        {
            Write(Output.Length == start && TrimsBeforeRedirection ? Spell(redirection) : " " + Spell(redirection));
            pendingDocuments.AddRange(redirection.Document is null ? [] : [redirection]);
        }
    }

    protected abstract string Spell(Redirection redirection);

    protected virtual string SpellWord(Word word) => WordText.JoinLines(word.Source);

    protected virtual string SpellDocument(Word document) => document.Source;

    protected virtual string Spell(Condition condition)
    {
        Limits.EnsureStack();
        return condition switch
        {
            Junction junction => string.Join(junction.IsAnd ? " && " : " || ", junction.Terms.Select(Spell)),
            Negation negation => "! " + Spell(negation.Term),
            Parenthesized group => "( " + Spell(group.Term) + " )",
            BinaryTest test => $"{Spell(test.Left)} {test.Operator} {Spell(test.Right)}",
            ModuleTest test => string.Join(" ", test.Words.Select(word => Spell(word))),
            UnaryTest test => (test.Operator.Length > 0 ? test.Operator + " " : ImpliedTest) + Spell(test.Operand),
            _ => "",
        };
    }

    protected string Spell(CommandWord word)
    {
        if (word is not Assignment assignment)
        {
            return SpellWord((Word)word);
        }

        if (assignment.Elements is null)
        {
            return assignment.Source.Substring(0, assignment.Source.Length - assignment.Value.Source.Length)
                + SpellWord(assignment.Value);
        }

        var elements = assignment.Elements.Select(element =>
            (element.Key is null ? "" : $"[{element.Key.Source}]{(element.Append ? "+" : "")}=")
                + SpellWord(element.Value));
        string left = assignment.Source.Substring(0, assignment.Source.IndexOf("=(", StringComparison.Ordinal));
        return $"{left}=({string.Join(" ", elements)})";
    }

    protected string Spell(IEnumerable<Word> words, string separator = " ") =>
        string.Join(separator, words.Select(Spell));

    protected static string DescriptorOf(Redirection redirection, bool showsUsual)
    {
        if (redirection.Variable is { } name)
        {
            return $"{{{name}}}";
        }

        var usual = redirection.Operator[0] == '<' ? 0 : 1;
        var descriptor = redirection.Descriptor ?? usual;
        return redirection.Operator[0] == '&' || (descriptor == usual && !showsUsual)
            ? ""
            : NumberText.Integer(descriptor);
    }

    protected void WriteSeparated(IReadOnlyList<Statement> statements, Action<int> writeSeparatorAfter)
    {
        for (var index = 0; index < statements.Count; index++)
        {
            if (index > 0)
            {
                writeSeparatorAfter(index - 1);
            }

            Write(statements[index]);
        }
    }

    /// <summary>
    /// Writes the here-documents that this line opened, up to the last delimiter. Tells whether there were any.
    /// </summary>
    protected bool WriteDocuments()
    {
        foreach (var redirection in pendingDocuments)
        {
            Write("\n" + SpellDocument(redirection.Document!) + ZshQuoting.Unquote(redirection.Target.Source, out _));
        }

        var hadAny = pendingDocuments.Count > 0;
        pendingDocuments.Clear();
        return hadAny;
    }

    protected void NewLine(string text = "")
    {
        Write("\n");
        Output.Insert(Output.Length, indentation, Depth);
        Write(text);
    }

    /// <summary>A command in the background ends with its own separator.</summary>
    protected static bool IsBackground(Statement statement) => statement is Background;

    /// <summary>A function's commands without their braces, and the redirections after those.</summary>
    protected static (Block Commands, IReadOnlyList<Redirection> Redirections) Unwrap(Statement body) => body switch
    {
        Group group => (group.Body, []),
        Redirected { Body: Group group } redirected => (group.Body, redirected.Redirections),
        _ => (body as Block ?? new Block([body]), []),
    };

    private void WriteCompound(Statement statement)
    {
        switch (statement)
        {
            case Group group:
                WriteGroup(group.Body);
                break;
            case Subshell subshell:
                WriteSubshell(subshell.Body);
                break;
            case IfStatement choice:
                WriteIf(choice);
                break;
            case WhileLoop loop:
                WriteWhile(loop);
                break;
            case ForLoop loop:
                WriteFor(loop);
                break;
            case CaseStatement choice:
                WriteCase(choice);
                break;
            case FunctionDefinition function:
                WriteFunction(string.Join(" ", function.Names.Select(Spell)), function.Body);
                break;
            default:
                WriteExtension(statement);
                break;
        }
    }

    private void WriteAndOr(AndOr chain)
    {
        Write(chain.First);
        foreach (var link in chain.Rest)
        {
            WriteConnector(link.IsAnd ? "&&" : "||");
            Write(link.Statement);
        }
    }

    private void WritePipeline(Pipeline pipeline)
    {
        Write(!pipeline.IsNegated ? "" : pipeline.Commands is [Block] ? LoneNegation : "! ");
        WriteSeparated(pipeline.Commands, _ => WriteConnector("|"));
    }
}
