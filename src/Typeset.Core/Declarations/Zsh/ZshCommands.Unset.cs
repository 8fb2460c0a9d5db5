using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

// unset.
internal sealed partial class ZshCommands
{
    public void Unset(Target target, bool followsReferences)
    {
        if (Store.Top(target.Name) is not { } parameter || ParameterStore.StandsForPrivate(parameter))
        {
            CheckNameToUnset(target);
        }
        else if (!parameter.Has(Attributes.Reference) || (!followsReferences && target.Subscript is null))
        {
            Unset(parameter, target.Subscript);
        }
        else if (target.Subscript is not null)
        {
            Unset(assigner.HolderOf(parameter), target.Subscript);
        }
        else if (assigner.References.Follow(parameter) is { IsPlaceholder: false, Parameter: { } named } referent)
        {
            Unset(named, referent.Subscript);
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

        bool follows = !flags.On.Has('n');
        if (flags.On.Has('m'))
        {
            return UnsetMatching(operands, follows);
        }

        return operands.Count == 1 ? UnsetOperand(operands[0], follows) : UnsetSeveral(operands, follows);
    }

    private static void CheckNameToUnset(Target target)
    {
        if (!Names.IsIdentifier(target.Name) && !(target.Name != "" && target.Name.All(char.IsDigit)))
        {
            string message = $"{target.Label}: invalid parameter name";
            throw new TypesetException(ErrorKind.InvalidName, message) { Command = "unset", Target = target.Name };
        }
    }

    private void Unset(Parameter parameter, string? subscript)
    {
        if (subscript is null)
        {
            ParameterStore.GuardWrite(parameter);
            if (!parameter.IsSet || !Declarer.UntiesInPlaceOfUnsetting(parameter))
            {
                Store.Unset(parameter);
            }
        }
        else if (parameter is { IsSet: true } or { Exists: true, IsNumeric: true })
        {
            Store.Revealing(parameter, () => Host.UnsetElement(parameter.Name, subscript));
        }
    }

    private int UnsetMatching(IReadOnlyList<Argument> patterns, bool follows)
    {
        List<Parameter> matches =
            [.. patterns.SelectMany(pattern => Store.All(Host.CompilePattern(pattern.Text).IsMatch))];
        matches.RemoveAll(match => !ZshListings.HoldsItsName(match));
        GoOnAfterFailure(matches, match => Unset(Target.Named(match.Name), follows));
        return matches.Count > 0 ? 0 : 1;
    }

    private int UnsetSeveral(IReadOnlyList<Argument> operands, bool follows)
    {
        int status = 0;
        GoOnAfterFailure(operands, operand => status |= UnsetOperand(operand, follows));
        return status;
    }

    // A script goes on after it fails to empty an element or a substring.
    private int UnsetOperand(Argument operand, bool follows)
    {
        Target target = Target.Named(operand.Text);
        try
        {
            Unset(target, follows);
            return 0;
        }
        catch (TypesetException error) when (target.Subscript is not null && error.Command is null
            && error.Kind is ErrorKind.InvalidSubscript or ErrorKind.ReadOnlyParameter)
        {
            return Report(error);
        }
    }
}
