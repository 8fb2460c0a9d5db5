using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Bash;

/// <summary>A parameter as each of bash's listings shows it.</summary>
internal sealed class BashParameterPrinter(Action<string> warn)
{
    private const string FlagOrder = "aAinrtxclu";

    /// <summary>A line of <c>set</c>, or of <c>declare</c> without flags.</summary>
    public static string Assignment(Parameter parameter) => parameter.HidesValue
        ? parameter.Name
        : $"{parameter.Name}={(parameter.IsList ? Value(parameter) : BashQuoting.Set(Losses.PlainText(parameter)))}";

    public static string FlagsOf(Parameter parameter)
    {
        Letters letters = AttributeLetters.Of(parameter);
        return letters.Any ? string.Concat(FlagOrder.Where(letters.Has)) : "";
    }

    /// <summary><c>declare -p</c>.</summary>
    public string Command(Parameter parameter) =>
        $"declare -{(FlagsOf(parameter) is { Length: > 0 } flags ? flags : "-")} {Declared(parameter)}";

    /// <summary><c>export -p</c> and <c>readonly -p</c> in POSIX mode.</summary>
    public string Posix(Parameter parameter, string command) =>
        parameter.IsList
            ? $"{command} -{FlagsOf(parameter)[0]} {Declared(parameter)}"
            : $"{command} {Declared(parameter)}";

    private static string Value(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Array =>
            $"({Texts.Join(" ", [.. parameter.Items.Select((item, i) => Element(parameter.Items.IndexAt(i), item))])})",
        ParameterKind.Association =>
            $"({Texts.Join("", BashKeyOrder.Of(parameter.Entries).ConvertAll(key => Entry(parameter, key)))})",
        _ => BashQuoting.Declare(Losses.PlainText(parameter)),
    };

    private static string Element(long index, string item) =>
        $"[{NumberText.Integer(index)}]={BashQuoting.Declare(item)}";

    private static string Entry(Parameter association, string key) =>
        $"[{BashQuoting.Key(key)}]={BashQuoting.Declare(association.Entries[key])} ";

    private string Declared(Parameter parameter)
    {
        Losses.WarnOutsideZsh(warn, parameter, "bash");
        Losses.Warn(warn, parameter, "bash", parameter.Kind == ParameterKind.Association
            && parameter.Entries.ContainsKey(""),
            "empty keys; bash will refuse that entry");
        return parameter is { IsSet: true, HidesValue: false }
            ? $"{parameter.Name}={Value(parameter)}"
            : parameter.Name;
    }
}
