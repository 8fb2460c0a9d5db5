using System.Text.RegularExpressions;
using Typeset.Core.Declarations;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Steps;
using Typeset.Core.Expansion;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Reading;

/// <summary>
/// Applies one assignment or declaration by the dialect's own rules, for the names that <see cref="Admission"/> lets
/// in.
/// </summary>
internal sealed class Loader(Shell shell, ImportLog log, Admission admission)
{
    public void EndLine() => admission.EndLine();

    public bool SkipFunctions()
    {
        log.Warn("functions are not imported; Invoke-TypesetScript defines them");
        return true;
    }

    /// <summary><c>${x:=v}</c> names a parameter, even when it leaves its value as it is.</summary>
    public void NameDefaults(SimpleCommand command)
    {
        IEnumerable<string> words = command.Words.Concat(command.Assignments).Select(word => word.Source);
        foreach (string word in words.Where(word => word.Contains("${")))
        {
            foreach (Match match in Regex.Matches(new Skeleton(word).Text, @"\$\{([A-Za-z_]\w*):?="))
            {
                admission.Name(match.Groups[1].Value);
            }
        }
    }

    public void Assign(Assignment assignment)
    {
        log.Subject = assignment.Name;
        Operand? value = assignment.Subscript is null
            ? CommandWords.Expand(shell, assignment, declaresAssociation: false).Value
            : null;
        Target target = new(assignment.Name, assignment.Subscript?.Source, assignment.Append, value);
        if (!admission.Accepts(target, Mention.Assignment, default))
        {
            return;
        }

        admission.MakeRoom(target, Mention.Assignment, default);
        if (value is null)
        {
            new CompiledAssignment(shell, assignment).Run();
        }
        else
        {
            shell.Assigner.Assign(assignment.Name, value, assignment.Append);
        }
    }

    public void Declare(string command, IEnumerable<CommandWord> words)
    {
        List<Argument> arguments = Expand(words);
        Flags flags = shell.Declarations.SyntaxOf(command)!.Parse(arguments, out IReadOnlyList<Argument> operands);
        if (flags.Given('f') || (flags.Given('F') && !shell.Dialect.Arithmetic.HasFloats))
        {
            SkipFunctions();
            return;
        }

        if (operands.Count == 0 || flags.Given('p') || flags.Given('m'))
        {
            throw log.Error(ErrorKind.NotData,
                $"this lists parameters or picks them by pattern, and declares none; {log.Remedy}");
        }

        HashSet<object> isOperand = new(operands, SameObject.Comparer);
        List<Argument> flagWords = arguments.FindAll(argument => !isOperand.Contains(argument));
        Mention mention = command switch
        {
            "unset" => Mention.Removal,
            "export" or "readonly" => Mention.Marking,
            _ => Mention.Declaration,
        };
        if (flags.On.Has('T'))
        {
            Tie(command, flagWords, operands, flags);
            return;
        }

        foreach (Argument operand in operands.Where(operand => Admit([Target.Of(operand)], mention, flags)))
        {
            shell.Declarations.Run(command, [.. flagWords, operand]);
            log.ThrowIfFailed();
        }
    }

    // zsh cannot read its own listing of a readonly pair, as it locks the array before assigning it. So -r comes last.
    private void Tie(string command, List<Argument> flagWords, IReadOnlyList<Argument> operands, Flags flags)
    {
        List<Target> halves = [.. operands.Take(2).Select(Target.Of)];
        if (!Admit(halves, Mention.Declaration, flags))
        {
            return;
        }

        IEnumerable<Argument> writable =
            flagWords.Select(word => word.Text is ['-', ..] ? new(word.Text.Replace('r', 'T')) : word);
        shell.Declarations.Run(command, [.. writable, .. operands]);
        log.ThrowIfFailed();
        if (flags.On.Has('r'))
        {
            shell.Declarations.Run("readonly", [.. halves.Select(half => new Argument(half.Name))]);
        }
    }

    private bool Admit(List<Target> targets, Mention mention, Flags flags)
    {
        log.Subject = Names.IsIdentifier(targets[0].Name) ? targets[0].Name : null;
        if (!targets.TrueForAll(target => admission.Accepts(target, mention, flags)))
        {
            return false;
        }

        if (targets is [var scalar, var array])
        {
            admission.MakeRoomForTie(scalar, array, flags);
        }
        else
        {
            admission.MakeRoom(targets[0], mention, flags);
        }

        return true;
    }

    private List<Argument> Expand(IEnumerable<CommandWord> words)
    {
        List<Argument> arguments = [];
        bool declaresAssociation = false;
        foreach (CommandWord word in words)
        {
            declaresAssociation |= word.Source is ['-', ..] && word.Source.IndexOf('A') > 0;
            log.Subject = word is Assignment { Name: var name } && Names.IsIdentifier(name) ? name : null;
            arguments.AddRange(word is Assignment assignment
                ? [CommandWords.Expand(shell, assignment, declaresAssociation)]
                : CompiledWord.Fields([new CompiledWord(shell.Expander, (Word)word)])
                    .Select(field => new Argument(field)));
        }

        return arguments;
    }

    private sealed class SameObject : IEqualityComparer<object>
    {
        public static readonly SameObject Comparer = new();

        bool IEqualityComparer<object>.Equals(object x, object y) => ReferenceEquals(x, y);

        public int GetHashCode(object value) => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(value);
    }
}
