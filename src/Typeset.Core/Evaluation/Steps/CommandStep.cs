using Typeset.Core.Declarations;
using Typeset.Core.Evaluation.Builtins;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Steps;

/// <summary>A simple command: its words are expanded, then its redirections and assignments take effect, then it runs.</summary>
internal sealed class CommandStep : Step
{
    private readonly SimpleCommand command;
    private readonly CompiledWord?[] words;
    private readonly CompiledAssignment?[]? operands;
    private readonly CompiledAssignment[] assignments;
    private readonly bool isDeclaringBuiltin;
    private readonly Redirections? redirections;
    private readonly IReadOnlyList<Redirection> redirectionSyntax;

    public CommandStep(Shell shell, SimpleCommand command, IReadOnlyList<Redirection> redirectionSyntax)
        : base(shell)
    {
        (this.command, this.redirectionSyntax) = (command, redirectionSyntax);
        redirections = redirectionSyntax.Count == 0 ? null : new(shell, redirectionSyntax);
        assignments = command.Assignments.Count == 0 ? [] : [.. command.Assignments.Select(assignment => new CompiledAssignment(shell, assignment))];
        words = new CompiledWord?[command.Words.Count];
        operands = command.IsDeclaration ? new CompiledAssignment?[words.Length] : null;
        for (int i = 0; i < words.Length; i++)
        {
            if (command.Words[i] is Assignment operand)
            {
                operands![i] = new CompiledAssignment(shell, operand);
            }
            else
            {
                words[i] = new CompiledWord(shell, (Word)command.Words[i]);
            }
        }

        int first = words is [{ Constant: "builtin" }, _, ..] ? 1 : 0;
        string? name = operands is null && words.Length > 1 ? words[first]!.Constant ?? PlainText(command.Words[first]) : null;
        isDeclaringBuiltin = shell.IsZsh && name is "typeset" or "declare" or "local" or "export" or "readonly" or "integer" or "float";
    }

    public override void Run()
    {
        (Runtime.Line, Runtime.SubstitutionStatus) = (command.Line, 0);
        Runtime.Checkpoint();
        Runtime.Traps?.BeforeCommand(Shell);
        List<Argument>? arguments = operands is null ? null : ExpandOperands();
        List<string> fields = arguments is null ? ExpandWords() : [words[0]!.Constant!];
        Finish(redirections is null ? Execute(fields, arguments) : ExecuteRedirected(fields, arguments));
    }

    private static string? PlainText(CommandWord word) => word is Word plain && plain.Parts.All(part => part is LiteralPart or QuotedPart)
        ? string.Concat(plain.Parts.Select(part => part is LiteralPart literal ? literal.Text : ((QuotedPart)part).Text))
        : null;

    // As a builtin, a declaration command still expands ~ after an equals sign, and under KSH_TYPESET does not split there.
    private List<string> ExpandForDeclaringBuiltin()
    {
        (List<string> fields, bool wasMagic) = ([], Shell.Options[Option.MagicEqualSubst]);
        try
        {
            Shell.Options[Option.MagicEqualSubst] = true;
            for (int i = 0; i < words.Length; i++)
            {
                bool assigns = command.Words[i] is Word { Parts: [LiteralPart first, ..] } && first.Text.IndexOf('=') > 0;
                bool staysWhole = assigns && Shell.Options[Option.KshTypeset];
                fields.AddRange(staysWhole ? [words[i]!.TextWithHome()] : CompiledWord.Fields([words[i]!]));
            }

            return fields;
        }
        finally
        {
            Shell.Options[Option.MagicEqualSubst] = wasMagic;
        }
    }

    private List<string> ExpandWords()
    {
        if (isDeclaringBuiltin)
        {
            return ExpandForDeclaringBuiltin();
        }

        if (words is not [{ Constant: "noglob" }, ..] || !Shell.IsZsh || !Shell.Options[Option.Glob])
        {
            return CompiledWord.Fields(words!);
        }

        try
        {
            Shell.Options[Option.Glob] = false;
            return CompiledWord.Fields(words!);
        }
        finally
        {
            Shell.Options[Option.Glob] = true;
        }
    }

    private List<Argument> ExpandOperands()
    {
        List<Argument> arguments = new(words.Length - 1);
        bool declaresAssociation = false;
        for (int i = 1; i < words.Length; i++)
        {
            if (operands![i] is { } assignment)
            {
                arguments.Add(assignment.AsArgument(declaresAssociation));
            }
            else if (words[i]!.Constant is { } constant)
            {
                arguments.Add(new Argument(constant));
                declaresAssociation |= constant is ['-', ..] && constant.IndexOf('A') > 0;
            }
            else
            {
                arguments.AddRange(CompiledWord.Fields([words[i]!]).ConvertAll(field => new Argument(field)));
            }
        }

        return arguments;
    }

    private int ExecuteRedirected(List<string> fields, List<Argument>? arguments)
    {
        if (words.Length == 0 && !Shell.Options[Option.ShNullCmd])
        {
            string? reader = redirectionSyntax is [{ Operator: "<" }] && Shell.TextOf("READNULLCMD") is not "pager" and { } chosen ? chosen : null;
            fields.Add(reader ?? Shell.TextOf("NULLCMD") ?? throw new TypesetException(ErrorKind.InvalidSyntax, "redirection with no command"));
        }

        int status = 1;
        redirections!.Around(() => status = Execute(fields, arguments), areKept: fields is ["exec"]);
        return status;
    }

    private int Execute(List<string> fields, List<Argument>? arguments)
    {
        if (assignments.Length == 0)
        {
            return Invoke(fields, arguments);
        }

        if (fields.Count == 0 || Commands.KeepsAssignments(Shell, fields[0]))
        {
            Array.ForEach(assignments, assignment => assignment.RunToKeep(exports: fields.Count > 0 && Shell.Options.Dialect == DialectName.Yash));
            return Invoke(fields, arguments);
        }

        Scope scope = Shell.Store.OpenScope(isTemporary: true);
        try
        {
            return Array.TrueForAll(assignments, assignment => TryAssign(assignment, scope, fields[0])) ? Invoke(fields, arguments) : 1;
        }
        finally
        {
            Shell.Store.CloseScope(scope);
        }
    }

    // After a failed assignment bash runs the command anyway, and zsh gives up only a program.
    private bool TryAssign(CompiledAssignment assignment, Scope scope, string name)
    {
        try
        {
            assignment.RunIn(scope, callsFunction: Runtime.Functions.Find(name) is not null);
            return true;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.ReadOnlyParameter && (Shell.Dialect.GoesOnAfterFailure || (Shell.IsZsh && Commands.IsProgram(Shell, name))))
        {
            Shell.Report(error);
            return !Shell.IsZsh;
        }
    }

    private int Invoke(List<string> fields, List<Argument>? arguments)
    {
        if (fields.Count == 0)
        {
            return Runtime.SubstitutionStatus;
        }

        if (Shell.Options[Option.Xtrace])
        {
            Trace(fields, arguments ?? []);
        }

        string last = Runtime.LastArgument = fields[fields.Count - 1];
        int status = arguments is null ? Commands.Run(Shell, fields) : Commands.Declare(Shell, fields[0], arguments);
        Runtime.LastArgument = last;
        return status;
    }

    private void Trace(List<string> fields, List<Argument> arguments) =>
        Tracer.Line(Shell, string.Join(" ", fields.ConvertAll(field => new Argument(field)).Concat(arguments).Select(each => Tracer.Show(Shell, each.Text, each.Value))));
}
