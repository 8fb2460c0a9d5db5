using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Bash;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Steps;

/// <summary>A command of assignments alone. Its status is that of its last command substitution.</summary>
internal sealed class AssignmentsStep(Shell shell, SimpleCommand command) : Step(shell)
{
    private readonly CompiledAssignment[] assignments = [.. command.Assignments.Select(assignment => new CompiledAssignment(shell, assignment))];

    public override void Run()
    {
        (Runtime.Line, Runtime.SubstitutionStatus) = (command.Line, 0);
        Runtime.Checkpoint();
        Runtime.Traps?.BeforeCommand(Shell);
        if (Shell.Options[Option.Xtrace])
        {
            Tracer.Line(Shell, string.Concat(assignments.Select(assignment => assignment.RunTraced() + " ")));
        }
        else
        {
            foreach (CompiledAssignment assignment in assignments)
            {
                assignment.Run();
            }
        }

        Runtime.LastArgument = "";
        Finish(Runtime.SubstitutionStatus);
    }
}

/// <summary>One assignment: by itself, in front of a command, or as a declaration's operand.</summary>
internal sealed class CompiledAssignment(Shell shell, Assignment syntax)
{
    private readonly CompiledWord value = new(shell, syntax.Value);
    private readonly ListValue? list = syntax.Elements is null ? null : new(shell, syntax.Elements);
    private readonly CompiledWord? left = syntax.Left is null ? null : new(shell, syntax.Left);
    private readonly Subscripted? element = syntax.Subscript is null ? null : shell.Dialect.Prepare(shell, syntax.Name, syntax.Subscript);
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
        if (element is not null && !shell.IsZsh)
        {
            shell.Report(References.NotAName(Left));
            return;
        }

        // bash has no lists here, and takes the parentheses as text.
        Operand operand = Expand();
        operand = shell.IsZsh || operand.AsText is not null ? operand : new TextOperand($"({Texts.Join(" ", operand.AsItems)})");
        if ((shell.Store.Top(ref slot) is { } outer && outer.Has(Attributes.ReadOnly) && !outer.Has(Attributes.Reference)) || element is not null || isPositional)
        {
            Assign(operand);
        }
        else
        {
            shell.Assigner.Bind(slot, scope, operand, syntax.Append, callsFunction);
        }
    }

    /// <param name="declaresAssociation">The command has the -A flag.</param>
    public Argument AsArgument(bool declaresAssociation)
    {
        string name = left?.Text() ?? syntax.Name;
        return new(syntax.Append ? name + "+" : name, list is null ? new TextOperand(value.Value()) : list.Expand(declaresAssociation || IsAssociation(shell.Store.Top(name))));
    }

    private static bool IsAssociation(Parameter? parameter) => parameter?.Kind == ParameterKind.Association;

    // A number need not become text on its way into an integer.
    private void AssignNumber(Number number)
    {
        if (shell.Store.Top(ref slot) is { Kind: ParameterKind.Integer, Attributes: Attributes.None, IsPlain: true } integer
            && !number.IsFloat && shell.Calculator.Last?.Format is null && !shell.Options[Option.AllExport])
        {
            shell.Store.SetInteger(integer, number.Integer);
        }
        else
        {
            shell.Assigner.Assign(ref slot, shell.Calculator.Format(number), append: false);
        }
    }

    private Operand Expand() =>
        list is not null ? list.Expand(IsAssociation(shell.Store.Top(ref slot)))
        : shell.Options[Option.GlobAssign] && syntax.Value.Parts.Any(part => part is LiteralPart literal && Pattern.HasWildcards(literal.Text, shell.Options.Patterns)) ? ExpandFileNames()
        : new TextOperand(value.Value());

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
