using System.Globalization;
using System.Text.RegularExpressions;
using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations;

/// <summary>Tells what a dialect or a type cannot hold of a parameter, so that nothing is lost in silence.</summary>
internal static class Losses
{
    private static readonly (Attributes Attribute, string Name)[] Names =
    [
        (Attributes.Padding, "padding"), (Attributes.Unique, "-U"), (Attributes.Hide, "-h"),
        (Attributes.HideValue, "-H"),
        (Attributes.Casing, "case attributes"), (Attributes.Tag, "-t"), (Attributes.Reference, "name references"),
        (Attributes.Arithmetic, "-i"),
    ];

    public static void Warn(Action<string> warn, Parameter parameter, string shell, bool applies, string lack)
    {
        if (applies)
        {
            warn($"{parameter.Name}: {shell} has no {lack}");
        }
    }

    /// <summary>Warns of what zsh alone has, and of the other attributes given.</summary>
    public static void WarnOutsideZsh(
        Action<string> warn, Parameter parameter, string shell, Attributes alsoLacking = Attributes.None)
    {
        Attributes lacking = alsoLacking | Attributes.Padding | Attributes.Unique | Attributes.Hide
            | Attributes.HideValue;
        for (int i = 0; i < Names.Length && parameter.Has(lacking); i++)
        {
            Warn(
                warn,
                parameter,
                shell,
                parameter.Has(lacking & Names[i].Attribute),
                $"{Names[i].Name}; the attribute is left out");
        }

        Warn(warn, parameter, shell, parameter.Tie is not null && !(parameter.IsSpecial && !parameter.IsList),
            "tied pairs; the tie is left out");
        Warn(warn, parameter, shell, parameter.Kind == ParameterKind.Float, "floats; it is written as text");
        Warn(warn, parameter, shell, parameter.Kind == ParameterKind.Integer && parameter.Base is not (0 or 10),
            "output bases; it is written in decimal");
    }

    /// <summary>Why the parameter cannot get another type and keep its value; null if it can.</summary>
    public static string? OfConversion(Parameter parameter, ParameterKind kind) => parameter switch
    {
        { IsSet: false } or { IsSpecial: true } => null,
        { Tie: { } tie } => $"a change of type unsets {tie.PartnerOf(parameter).Name}, which is tied to it",
        { IsList: true } => TextsOf(parameter).Any() ? "a change of type drops its elements" : null,
        _ when kind >= ParameterKind.Array => parameter.Unpadded() == "" ? null : "a change of type drops its value",
        _ when kind == ParameterKind.Scalar || IsNumber(PlainText(parameter), kind) => null,
        _ => $"its value is not {(kind == ParameterKind.Integer ? "an integer" : "a number")}",
    };

    public static IEnumerable<string> TextsOf(Parameter list) =>
        list.Kind == ParameterKind.Array ? list.Items : list.Entries.Values;

    /// <summary>Whether a text is empty or one constant, which a number of that kind holds as it is.</summary>
    public static bool IsNumber(string text, ParameterKind kind) =>
        long.TryParse(text, NumberStyles.Integer | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _)
        || Regex.IsMatch(text, @"\A\s*(-?(0[xX][0-9a-fA-F]{1,15}|[0-9]{1,2}#\w{1,63}))?\s*\z")
        || (kind == ParameterKind.Float
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _));

    /// <summary>A scalar's or a number's value for a shell that formats neither, with every digit of a float.</summary>
    public static string PlainText(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Integer => new IntegerOperand(parameter.Integer).AsText,
        ParameterKind.Float => new FloatOperand(parameter.Float).AsText,
        _ => parameter.Text,
    };
}
