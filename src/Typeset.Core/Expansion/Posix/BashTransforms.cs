using System.Text;
using Typeset.Core.Declarations.Bash;
using Typeset.Core.Expansion.Prompts;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Posix;

/// <summary>bash's <c>${name@Q}</c> family, and its changes of case.</summary>
internal static class BashTransforms
{
    public static Expanded Apply(Expander expander, Expanded value, char letter, Parameter? parameter)
    {
        string flags = parameter is null || !Names.IsIdentifier(parameter.Name)
            ? ""
            : BashParameterPrinter.FlagsOf(parameter);
        return letter switch
        {
            'a' => value.Map(expander, _ => flags),
            'A' when parameter is not null && value.IsList && parameter.IsList =>
                value.Become(new BashParameterPrinter(expander.Host.WarnOfLoss).Command(parameter)),
            'A' when parameter is not null => value.Become(ScalarDeclaration(value, parameter.Name, flags)),
            _ when !value.IsSet => value,
            'k' when value.IsList => value.Become(KeysAndValues(value, parameter)),
            'K' when value.IsList && parameter is { Name: not ("@" or "*") } => value.Become(Pairs(value, parameter)),
            'E' => value.Map(expander, text => Escapes.Decode(text, EscapeStyle.BashDollarQuote)),
            'U' => value.MapUnits(expander, Characters.ToUpper),
            'L' => value.MapUnits(expander, Characters.ToLower),
            'u' => value.MapUnits(expander, CaseChanger(new ChangeCase('^', All: false, Word.Empty), null)),
            'P' => value.Map(expander, text => BashPrompt.Expand(expander, text)),
            _ => value.Map(expander, BashQuoting.Single),
        };
    }

    public static List<string> KeysOf(Parameter? parameter) => parameter switch
    {
        not { IsSet: true } => [],
        { Kind: ParameterKind.Array, Items: var items } =>
            [.. Enumerable.Range(0, items.Count).Select(position => NumberText.Integer(items.IndexAt(position)))],
        { Kind: ParameterKind.Association } => BashKeyOrder.Of(parameter.Entries),
        _ => ["0"],
    };

    public static Func<string, string> CaseChanger(ChangeCase change, Pattern? only) => text =>
    {
        StringBuilder changed = new();
        for (int offset = 0; offset < text.Length; offset += Characters.SizeAt(text, offset))
        {
            string character = text.Substring(offset, Characters.SizeAt(text, offset));
            if ((change.All || offset == 0) && only?.IsMatch(character) != false)
            {
                bool toUpper = change.Sign == '^' || (change.Sign == '~' && Characters.ToUpper(character) != character);
                character = toUpper ? Characters.ToUpper(character) : Characters.ToLower(character);
            }

            changed.Append(character);
        }

        return changed.ToString();
    };

    private static List<string> KeysAndValues(Expanded value, Parameter? parameter) =>
        [.. KeysOf(parameter).Zip(value.Items!, (key, item) => new[] { key, item }).SelectMany(pair => pair)];

    private static string Pairs(Expanded value, Parameter parameter) =>
        Texts.Join(
            " ",
            [.. KeysOf(parameter).Zip(value.Items!, (key, item) =>
                $"{BashQuoting.Key(key)} {BashQuoting.Declare(item)}")])
        + (parameter.Kind == ParameterKind.Association ? " " : "");

    private static string ScalarDeclaration(Expanded value, string name, string flags)
    {
        string assignment = value.IsSet ? $"{name}={BashQuoting.Single(value.Join(" "))}" : "";
        return flags == "" ? assignment : $"declare -{flags} {(value.IsSet ? assignment : name)}";
    }
}
