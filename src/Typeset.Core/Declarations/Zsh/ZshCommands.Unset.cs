using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

// unset.
internal sealed partial class ZshCommands
{
    public void Unset(Target target)
    {
        if (Store.Top(target.Name) is not { } parameter || ParameterStore.StandsForPrivate(parameter))
        {
            CheckNameToUnset(target);
        }
        else if (target.Subscript is null)
        {
            ParameterStore.GuardWrite(parameter);
            if (!parameter.IsSet || !Declarer.UntiesInPlaceOfUnsetting(parameter))
            {
                Store.Unset(parameter);
            }
        }
        else if (parameter is { IsSet: true } or { Exists: true, IsNumeric: true })
        {
            Host.UnsetElement(target.Name, target.Subscript);
        }
    }

    protected override int Unset(Flags flags, IReadOnlyList<Argument> operands)
    {
        if (operands.Count == 0)
        {
            return Fail("unset", ErrorKind.InvalidArgument, "not enough arguments");
        }

        if (flags.On.Has('f'))
        {
            return Host.UnsetFunctions(flags, [.. operands.Select(operand => operand.Text)]);
        }

        if (flags.On.Has('m'))
        {
            return UnsetMatching(operands);
        }

        return operands.Count == 1 ? UnsetOperand(operands[0]) : UnsetSeveral(operands);
    }

    private static void CheckNameToUnset(Target target)
    {
        if (!Names.IsIdentifier(target.Name) && !(target.Name != "" && target.Name.All(char.IsDigit)))
        {
            string message = $"{target.Label}: invalid parameter name";
            throw new TypesetException(ErrorKind.InvalidName, message) { Command = "unset", Target = target.Name };
        }
    }

    private int UnsetMatching(IReadOnlyList<Argument> patterns)
    {
        List<Parameter> matches =
            [.. patterns.SelectMany(pattern => Store.All(Host.CompilePattern(pattern.Text).IsMatch))];
        matches.RemoveAll(match => !ZshListings.HoldsItsName(match));
        GoOnAfterFailure(matches, match => Unset(Target.Named(match.Name)));
        return matches.Count > 0 ? 0 : 1;
    }

    private int UnsetSeveral(IReadOnlyList<Argument> operands)
    {
        int status = 0;
        GoOnAfterFailure(operands, operand => status |= UnsetOperand(operand));
        return status;
    }

    // A script goes on after it fails to empty an element or a substring.
    private int UnsetOperand(Argument operand)
    {
        Target target = Target.Named(operand.Text);
        try
        {
            Unset(target);
            return 0;
        }
        catch (TypesetException error) when (target.Subscript is not null && error.Command is null
            && error.Kind is ErrorKind.InvalidSubscript or ErrorKind.ReadOnlyParameter)
        {
            return Report(error);
        }
    }
}
