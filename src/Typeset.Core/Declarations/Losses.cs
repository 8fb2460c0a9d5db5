using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations;

/// <summary>Tells what a dialect cannot hold of a parameter, so that nothing is lost in silence.</summary>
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

    /// <summary>A scalar's or a number's value for a shell that formats neither, with every digit of a float.</summary>
    public static string PlainText(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Integer => new IntegerOperand(parameter.Integer).AsText,
        ParameterKind.Float => new FloatOperand(parameter.Float).AsText,
        _ => parameter.Text,
    };
}
