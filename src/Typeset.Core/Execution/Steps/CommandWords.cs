using Typeset.Core.Declarations;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>
/// A command's words once expanded: all its fields or, for a declaration, the operands after its name.
/// </summary>
/// <param name="Name">Null if the words came to nothing.</param>
internal readonly record struct Invocation(string? Name, List<string>? Fields, List<Argument>? Operands)
{
    /// <summary>For words that could not be expanded, which has been reported.</summary>
    public static Invocation Failed => default;

    public bool HasFailed => Fields is null && Operands is null;

    public static Invocation Of(List<string> fields) => new(fields.Count > 0 ? fields[0] : null, fields, null);
}

/// <summary>Expands the words of a simple command, in the way that its name calls for.</summary>
internal readonly struct CommandWords
{
    private readonly Shell shell;
    private readonly SimpleCommand command;

    // For an operand that is an assignment: its value, or null if it is a list, and then it is in lists.
    private readonly CompiledWord?[] words;
    private readonly ListValue?[]? lists;
    private readonly bool isDeclaringBuiltin;

    public CommandWords(Shell shell, SimpleCommand command)
    {
        (this.shell, this.command) = (shell, command);
        words = new CompiledWord?[command.Words.Count];
        for (int i = command.IsDeclaration ? 1 : 0; i < words.Length; i++)
        {
            if (command.Words[i] is Assignment { Elements: { } elements })
            {
                (lists ??= new ListValue?[words.Length])[i] = new ListValue(shell.Expander, elements);
            }
            else
            {
                words[i] = new CompiledWord(
                    shell.Expander, command.Words[i] as Word ?? ((Assignment)command.Words[i]).Value);
            }
        }

        isDeclaringBuiltin = shell.Grammar.Rules.ReservesDeclarations && !command.IsDeclaration && NamesDeclaration();
    }

    public Invocation Expand()
    {
        if (command.IsDeclaration)
        {
            return new Invocation(((Word)command.Words[0]).Literal, null, ExpandOperands());
        }

        if (isDeclaringBuiltin)
        {
            return Invocation.Of(ExpandForDeclaringBuiltin());
        }

        bool suppressesGlob = shell.Rules.HasNoglob && words is [{ Constant: "noglob" }, ..];
        List<string> fields = new(words.Length);
        try
        {
            return Invocation.Of(suppressesGlob ? ExpandWithoutGlob() : CompiledWord.Fields(words!, fields));
        }
        catch (TypesetException error) when (error.IsOfGlob && GivesUpOnlyProgram(fields) && shell.Locate(error))
        {
            shell.Report(error);
            return Invocation.Failed;
        }
    }

    /// <summary>Expands one operand of a declaration, for a caller that takes them one by one.</summary>
    public static Argument Expand(Shell shell, Assignment operand, bool declaresAssociation) =>
        operand.Elements is { } elements
            ? Expand(shell, operand, null, new ListValue(shell.Expander, elements), declaresAssociation)
            : Expand(shell, operand, new CompiledWord(shell.Expander, operand.Value), null, declaresAssociation);

    private static Argument Expand(
        Shell shell, Assignment operand, CompiledWord? scalar, ListValue? list, bool declaresAssociation)
    {
        string name = operand.Left is null ? operand.Name : new CompiledWord(shell.Expander, operand.Left).Text();
        Operand value = list?.Expand(declaresAssociation || shell.Store.Top(name)?.Kind == ParameterKind.Association)
            ?? new TextOperand(scalar!.Value());
        return new Argument(operand.Append ? name + "+" : name, value);
    }

    private static string? Unquoted(Word word) => word.Parts.All(part => part is LiteralPart or QuotedPart)
        ? string.Concat(word.Parts.Select(part => part is LiteralPart literal ? literal.Text : ((QuotedPart)part).Text))
        : null;

    // Whether it is a declaration command that the parser did not take for one, as in "builtin typeset" or "\typeset".
    private bool NamesDeclaration()
    {
        int first = words is [{ Constant: "builtin" }, _, ..] ? 1 : 0;
        return words.Length > 1
            && shell.Grammar.NamesDeclaration(words[first]!.Constant ?? Unquoted((Word)command.Words[first]));
    }

    private bool GivesUpOnlyProgram(List<string> fields) => shell.Rules.FailedGlobSkipsProgram
        && fields.Count > 0
        && (fields[0] == "command" || CommandRunner.IsProgram(shell, fields[0]));

    private List<string> ExpandWithoutGlob()
    {
        bool wasOn = shell.Options[Option.Glob];
        try
        {
            shell.Options[Option.Glob] = false;
            return CompiledWord.Fields(words!);
        }
        finally
        {
            shell.Options[Option.Glob] = wasOn;
        }
    }

    // As a builtin, a declaration command still expands ~ after an equals sign, and under KSH_TYPESET does not split
    // there.
    private List<string> ExpandForDeclaringBuiltin()
    {
        bool wasOn = shell.Options[Option.MagicEqualSubst];
        try
        {
            shell.Options[Option.MagicEqualSubst] = true;
            List<string> fields = [];
            for (int i = 0; i < words.Length; i++)
            {
                bool assigns = command.Words[i] is Word { Parts: [LiteralPart first, ..] }
                    && first.Text.IndexOf('=') > 0;
                bool staysWhole = assigns && shell.Options[Option.KshTypeset];
                fields.AddRange(staysWhole ? [words[i]!.TextWithHome()] : CompiledWord.Fields([words[i]!]));
            }

            return fields;
        }
        finally
        {
            shell.Options[Option.MagicEqualSubst] = wasOn;
        }
    }

    private List<Argument> ExpandOperands()
    {
        List<Argument> operands = new(words.Length - 1);
        bool declaresAssociation = false;
        for (int i = 1; i < words.Length; i++)
        {
            if (command.Words[i] is Assignment assignment)
            {
                operands.Add(Expand(shell, assignment, words[i], lists?[i], declaresAssociation));
            }
            else if (words[i]!.Constant is { } constant)
            {
                operands.Add(new Argument(constant));
                declaresAssociation |= constant is ['-', ..] && constant.IndexOf('A') > 0;
            }
            else
            {
                operands.AddRange(CompiledWord.Fields([words[i]!]).ConvertAll(field => new Argument(field)));
            }
        }

        return operands;
    }
}
