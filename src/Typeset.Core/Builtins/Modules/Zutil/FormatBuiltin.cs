using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Zutil;

/// <summary><c>zformat</c>.</summary>
internal static class FormatBuiltin
{
    public static int Run(Call call)
    {
        if (call.Arguments is not [string option, string name, string text, ..])
        {
            return call.Fail(ErrorKind.InvalidArgument, "not enough arguments");
        }

        List<string> specs = [.. call.Arguments.Skip(3)];
        switch (option)
        {
            case "-a":
                call.Shell.Assign(name, new ListOperand(Align(call, specs, separator: text)));
                return 0;
            case "-f" or "-F" when specs.Find(spec =>
                spec is not [not ('-' or '.' or (>= '0' and <= '9')), ':', ..]) is { } bad:
                return call.Fail(ErrorKind.InvalidArgument, $"invalid argument: {bad}");
            case "-f" or "-F":
                return Fill(call, name, new(call.Shell, text, specs) { TestsLength = option == "-F" });
            default:
                return Switches.Usage(call, $"invalid {(option is ['-', _] ? "option" : "argument")}: {option}");
        }
    }

    private static int Fill(Call call, string name, FormatTemplate template)
    {
        if (template.Fill() is not { } result)
        {
            return call.Fail(ErrorKind.InvalidArgument, "malformed format string");
        }

        call.Shell.Assign(name, result);
        return 0;
    }

    private static List<string> Align(Call call, List<string> specs, string separator)
    {
        List<(string Left, string Right)> rows = [.. specs.Select(Split)];
        int width = rows.Where(row => row.Right != "").Select(row => Characters.Count(row.Left)).DefaultIfEmpty().Max();
        return [.. rows.Select(row => row.Right == "" ? row.Left : Join(row.Left, row.Right))];

        string Join(string left, string right)
        {
            call.Process.Checkpoint();
            return Texts.Join("", [left, new string(' ', width - Characters.Count(left)), separator, right]);
        }
    }

    private static (string Left, string Right) Split(string spec)
    {
        int colon = 0;
        while (colon < spec.Length && spec[colon] != ':')
        {
            colon += spec[colon] == '\\' && colon + 1 < spec.Length ? 2 : 1;
        }

        return (Pattern.Unescape(spec.Substring(0, colon)), colon < spec.Length ? spec.Substring(colon + 1) : "");
    }
}
