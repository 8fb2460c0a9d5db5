using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Parameters;

/// <summary>What zsh's attributes do to a value when it is expanded, and the words that name them.</summary>
internal static class Presentation
{
    private static readonly (Attributes Attribute, string Word)[] WordsBeforeTied =
    [
        (Attributes.LeftJustify, "left"), (Attributes.RightJustify, "right_blanks"),
        (Attributes.ZeroFill, "right_zeros"),
        (Attributes.Lower, "lower"), (Attributes.Upper, "upper"), (Attributes.ReadOnly, "readonly"),
        (Attributes.Tag, "tag"),
    ];

    private static readonly (Attributes Attribute, string Word)[] WordsAfterTied =
    [
        (Attributes.Export, "export"), (Attributes.Unique, "unique"), (Attributes.Hide, "hide"),
        (Attributes.HideValue, "hideval"),
    ];

    /// <summary>What <c>$name</c> gives for a scalar or a number.</summary>
    public static string Expand(Parameter parameter, ShellOptions options)
    {
        string text = parameter.Unpadded(options[Option.CBases], options[Option.OctalZeroes]);
        return parameter.Has(Attributes.Padding | Attributes.Casing) ? Shape(parameter, text, options) : text;
    }

    public static string Shape(Parameter parameter, string text, ShellOptions options)
    {
        if (parameter.Has(Attributes.Padding))
        {
            text = options[Option.Multibyte]
                ? Pad(parameter, text)
                : Utf8Text.Normalize(Pad(parameter, Utf8Text.ToBytes(text)));
        }

        return Case(parameter, text);
    }

    public static string Case(Parameter parameter, string text) =>
        parameter.Has(Attributes.Lower) ? Characters.ToLower(text)
            : parameter.Has(Attributes.Upper) ? Characters.ToUpper(text)
            : text;

    /// <summary>In the environment, zsh changes the case of ASCII letters alone.</summary>
    public static string CaseAscii(Parameter parameter, string text)
    {
        if (!parameter.Has(Attributes.Lower | Attributes.Upper) || parameter.Has(Traits.CasedOnAssignment))
        {
            return text;
        }

        Func<char, char> change = parameter.Has(Attributes.Lower) ? char.ToLowerInvariant : char.ToUpperInvariant;
        return new([.. text.Select(c => c < 0x80 ? change(c) : c)]);
    }

    public static string KindWord(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Integer => "integer",
        ParameterKind.Float => "float",
        ParameterKind.Array => "array",
        ParameterKind.Association => "association",
        _ => parameter.Has(Attributes.Reference) ? "nameref" : "scalar",
    };

    /// <summary>The parts of <c>${(t)name}</c>.</summary>
    public static List<string> TypeWords(Parameter parameter)
    {
        List<string> words = [KindWord(parameter)];
        AddIf(parameter.Level > 0 && !parameter.Home.IsTemporary, "local");
        AddEach(WordsBeforeTied);
        AddIf(parameter.Tie is not null, "tied");
        AddEach(WordsAfterTied);
        AddIf(parameter.IsSpecial, "special");
        return words;

        void AddIf(bool applies, string word)
        {
            if (applies)
            {
                words.Add(word);
            }
        }

        void AddEach((Attributes Attribute, string Word)[] table) =>
            Array.ForEach(table, row => AddIf(parameter.Has(row.Attribute), row.Word));
    }

    private static string Pad(Parameter parameter, string text)
    {
        int width = parameter.Width == 0 ? Characters.Count(text) : parameter.Width;
        if (parameter.Has(Attributes.LeftJustify))
        {
            text = parameter.Has(Attributes.ZeroFill) ? text.TrimStart('0') : text.TrimStart(' ', '\t');
            int spare = width - Characters.Count(text);
            return spare < 0 ? Characters.Slice(text, 0, width) : text.PadRight(text.Length + spare);
        }

        int missing = width - Characters.Count(text);
        if (missing <= 0)
        {
            return Characters.Slice(text, -missing, width);
        }

        int zerosAt = parameter.Has(Attributes.ZeroFill) ? WhereZerosGo(parameter, text) : -1;
        return zerosAt < 0 ? text.PadLeft(text.Length + missing) : text.Insert(zerosAt, new string('0', missing));
    }

    // Zeros follow leading blanks, a number's sign and its base. Text that does not start with a digit gets none.
    private static int WhereZerosGo(Parameter parameter, string text)
    {
        if (!parameter.IsNumeric)
        {
            int start = text.Length - text.TrimStart(' ', '\t').Length;
            return start < text.Length && text[start] is >= '0' and <= '9' ? start : -1;
        }

        int sign = text[0] == '-' ? 1 : 0;
        return parameter.Kind == ParameterKind.Float ? sign
            : string.CompareOrdinal(text, sign, "0x", 0, 2) == 0 ? sign + 2
            : Math.Max(sign, text.IndexOf('#') + 1);
    }
}
