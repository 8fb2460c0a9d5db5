namespace Typeset.Core.Text;

/// <summary>How yash and yash-rs quote a value that they print.</summary>
internal static class YashQuoting
{
    public static string Yash(string text) => text.Length == 0
        ? "''"
        : string.Join("\\'", text.Split('\'').Select(part => part.All(IsPlainInYash) ? part : "'" + part + "'"));

    public static string YashRs(string text) =>
        IsPlainInYashRs(text) ? text : text.IndexOf('\'') < 0 ? "'" + text + "'" : ZshQuoting.Double(text);

    private static bool IsPlainInYash(char c) => c is '-' or '.' or '/' or '_' || Characters.IsAlphanumeric(c);

    private static bool IsPlainInYashRs(string text) =>
        text.Length > 0
        && text[0] is not ('#' or '~')
        && !text.Any(c => char.IsWhiteSpace(c) || ";&|()<>$`\\\"'=*?".IndexOf(c) >= 0)
        && !text.Contains(":~")
        && !HasPair(text, '{', '}')
        && !HasPair(text, '[', ']');

    private static bool HasPair(string text, char open, char close) =>
        text.IndexOf(open) is >= 0 and var start && text.IndexOf(close, start) >= 0;
}
