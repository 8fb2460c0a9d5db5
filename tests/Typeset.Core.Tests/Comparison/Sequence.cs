using System.Text;
using Typeset.Core.Options;

namespace Typeset.Core.Tests.Comparison;

/// <summary>
/// Draws the statements of one sequence from a seed, and writes the script that shows what each of them did.
/// </summary>
internal abstract class Sequence(int seed)
{
    /// <summary>
    /// The assignment makes bash build the environment afresh; it does not always notice that it should.
    /// </summary>
    protected const string ShowEnvironment = "afresh=1 /usr/bin/printenv ";

    private const int DeepestScope = 3;

    private readonly Random random = new(seed);

    public abstract DialectName Dialect { get; }

    /// <summary>The few names that this sequence works on, so that its statements meet.</summary>
    protected abstract string[] Names { get; }

    protected string Name => Pick(Names);

    public Statement[] Draw() => DrawBody(depth: 0, Between(4, 12));

    public string Script(Statement[] statements)
    {
        StringBuilder script = new();
        Write(script, statements, depth: 0);
        return script.ToString();
    }

    /// <summary>Takes out of a script's output what the shell does not promise.</summary>
    public virtual string Normalize(string output) => output;

    protected static string Quote(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    protected abstract Command DrawCommand(bool isNested);

    /// <summary>An assignment for the front of a call.</summary>
    protected abstract string DrawBinding();

    /// <summary>The line that runs a command, shows its status and its errors, and goes on after a failure.</summary>
    protected abstract string Attempt(Command command);

    /// <summary>The line that calls a function, or in its place does nothing.</summary>
    protected abstract string Attempt(Call call, string function);

    /// <summary>The line that shows all that the shell tells of a name.</summary>
    protected abstract string Show(string name);

    protected int Between(int least, int most) => random.Next(least, most + 1);

    protected bool OneIn(int count) => random.Next(count) == 0;

    protected T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    protected string PickWord(string words) => Pick(words.Split(' '));

    protected string[] Some(int least, int most, Func<string> draw) =>
        [.. Enumerable.Range(0, Between(least, most)).Select(_ => draw())];

    private Statement[] DrawBody(int depth, int length) =>
        [.. Enumerable.Range(0, length).Select(_ => DrawStatement(depth))];

    private Statement DrawStatement(int depth) =>
        depth == DeepestScope || !OneIn(6) ? DrawCommand(isNested: depth > 0)
        : OneIn(10) ? new Subshell(DrawBody(depth + 1, Between(1, 3)))
        : new Call(DrawBody(depth + 1, Between(1, 5)), OneIn(6) ? DrawBinding() : "");

    private void Write(StringBuilder script, Statement[] statements, int depth)
    {
        foreach (Statement statement in statements)
        {
            switch (statement)
            {
                case Command command:
                    script.AppendLine(string.Join(" || ", [.. command.Hazards, $"{{ {Attempt(command)}; }}"]));
                    break;
                case Call call:
                    string function = "f" + new string('f', depth);
                    Write(script.Append(function).AppendLine("() {"), call.Body, depth + 1);
                    script.AppendLine("}").AppendLine(Attempt(call, function));
                    break;
                case Subshell subshell:
                    Write(script.AppendLine("("), subshell.Body, depth + 1);
                    script.AppendLine(")");
                    break;
            }

            Array.ForEach(Names, name => script.AppendLine(Show(name)));
        }

        script.Append(ShowEnvironment).AppendJoin(' ', Names).AppendLine("; echo environment $?");
    }
}
