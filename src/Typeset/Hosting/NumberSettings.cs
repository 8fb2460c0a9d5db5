using Typeset.Core.Declarations;
using Typeset.Core.Parameters;

namespace Typeset.Hosting;

/// <summary>
/// In the shell a base, precision or width always comes with its flag. In PowerShell it may come alone.
/// </summary>
internal static class NumberSettings
{
    /// <summary>Adds the flag that each number implies, so that none is ignored. 0 means none, as when read.</summary>
    public static Declaration Complete(Declaration declaration, ParameterKind? kind, Attributes attributes)
    {
        if (declaration is { Precision: < 0 } or { Width: < 0 })
        {
            throw new TypesetException(ErrorKind.InvalidArgument, "a precision or width cannot be negative");
        }

        if (declaration.Base is not (null or 0))
        {
            declaration = WithKind(declaration, ParameterKind.Integer, "-Base is only for integers");
        }

        if (declaration.Precision == 0 && (declaration.Kind ?? kind) != ParameterKind.Float)
        {
            declaration = declaration with { Precision = null };
        }
        else if (declaration.Precision is not null)
        {
            var notation = declaration.Kind is null ? attributes & Attributes.Scientific : Attributes.None;
            declaration = WithKind(declaration, ParameterKind.Float, "-Precision is only for floats");
            declaration = declaration with { On = declaration.On | notation };
        }

        var padding = attributes & Attributes.Padding;
        return declaration.Width is null || (declaration.On & Attributes.Padding) != 0 ? declaration
            : declaration.Width == 0 ? declaration with { Width = null, Off = declaration.Off | padding }
            : padding != Attributes.None ? declaration with { On = declaration.On | padding }
            : throw new TypesetException(
                ErrorKind.InvalidOption, "-Width needs -LeftJustify, -RightJustify or -ZeroFill");
    }

    public static Declaration Complete(Declaration declaration, Parameter? existing) =>
        Complete(declaration, existing?.Kind, existing?.Attributes ?? Attributes.None);

    private static Declaration WithKind(Declaration declaration, ParameterKind kind, string refusal) =>
        (declaration.Kind ?? kind) == kind
            ? declaration with { Kind = kind }
            : throw new TypesetException(ErrorKind.InvalidOption, refusal);
}
