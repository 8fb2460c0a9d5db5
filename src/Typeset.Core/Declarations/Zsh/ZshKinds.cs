using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>Which type a zsh declaration asks for, and which types and values do not go together.</summary>
internal static class ZshKinds
{
    private static readonly Letters Floats = Letters.Of("EF");

    public static bool IsList(Operand? value) => value is not (null or TextOperand or IntegerOperand or FloatOperand);

    /// <summary>Going between -E and -F is no change.</summary>
    public static bool Changes(Parameter parameter, in ZshRequest request, Operand? value)
    {
        Letters kind = AttributeLetters.KindLetterOf(parameter);
        Letters changed = ((request.Off & kind) | (request.On - kind)) & AttributeLetters.Kinds;
        return (changed.Any && changed != Floats)
            || (IsList(value) && !parameter.IsList)
            || (value is MapOperand && parameter.Kind != ParameterKind.Association);
    }

    /// <summary>The type from the flags, or else from the value; but a list does not undo +a or +A.</summary>
    public static ParameterKind Choose(in Target target, in ZshRequest request, bool wasList = false)
    {
        ParameterKind kind = (AttributeLetters.KindOf(request.On), target.Value) switch
        {
            (ParameterKind.Scalar, MapOperand) => ParameterKind.Association,
            (ParameterKind.Scalar, var value) when IsList(value) && !wasList => ParameterKind.Array,
            (var named, _) => named,
        };
        CheckFits(kind >= ParameterKind.Array, target, request);
        return kind;
    }

    public static void CheckFits(bool isList, in Target target, in ZshRequest request)
    {
        if (target.Value is not null && isList != IsList(target.Value) && !(isList && target.Append))
        {
            throw Inconsistent(target, request);
        }
    }

    public static void CheckMayBecomeArray(Parameter scalar, in ZshRequest request)
    {
        if (request.NamesNumber || scalar.IsSpecial)
        {
            string cause = request.NamesNumber ? "non-array" : "non-array special";
            throw request.Error(
                ErrorKind.TypeMismatch, $"{scalar.Name}: can't assign array value to {cause}", scalar.Name);
        }
    }

    /// <summary>The one change of type that a special allows.</summary>
    public static bool SwitchesSeconds(Parameter parameter, in ZshRequest request) =>
        parameter is { IsSpecial: true, Name: "SECONDS" } && request.NamesNumber;

    public static TypesetException Inconsistent(in Target target, in ZshRequest request) =>
        request.Error(ErrorKind.TypeMismatch, $"{target.Label}: inconsistent type for assignment", target.Name);

    public static TypesetException CannotChange(Parameter special, in ZshRequest request) =>
        request.Error(
            ErrorKind.TypeMismatch, $"{special.Name}: can't change type of a special parameter", special.Name);
}
