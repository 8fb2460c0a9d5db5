using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations.Bash;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Steps;

/// <summary>One assignment, by itself or in front of a command.</summary>
internal sealed class CompiledAssignment(Shell shell, Assignment syntax)
{
    private readonly CompiledWord value = new(shell.Expander, syntax.Value);
    private readonly ListValue? list = syntax.Elements is null ? null : new(shell.Expander, syntax.Elements);
    private readonly Subscripted? element =
        syntax.Subscript is null ? null : shell.Expander.Prepare(syntax.Name, syntax.Subscript);

    private readonly bool isPositional = ParameterExpansion.PositionOf(syntax.Name) > 0;
    private Slot slot = new(syntax.Name);

    private string Left => syntax.Source.Substring(0, syntax.Source.IndexOf('='));

    public void Run()
    {
        if (list is not null || isPositional || shell.Options[Option.GlobAssign])
        {
            Assign(Expand());
        }
        else if (element is not null)
        {
            element.Assign(value.Value(), syntax.Append);
        }
        else if (value.Only is ArithmeticPiece arithmetic && !syntax.Append)
        {
            AssignNumber(arithmetic.Expression.Evaluate());
        }
        else
        {
            shell.Assigner.Assign(ref slot, value.Value(), syntax.Append);
        }
    }

    /// <summary>Makes an assignment in front of a command that lets it stand. yash exports it too.</summary>
    public void RunToKeep(bool exports)
    {
        Run();
        if (exports && shell.Store.Top(ref slot) is { } parameter)
        {
            shell.Store.ChangeAttributes(parameter, Attributes.Export);
        }
    }

    public string RunTraced()
    {
        Operand operand = Expand();
        Assign(operand);
        return Tracer.Show(shell, Left, operand);
    }

    /// <summary>Makes the assignment for one command only: exported, in a scope that ends with the command.</summary>
    public void RunIn(Scope scope, bool callsFunction)
    {
        if (element is not null && !shell.Rules.PrefixTakesArrays)
        {
            shell.Report(References.NotAName(Left));
            return;
        }

        // A shell that has no lists here takes the parentheses as text.
        Operand operand = Expand();
        if (operand.AsText is null && !shell.Rules.PrefixTakesArrays)
        {
            operand = new TextOperand($"({Texts.Join(" ", operand.AsItems)})");
        }

        bool isReadOnly = shell.Store.Top(ref slot) is { } outer
            && outer.Has(Attributes.ReadOnly)
            && !outer.Has(Attributes.Reference);
        if (shell.Options[Option.Xtrace])
        {
            Tracer.Assignments(shell, [Tracer.Show(shell, Left, operand)]);
        }

        if (isReadOnly || element is not null || isPositional)
        {
            Assign(operand);
        }
        else
        {
            shell.Assigner.Bind(slot, scope, operand, syntax.Append, callsFunction);
        }
    }

    // A number need not become text on its way into an integer.
    private void AssignNumber(Number number)
    {
        if (shell.Store.Top(ref slot)
                is { Kind: ParameterKind.Integer, Attributes: Attributes.None, IsPlain: true } integer
            && !number.IsFloat && shell.Calculator.Last?.Format is null && !shell.Options.WatchesAssignments)
        {
            shell.Store.SetInteger(integer, number.Integer);
        }
        else
        {
            shell.Assigner.Assign(ref slot, shell.Calculator.Format(number), append: false);
        }
    }

    private Operand Expand()
    {
        if (list is not null)
        {
            return list.Expand(isAssociation: shell.Store.Top(ref slot)?.Kind == ParameterKind.Association);
        }

        return shell.Options[Option.GlobAssign] && syntax.Value.Parts.Any(IsWildcard)
            ? ExpandFileNames()
            : new TextOperand(value.Value());
    }

    private bool IsWildcard(WordPart part) =>
        part is LiteralPart literal && Pattern.HasWildcards(literal.Text, shell.Options.Patterns);

    // Under GLOB_ASSIGN the number of matches decides the type, whatever it was.
    private Operand ExpandFileNames()
    {
        List<string> names = CompiledWord.Fields([value]);
        if (element is null && !syntax.Append && shell.Store.Top(ref slot) is { } old)
        {
            shell.Store.Unset(old);
        }

        return names.Count > 1 ? new ListOperand(names) : new TextOperand(names.FirstOrDefault() ?? "");
    }

    private void Assign(Operand operand)
    {
        if (element is not null)
        {
            element.Assign(operand, syntax.Append);
        }
        else if (isPositional)
        {
            shell.Assign(syntax.Name, operand, syntax.Append);
        }
        else
        {
            shell.Assigner.Assign(ref slot, operand, syntax.Append);
        }
    }
}
