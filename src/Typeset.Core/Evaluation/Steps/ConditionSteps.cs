using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Steps;

/// <summary><c>(( ... ))</c>. A bad expression fails the command but does not stop the script.</summary>
internal sealed class ArithmeticStep(Shell shell, ArithmeticCommand command) : Step(shell)
{
    private readonly ArithmeticWord expression = new(shell, command.Expression);

    public override void Run()
    {
        Runtime.Line = command.Line;
        int status;
        try
        {
            status = expression.Evaluate().IsTrue ? 0 : 1;
        }
        catch (TypesetException error) when (Scripts.CanSurvive(error) && Shell.Locate(error))
        {
            Shell.Report(error);
            status = Shell.IsZsh ? 2 : 1;
        }

        Finish(status);
    }
}

/// <summary><c>[[ ... ]]</c>.</summary>
internal sealed class ConditionStep(Shell shell, ConditionCommand command) : Step(shell)
{
    private readonly Func<bool> test = Compile(shell, command.Condition);

    public override void Run()
    {
        Runtime.Line = command.Line;
        try
        {
            Finish(test() ? 0 : 1);
        }
        catch (TypesetException error) when (IsOnlyThisCommands(error) && Shell.Locate(error))
        {
            Shell.Report(error);
            Finish(StatusAfter(error));
        }
    }

    private static Func<bool> Compile(Shell shell, Condition condition)
    {
        switch (condition)
        {
            case Junction junction:
                Func<bool>[] terms = [.. junction.Terms.Select(term => Compile(shell, term))];
                return junction.IsAnd ? () => Array.TrueForAll(terms, term => term()) : () => Array.Exists(terms, term => term());
            case Negation negation:
                Func<bool> negated = Compile(shell, negation.Term);
                return () => !negated();
            case Parenthesized parenthesized:
                return Compile(shell, parenthesized.Term);
            case UnaryTest unary:
                CompiledWord operand = new(shell, unary.Operand);
                return () => Tests.Unary(shell, unary.Operator == "" ? 'n' : unary.Operator[1], operand.TextWithHome());
            default:
                return Compile(shell, (BinaryTest)condition);
        }
    }

    private static Func<bool> Compile(Shell shell, BinaryTest test)
    {
        CompiledWord left = new(shell, test.Left);
        CompiledWord right = new(shell, test.Right);
        return test.Operator switch
        {
            "=" or "==" => Matches,
            "!=" => () => !Matches(),
            "=~" => () => RegularExpressions.Match(shell, left.TextWithHome(), Regex()),
            "-eq" or "-ne" or "-lt" or "-le" or "-gt" or "-ge" => () =>
                Tests.Compare(shell, shell.Calculator.Evaluate(left.Text()), test.Operator, shell.Calculator.Evaluate(right.Text())),
            _ => () => Tests.Binary(shell, left.TextWithHome(), test.Operator, right.TextWithHome()),
        };

        bool Matches()
        {
            string text = left.TextWithHome();
            return PatternEdits.IsMatch(shell, right.AsPattern(PatternSyntax(shell)), text);
        }

        string Regex() => shell.IsZsh ? right.Text() : RegularExpressions.FromWord(shell, test.Right);
    }

    // bash takes ksh's groups here whatever extglob says.
    private static PatternOptions PatternSyntax(Shell shell) =>
        Tests.CaseOptions(shell) | (shell.Options.Dialect == DialectName.Bash ? PatternOptions.Ksh : PatternOptions.None);

    // An invalid argument here is a regular expression that does not compile.
    private int StatusAfter(TypesetException error) => error.Kind switch
    {
        ErrorKind.InvalidOption => 3,
        ErrorKind.InvalidArgument when Shell.IsZsh => 1,
        _ => 2,
    };

    private bool IsOnlyThisCommands(TypesetException error) =>
        error.Kind is ErrorKind.InvalidOption or ErrorKind.InvalidArgument || (error.Kind == ErrorKind.InvalidExpression && !Shell.IsZsh);
}
