using Typeset.Core.Declarations;
using Typeset.Core.Parameters;

namespace Typeset.Hosting;

/// <summary>
/// In the shell a base, precision or width always comes with its flag. In PowerShell it may come alone.
/// </summary>
internal static class NumberSettings
{
    public const Attributes Justification = Attributes.LeftJustify | Attributes.RightJustify | Attributes.ZeroFill;

    /// <summary>Adds the flag that each number implies, so that none is ignored.</summary>
    public static Declaration Complete(Declaration declaration, Func<Attributes?> existing)
    {
        if (declaration is { Precision: < 0 } or { Width: < 0 })
        {
            throw new TypesetException(ErrorKind.InvalidArgument, "a precision or width cannot be negative");
        }

        if (declaration.Base is not null)
        {
            declaration = WithKind(declaration, ParameterKind.Integer, "-Base is only for integers");
        }

        if (declaration.Precision is not null)
        {
            var notation = declaration.Kind is null ? Kept(existing(), Attributes.Scientific) : Attributes.None;
            declaration = WithKind(declaration, ParameterKind.Float, "-Precision is only for floats");
            declaration = declaration with { On = declaration.On | notation };
        }

        if (declaration.Width is null || (declaration.On & Justification) != 0)
        {
            return declaration;
        }

        return Kept(existing(), Justification) is not Attributes.None and var justification
            ? declaration with { On = declaration.On | justification }
            : throw new TypesetException(
                ErrorKind.InvalidOption, "-Width needs -LeftJustify, -RightJustify or -ZeroFill");
    }

    private static Attributes Kept(Attributes? existing, Attributes wanted) => (existing ?? Attributes.None) & wanted;

    private static Declaration WithKind(Declaration declaration, ParameterKind kind, string refusal) =>
        (declaration.Kind ?? kind) == kind
            ? declaration with { Kind = kind }
            : throw new TypesetException(ErrorKind.InvalidOption, refusal);
}
