using System.Text;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>A parameter as each of zsh's listings shows it. Null means that zsh prints no line for it.</summary>
/// <param name="keepsSecrets">No line has a hidden value, though a few of zsh's do.</param>
internal sealed class ZshParameterPrinter(
    ParameterStore store, ShellOptions options, Action<string> warn, bool keepsSecrets)
{
    private const string FlagOrder = "aAiEFLRZlurtxUTn";

    private static readonly (char Letter, string Word)[] Words =
    [
        ('L', "left justified"), ('R', "right justified"), ('Z', "zero filled"), ('l', "lowercase"), ('u', "uppercase"),
        ('r', "readonly"), ('t', "tagged"), ('x', "exported"), ('U', "unique"), ('T', "tied"),
    ];

    /// <summary><c>typeset -p</c>.</summary>
    public string? Command(Parameter parameter, bool onePerLine = false)
    {
        if (parameter.Has(Traits.Unloaded | Traits.BornReadOnly | Traits.Private)
            || !(parameter.Tie?.Array ?? parameter).Exists)
        {
            return null;
        }

        WarnOfLosses(parameter);
        bool isOwnLocal = parameter.Level > 0 && parameter.Level >= store.Current.Level;
        bool saysExport = parameter.Has(Attributes.Export) && !parameter.IsList && !isOwnLocal;
        string command = parameter.Level < store.Current.Level ? "typeset -g " : "typeset ";
        Letters letters = LettersOf(parameter);
        string flags = FlagWords(parameter, saysExport && parameter.Level == 0 ? letters.Without('x') : letters);
        return string.Concat(saysExport ? "export " : command, flags, Operands(parameter, onePerLine));
    }

    /// <summary><c>export -p</c> and <c>readonly -p</c> under POSIX_BUILTINS.</summary>
    public string? Posix(Parameter parameter, string command, bool showsArrays) =>
        parameter.Kind == ParameterKind.Association
            || (parameter.IsList && !showsArrays)
            || parameter.Has(Traits.BornReadOnly)
            ? null
            : $"{command} {Assignment(parameter)}";

    /// <summary>A line of <c>typeset</c> without -p.</summary>
    public string Listing(Parameter parameter, bool withType, bool withValue)
    {
        if (parameter.Has(Traits.Unloaded))
        {
            return $"undefined {parameter.Name}";
        }

        return (withType ? TypeWords(parameter) : "")
            + Assignment(parameter, false, withValue && !parameter.Has(Attributes.HideValue));
    }

    public string Assignment(Parameter parameter, bool onePerLine = false, bool withValue = true) =>
        withValue && parameter.IsSet && !(keepsSecrets && parameter.HidesValue)
            ? $"{Quote(parameter.Name)}={Value(parameter, onePerLine)}"
            : Quote(parameter.Name);

    // Either half of a tied pair is shown as the scalar's name, the array with its value, and any separator.
    private string Operands(Parameter parameter, bool onePerLine)
    {
        Parameter holder = parameter.Tie?.Array ?? parameter;
        bool showsValue = parameter.IsSet && !(keepsSecrets ? parameter.HidesValue : holder.Has(Attributes.HideValue));
        string assignment = showsValue
            ? string.Concat(Quote(holder.Name), "=", Value(holder, onePerLine))
            : Quote(holder.Name);
        if (parameter.Tie is not { } tie)
        {
            return assignment;
        }

        string pair = $"{Quote(tie.Scalar.Name)} {assignment}";
        return tie.Separator == ":" || parameter.IsSpecial
            ? pair
            : $"{pair} {Quote(tie.Separator == "\0" ? "" : tie.Separator)}";
    }

    private static Letters LettersOf(Parameter parameter) =>
        parameter.Has(Attributes.Arithmetic)
            ? AttributeLetters.Of(parameter).Without('i')
            : AttributeLetters.Of(parameter);

    private static int NumberAfter(char letter, Parameter parameter) => letter switch
    {
        'i' => parameter.Base,
        'L' or 'R' or 'Z' => parameter.Width,
        _ => 0,
    };

    // A number ends a group of flags, so the next flag starts another.
    private static string FlagWords(Parameter parameter, Letters letters)
    {
        if (!letters.Any)
        {
            return "";
        }

        StringBuilder line = new();
        bool inGroup = false;
        for (int i = 0; i < FlagOrder.Length; i++)
        {
            char letter = FlagOrder[i];
            if (letters.Has(letter))
            {
                int number = NumberAfter(letter, parameter);
                line.Append(inGroup ? "" : "-")
                    .Append(letter)
                    .Append(number == 0 ? "" : NumberText.Integer(number) + " ");
                inGroup = number == 0;
            }
        }

        return line.Append(inGroup ? " " : "").ToString();
    }

    private static string TypeWords(Parameter parameter)
    {
        Letters letters = parameter.Level == 0 && !parameter.IsList
            ? LettersOf(parameter).Without('x')
            : LettersOf(parameter);
        IEnumerable<string?> words =
        [
            Presentation.KindWord(parameter) is not "scalar" and var kind ? kind : null,
            parameter.Kind == ParameterKind.Integer ? Number('i') : null,
            parameter.Level > 0 ? "local" : null,
            .. Words.Where(row => letters.Has(row.Letter)).SelectMany(row => new[] { row.Word, Number(row.Letter) }),
            parameter.Tie?.PartnerOf(parameter).Name,
        ];
        return string.Concat(words.Where(word => word is not null).Select(word => word + " "));

        string? Number(char letter) =>
            NumberAfter(letter, parameter) is not 0 and int number ? NumberText.Integer(number) : null;
    }

    private string Quote(string text) => ZshQuoting.Listing(text, options[Option.RcQuotes]);

    private string Value(Parameter parameter, bool onePerLine)
    {
        if (!parameter.IsList)
        {
            // A listing spells inf and nan as C does.
            return parameter.Kind switch
            {
                ParameterKind.Integer => NumberText.Integer(parameter.Integer),
                ParameterKind.Float when double.IsNaN(parameter.Float) => parameter.Integer < 0 ? "-nan" : "nan",
                ParameterKind.Float => parameter.Unpadded().ToLowerInvariant(),
                _ => Quote(parameter.Text),
            };
        }

        List<string> elements = parameter.Kind == ParameterKind.Array
            ? [.. parameter.Items.Select(Quote)]
            : [.. parameter.Entries.OrderBy(entry => entry.Key, new ZshKeyOrder())
                .Select(entry => $"[{Quote(entry.Key)}]={Quote(entry.Value)}")];
        return elements.Count == 0 ? onePerLine ? "()" : parameter.Kind == ParameterKind.Array ? "(  )" : "( )"
            : onePerLine ? $"(\n  {Texts.Join("\n  ", elements)}\n)"
            : $"( {Texts.Join(" ", elements)} )";
    }

    private void WarnOfLosses(Parameter parameter)
    {
        Losses.Warn(warn, parameter, "zsh", parameter.Kind == ParameterKind.Array && parameter.Items.IsSparse,
            "sparse arrays; the gaps are closed");
        Losses.Warn(
            warn,
            parameter,
            "zsh",
            parameter.Has(Attributes.Arithmetic),
            "-i for this value; the attribute is left out");
        Losses.Warn(warn, parameter, "zsh", parameter.Has(Attributes.Capitalize), "-c; the attribute is left out");
    }
}
