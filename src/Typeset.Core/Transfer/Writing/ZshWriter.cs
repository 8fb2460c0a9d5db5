using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Writing;

internal sealed class ZshWriter(IParameterCatalog catalog, Action<string> warn) : ScriptWriter(DialectName.Zsh, warn)
{
    /// <summary>
    /// Within an anonymous function, this lets the next declaration leave its parameter without a value.
    /// </summary>
    public const string WithoutValues = "setopt localoptions typesettounset";

    private const string AttributeOrder = "lutxUhHrLRZ";

    protected override IEnumerable<Parameter> PartsOf(Parameter parameter) => [parameter.Tie?.Scalar ?? parameter];

    protected override bool HasName(Parameter parameter) => Names.IsIdentifier(parameter.Name);

    protected override string? Obstacle(Parameter parameter) =>
        !parameter.IsSpecial && catalog.IsPrivate(parameter.Name)
            ? "zsh gives this name a meaning of its own"
            : base.Obstacle(parameter);

    protected override string QuoteSpecials(string text) =>
        Characters.IsPrintable(text) ? SingleQuoted(text) : ZshQuoting.Dollar(text);

    protected override IEnumerable<string> Commands(Parameter parameter)
    {
        WarnOfLosses(parameter);
        return parameter.Tie is { } tie
            ? [.. Pair(tie), .. IdleWidth(tie.Scalar), .. IdleWidth(tie.Array)]
            : [.. Single(parameter), .. IdleWidth(parameter)];
    }

    private static bool HasDuplicates(Parameter array) =>
        array is { Kind: ParameterKind.Array } && array.Items.Distinct().Count() < array.Items.Count;

    // -i turns -u off, and padding without a width would take one from the value.
    private static string LateLetters(Parameter parameter)
    {
        string late = Letters(parameter, (parameter.IsNumeric ? "u" : "") + (parameter.Width == 0 ? "LRZ" : ""));
        return late == "" ? "" : late + Letters(parameter, "r");
    }

    // A width outlasts its flag, and comes back into use with the next one.
    private static string[] IdleWidth(Parameter parameter) => parameter.Width == 0 || parameter.Has(Attributes.Padding)
        ? []
        : [$"typeset -gL{NumberText.Integer(parameter.Width)} {parameter.Name}", $"typeset -g +L {parameter.Name}"];

    private static string Except(string letters, string unwanted) =>
        string.Concat(letters.Where(letter => unwanted.IndexOf(letter) < 0));

    // A number ends a group of flags.
    private static string Typeset(Parameter parameter, string wanted, bool withKind = false)
    {
        string kind = withKind ? Letters(parameter, "aAEF") + (parameter.Kind == ParameterKind.Integer ? "i" : "") : "";
        string digits = withKind && parameter.IsNumeric && parameter.Base > 0 ? NumberText.Integer(parameter.Base) : "";
        string plain = Letters(parameter, Except(wanted, "LRZ"));
        string width = parameter.Width == 0 ? "" : NumberText.Integer(parameter.Width);
        string padding =
            string.Concat(Letters(parameter, Except(wanted, "lutxUhHr")).Select(letter => $" -{letter}{width}"));
        return $"typeset -g{plain}{kind}{digits}{padding}";
    }

    // A special is not unset, as it would keep its attributes all the same.
    private static string Without(Parameter parameter, string letters) =>
        parameter.IsSpecial && Except(letters, Letters(parameter, letters)) is { Length: > 0 } off ? $" +{off}" : "";

    // zsh cuts the digits of the lowest integer short, and takes "-0" for an integer.
    private static string Number(Parameter number) => Losses.PlainText(number) switch
    {
        "-9223372036854775808" when number.Kind == ParameterKind.Integer => "-9223372036854775807-1",
        var text when number.Kind == ParameterKind.Float && text.All(c => c is '-' or (>= '0' and <= '9')) =>
            text + ".0",
        var text => text,
    };

    private IEnumerable<string> Single(Parameter parameter)
    {
        (string name, string late) = (parameter.Name, LateLetters(parameter));
        string declaration =
            $"{Typeset(parameter, Except(AttributeOrder, late), withKind: true)}{Without(parameter, "x")} {name}";
        if (!parameter.IsSpecial)
        {
            yield return $"unset {name}";
        }

        // Only arithmetic can make an integer whose base is not shown.
        if (parameter is { Kind: ParameterKind.Integer, Base: < 0, IsSpecial: false })
        {
            yield return $": $(( [##{NumberText.Integer(-parameter.Base)}] {name} = 0 ))";
        }

        yield return parameter.IsSet
            ? $"{declaration}={Value(parameter)}"
            : $"() {{ {WithoutValues}; {declaration}; }}";
        if (late != "")
        {
            yield return $"{Typeset(parameter, late)} {name}";
        }
    }

    // Each half has its own attributes, and -U acts only on a value that comes through that half.
    private IEnumerable<string> Pair(Tie tie)
    {
        (Parameter scalar, Parameter array) = (tie.Scalar, tie.Array);
        if (!scalar.IsSpecial)
        {
            yield return $"unset {scalar.Name} {array.Name}";
            string separator = tie.Separator switch { ":" => "", "\0" => " ''", var other => " " + Quote(other) };
            yield return $"typeset -gT {scalar.Name} {array.Name}{separator}";
        }

        (Parameter valued, Parameter bare) = array.Has(Attributes.Unique) && HasDuplicates(array)
            ? (scalar, array)
            : (array, scalar);
        string early = Except(AttributeOrder, "r");
        if (Letters(bare, early) != "" || bare.IsSpecial)
        {
            yield return $"{Typeset(bare, early)}{Without(bare, "xU")} {bare.Name}";
        }

        yield return $"{Typeset(valued, AttributeOrder)}{Without(valued, "xU")} {valued.Name}={Value(valued)}";
        if (bare.Has(Attributes.ReadOnly))
        {
            yield return $"typeset -gr {bare.Name}";
        }
    }

    private string Value(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Array => List(parameter.Items),
        ParameterKind.Association => List(parameter.Entries.SelectMany(entry => new[] { entry.Key, entry.Value })),
        ParameterKind.Scalar => Quote(parameter.Text),
        _ => Number(parameter),
    };

    private void WarnOfLosses(Parameter parameter)
    {
        Parameter array = parameter.Tie?.Array ?? parameter;
        WarnOfLoss(parameter.Has(Attributes.Reference), "name references; it is a scalar that holds the name");
        WarnOfLoss(array.Kind == ParameterKind.Array && array.Items.IsSparse, "sparse arrays; the gaps are closed");
        WarnOfLoss(parameter.Has(Attributes.Arithmetic), "-i for this value; the attribute is left out");
        WarnOfLoss(parameter.Has(Attributes.Capitalize), "-c; the attribute is left out");
        bool isInEnvironment = parameter.Has(Attributes.Export) && parameter.Has(Traits.ExportsList);
        WarnOfLoss(parameter.IsList && isInEnvironment, "arrays in the environment; programs will not see it");
        bool isUnique = parameter.Has(Attributes.Unique) && array.Has(Attributes.Unique);
        WarnOfLoss(isUnique && HasDuplicates(array), "way to declare duplicates with -U; they are dropped");
    }
}
