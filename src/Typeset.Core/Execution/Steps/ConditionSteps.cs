using Typeset.Core.Execution.Conditions;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Steps;

/// <summary><c>(( ... ))</c>. A bad expression fails the command but does not stop the script.</summary>
internal sealed class ArithmeticStep(Shell shell, ArithmeticCommand command) : Step(shell)
{
    private readonly ArithmeticWord expression = new(shell.Expander, command.Expression);

    public override void Run()
    {
        Call.Line = command.Line;
        if (!Begin(command))
        {
            return;
        }

        int status;
        try
        {
            bool isTrue = Shell.Options[Option.Xtrace]
                ? TracedArithmetic.IsTrue(Shell, command.Expression)
                : expression.Evaluate().IsTrue;
            status = isTrue ? 0 : 1;
        }
        catch (TypesetException error) when (error.CanSurvive && Shell.Locate(error))
        {
            Shell.Report(error);
            status = Shell.Rules.BadArithmeticStatus;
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
        Call.Line = command.Line;
        if (!Begin(command))
        {
            return;
        }

        try
        {
            Finish((Shell.Options[Option.Xtrace] ? TestTraced() : test()) ? 0 : 1);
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
                return junction.IsAnd
                    ? () => Array.TrueForAll(terms, term => term())
                    : () => Array.Exists(terms, term => term());
            case Negation negation:
                Func<bool> negated = Compile(shell, negation.Term);
                return () => !negated();
            case Parenthesized parenthesized:
                return Compile(shell, parenthesized.Term);
            case ModuleTest module:
                return () => throw new TypesetException(ErrorKind.NotSupported, $"unknown condition: {module.Name}");
            case UnaryTest unary:
                ConditionOperand operand = new(shell, unary.Operand);
                return () => Predicates.Unary(shell, unary.Operator == "" ? 'n' : unary.Operator[1], operand.Text());
            default:
                return Compile(shell, (BinaryTest)condition);
        }
    }

    private static Func<bool> Compile(Shell shell, BinaryTest test)
    {
        ConditionOperand left = new(shell, test.Left);
        ConditionOperand other = new(shell, test.Right);
        CompiledWord right = new(shell.Expander, test.Right);
        Func<string>? regex = null;
        return test.Operator switch
        {
            "=" or "==" => Matches,
            "!=" => () => !Matches(),
            "=~" => () => RegularExpressions.Match(shell, left.Text(), Regex()),
            "-eq" or "-ne" or "-lt" or "-le" or "-gt" or "-ge" => () =>
                Predicates.Compare(
                    shell,
                    shell.Calculator.Evaluate(left.Text()),
                    test.Operator,
                    shell.Calculator.Evaluate(right.Text())),
            _ => () => Predicates.Binary(shell, left.Text(), test.Operator, other.Text()),
        };

        bool Matches()
        {
            string text = left.Text();
            return PatternEdits.IsMatch(shell.Expander, right.AsPattern(PatternSyntax(shell)), text);
        }

        string Regex() =>
            (regex ??= shell.Rules.QuotesRegexes ? RegularExpressions.FromWord(shell, test.Right) : right.Text)();
    }

    private static PatternOptions PatternSyntax(Shell shell) =>
        Predicates.CaseOptions(shell)
            | (shell.Rules.ConditionsTakeKshGroups ? PatternOptions.Ksh : PatternOptions.None);

    private bool TestTraced() =>
        new TracedCondition(Shell, expanded => Compile(Shell, expanded)()).Run(command.Condition);

    // An invalid argument here is a regular expression that does not compile.
    private int StatusAfter(TypesetException error) => error.Kind switch
    {
        ErrorKind.InvalidOption => 3,
        ErrorKind.InvalidArgument => Shell.Rules.BadRegexStatus,
        _ => Shell.Rules.BadArithmeticStatus,
    };

    private bool IsOnlyThisCommands(TypesetException error) =>
        error.Kind is ErrorKind.InvalidOption or ErrorKind.InvalidArgument
        || (error.Kind == ErrorKind.InvalidExpression && !Shell.Rules.BadComparisonIsFatal);
}
