using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Yash;

/// <summary>
/// A parameter as yash or yash-rs prints it. An array takes two lines, as their <c>typeset</c> cannot assign one.
/// </summary>
internal sealed class YashParameterPrinter(DialectName dialect, Action<string> warn)
{
    private readonly bool isRust = dialect == DialectName.YashRs;

    public string Command(Parameter parameter, string command = "typeset")
    {
        WarnOfLosses(parameter);
        string name = Quote(parameter.Name);
        (string exported, string readOnly) =
            (parameter.Has(Attributes.Export) ? "x" : "", parameter.Has(Attributes.ReadOnly) ? "r" : "");
        string letters = command is "export" or "readonly" ? "" : isRust ? readOnly + exported : exported + readOnly;
        string flags = isRust ? string.Concat(letters.Select(letter => $"-{letter} "))
            : letters == "" ? ""
            : $"-{letters} ";
        string declaration = $"{command} {flags}{(isRust && parameter.Name is ['-' or '+', ..] ? "-- " : "")}{name}";
        if (!parameter.IsSet || parameter.HidesValue)
        {
            return declaration;
        }

        if (!parameter.IsList)
        {
            return $"{declaration}={Quote(Losses.PlainText(parameter))}";
        }

        IEnumerable<string> words = parameter.Kind == ParameterKind.Array
            ? parameter.Items
            : parameter.Entries.OrderBy(entry => entry.Key, Characters.Order)
                .SelectMany(entry => new[] { entry.Key, entry.Value });
        string assignment = $"{name}=({Texts.Join(" ", [.. words.Select(Quote)])})";
        return isRust && command == "typeset" && letters == "" ? assignment : $"{assignment}\n{declaration}";
    }

    private string Quote(string text) => isRust ? YashQuoting.YashRs(text) : YashQuoting.Yash(text);

    private void WarnOfLosses(Parameter parameter)
    {
        string shell = isRust ? "yash-rs" : "yash";
        Losses.WarnOutsideZsh(
            warn, parameter, shell, Attributes.Casing | Attributes.Tag | Attributes.Reference | Attributes.Arithmetic);
        Losses.Warn(warn, parameter, shell, parameter.Kind == ParameterKind.Integer && !parameter.IsSpecial,
            "integers; it is written as text");
        Losses.Warn(warn, parameter, shell, parameter.Kind == ParameterKind.Association,
            "associative arrays; it is a list of keys and values");
        Losses.Warn(warn, parameter, shell, parameter.Kind == ParameterKind.Array && parameter.Items.IsSparse,
            "sparse arrays; the gaps are closed");
    }
}
