using System.Text.RegularExpressions;
using Typeset.Core.Options;

namespace Typeset.Core.Transfer;

/// <summary>The first line of an export, which gives the format's version and the dialect.</summary>
internal static class FileHeader
{
    /// <summary>Not a header that names a format, so that a shell's reader takes it for any comment.</summary>
    public const string DotEnv = "# Written by Typeset in the DotEnv format";

    private const string Start = "# Typeset export, format ";
    private const string Version = "1";
    private const string Unknown =
        $"the header is damaged, or from a later release; this one reads exports of format {Version}";

    private static readonly string[] ShellNames = ["zsh", "bash", "yash", "yash-rs"];

    public static string For(DialectName dialect) => $"{Start}{Version}, dialect {NameOf(dialect)}";

    public static bool IsDotEnv(string text) => text.StartsWith(DotEnv, StringComparison.Ordinal);

    public static string NameOf(DialectName dialect) => ShellNames[(int)dialect];

    public static DialectName? DialectNamed(string name) =>
        Array.IndexOf(ShellNames, name) is >= 0 and int index ? (DialectName)index : null;

    /// <summary>
    /// The dialect, if the text is an export. Blank lines and other comments may have been put above the header.
    /// </summary>
    public static DialectName? Read(string text)
    {
        using StringReader reader = new(text);
        for (int number = 1;
            reader.ReadLine()?.Replace('\u00A0', ' ').Trim() is { } line and ("" or ['#', ..]);
            number++)
        {
            if (line.StartsWith(Start, StringComparison.Ordinal))
            {
                Match fields = Regex.Match(line.Substring(Start.Length), $@"^{Version}, dialect (\S+)$");
                return DialectNamed(fields.Groups[1].Value)
                    ?? throw new TypesetException(ErrorKind.NotSupported, Unknown) { Line = number };
            }
        }

        return null;
    }
}
