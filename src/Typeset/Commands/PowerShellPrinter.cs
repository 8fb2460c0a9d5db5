using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Text;
using Typeset.Hosting;

namespace Typeset.Commands;

/// <summary>Writes the cmdlet calls that make a parameter again. A tied pair is written only once.</summary>
internal sealed class PowerShellPrinter
{
    // What an editor or a change of line ends could alter, and halves of characters.
    private const string Unprintable =
        @"[\p{Cc}\u2028\u2029]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]";

    private readonly HashSet<Tie> written = [];

    /// <param name="caller">The scope that the code is for.</param>
    public string Print(Variable variable, Scope caller)
    {
        var parameter = variable.Whole;
        var place = variable.ScopeLevel < caller.Level ? " -Global"
            : variable.ScopeLevel > 0 ? " -Local"
            : "";
        if (parameter.Tie is not { } tie)
        {
            return parameter.Has(Traits.BornReadOnly) ? "" : Set(variable, place, withValue: true);
        }

        if (!written.Add(tie) || parameter.Has(Traits.BornReadOnly))
        {
            return "";
        }

        var (scalar, array) = (new Variable(variable.Place, tie.Scalar), new Variable(variable.Place, tie.Array));
        var separator = parameter.IsSpecial ? "" : " " + Quote(tie.Separator);
        var value = variable.HidesValue ? "" : " -Value " + ValueOf(tie.Array);
        var halves = new[] { scalar, array }.Where(half => half.Attributes != Attributes.None);
        return string.Join(
            "\n",
            [
                $"Register-TiedParameter {scalar.Name} {array.Name}{separator}{value}{place}",
                .. halves.Select(half => Set(half, place, withValue: false)),
            ]);
    }

    private static string Set(Variable variable, string place, bool withValue)
    {
        var parameter = variable.Parameter;
        var showsValue = withValue && parameter.IsSet && (!variable.HidesValue || variable.Target is not null);
        var switches = AttributeSwitch.All
            .Where(each => each.IsOn(variable) && (withValue || each != AttributeSwitch.Array));
        (string Name, int Value)[] numbers =
        [
            (nameof(variable.Base), variable.Base),
            (nameof(variable.Precision), variable.Precision),
            (nameof(variable.Width), parameter.Has(Attributes.Padding) ? variable.Width : 0),
        ];
        return string.Concat(
        [
            $"Set-TypesetVariable {variable.Name}",
            showsValue ? " " + ValueOf(parameter) : "",
            .. switches.Select(each => " -" + each.Name),
            .. numbers.Where(each => each.Value != 0).Select(each => $" -{each.Name} {NumberText.Integer(each.Value)}"),
            place,
        ]);
    }

    private static string ValueOf(Parameter parameter)
    {
        if (!parameter.IsList)
        {
            return parameter.Kind == ParameterKind.Float
                && !Regex.IsMatch(Losses.PlainText(parameter), @"^[\d.]{1,15}$")
                ? Quote(Losses.PlainText(parameter))
                : Literal(Losses.PlainText(parameter));
        }

        if (parameter.Kind == ParameterKind.Array)
        {
            return $"@({string.Join(", ", parameter.Items.Select(Literal))})";
        }

        // A hash table ignores the case of its keys. The shell's list of keys and values does not.
        var entries = parameter.Entries.OrderBy(entry => entry.Key, new ZshKeyOrder()).ToList();
        return parameter.Entries.Keys.Distinct(StringComparer.InvariantCultureIgnoreCase).Count() == entries.Count
            ? $"@{{ {string.Join("; ", entries.Select(entry => $"{Quote(entry.Key)} = {Literal(entry.Value)}"))} }}"
            : $"@({string.Join(", ", entries.Select(entry => $"{Quote(entry.Key)}, {Literal(entry.Value)}"))})";

        string Literal(string text) =>
            parameter.HoldsNumbers && Regex.IsMatch(text, @"\A-?[\d.]+\z") ? text : Quote(text);
    }

    private static string Quote(string text) => Regex.IsMatch(text, Unprintable)
        ? $"\"{Regex.Replace(Regex.Replace(text, "[`$\"\u201C-\u201E]", "`$0"), Unprintable, Escape)}\""
        : $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";

    private static string Escape(Match character) => character.Value switch
    {
        "\0" => "`0",
        "\t" => "`t",
        "\n" => "`n",
        "\r" => "`r",
        var other => $"$([char]{NumberText.Integer(other[0])})",
    };
}
