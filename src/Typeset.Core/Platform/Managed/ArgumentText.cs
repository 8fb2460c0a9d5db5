using System.Text.RegularExpressions;

namespace Typeset.Core.Platform.Managed;

/// <summary>Arguments as one text, by the rules of Windows' C runtime, which .NET follows on every system.</summary>
internal static class ArgumentText
{
    public static string Join(IEnumerable<string> arguments) => string.Join(" ", arguments.Select(Quote));

    public static bool IsPlain(string argument) => Regex.IsMatch(argument, @"\A[\w/\\:.+-]+\z");

    private static string Quote(string argument) => IsPlain(argument)
        ? argument
        : "\"" + Regex.Replace(argument.Split('\0')[0], @"(\\*)(""|\z)",
            match => match.Groups[1].Value + match.Value.Replace("\"", "\\\"")) + "\"";
}
