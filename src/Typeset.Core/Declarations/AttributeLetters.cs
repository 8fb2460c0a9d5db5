using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations;

/// <summary>The letter of each type and attribute: the one table behind setting, selecting and printing them.</summary>
internal static class AttributeLetters
{
    public static readonly Letters Kinds = Letters.Of("aAiEF");

    /// <summary>Every letter that names a type or an attribute, as against a mode such as -p.</summary>
    public static readonly Letters All = Letters.Of("aAiEFLRZlurtxUhHTn");

    private const string AttributeOrder = "LRZlurtxUhHnc";

    private static readonly Attributes[] InOrder =
    [
        Attributes.LeftJustify, Attributes.RightJustify, Attributes.ZeroFill, Attributes.Lower, Attributes.Upper,
        Attributes.ReadOnly,
        Attributes.Tag, Attributes.Export, Attributes.Unique, Attributes.Hide, Attributes.HideValue,
        Attributes.Reference,
        Attributes.Capitalize,
    ];

    public static Attributes AttributesOf(Letters letters)
    {
        Attributes attributes = Attributes.None;
        for (int i = 0; i < InOrder.Length && (letters - Kinds).Any; i++)
        {
            attributes |= letters.Has(AttributeOrder[i]) ? InOrder[i] : 0;
        }

        return attributes;
    }

    public static ParameterKind KindOf(Letters letters) =>
        letters.Has('A') ? ParameterKind.Association
        : letters.Has('a') ? ParameterKind.Array
        : letters.Has('i') ? ParameterKind.Integer
        : letters.Has('E') || letters.Has('F') ? ParameterKind.Float
        : ParameterKind.Scalar;

    public static Letters Of(Attributes attributes)
    {
        Letters letters = default;
        for (int i = 0; i < InOrder.Length && attributes != Attributes.None; i++)
        {
            letters = (attributes & InOrder[i]) != 0 ? letters.With(AttributeOrder[i]) : letters;
        }

        return (attributes & Attributes.Arithmetic) != 0 ? letters.With('i') : letters;
    }

    public static Letters Of(ParameterKind kind, bool isScientific) => default(Letters).With(kind switch
    {
        ParameterKind.Array => 'a',
        ParameterKind.Association => 'A',
        ParameterKind.Integer => 'i',
        ParameterKind.Float => isScientific ? 'E' : 'F',
        _ => ' ',
    });

    public static Letters KindLetterOf(Parameter parameter) => Of(parameter.Kind, parameter.Has(Attributes.Scientific));

    public static Letters Of(Parameter parameter) =>
        (KindLetterOf(parameter) | Of(parameter.Attributes)).With(parameter.Tie is null ? ' ' : 'T');
}
