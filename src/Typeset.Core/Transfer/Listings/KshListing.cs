using System.Text;
using System.Text.RegularExpressions;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Listings;

/// <summary>
/// The output of ksh93's <c>typeset -p</c> and <c>export -p</c>, turned line for line into declarations that Typeset's
/// dialects have. Its arrays and references are bash's, and its floats, bases and padding are zsh's.
/// </summary>
internal static class KshListing
{
    private const string Flags = @"(?: -(?<letter>[A-Za-z])(?: (?<number>\d{1,9}))?)*";

    // A declaration without a value is listed as its flags alone, with no name and no newline.
    private static readonly Regex Entry = new(
        @"^(?>typeset(?: -[A-Za-z](?: \d+)?)* (?=typeset ))*"
        + $@"(?:typeset{Flags} )?(?<operand>(?<name>\w+)(?<value>=.*)?)$");

    private static readonly Regex Signs = new(
        @"^typeset (?:-n KSH_VERSION=\.sh\.|(?:-[xrt] ){0,3}(?:-[lsu] -[iE] |-Z \d+ -[LR] \d|-i \d+ \w+=\d+#))",
        RegexOptions.Multiline);

    private static readonly Regex Owned = new(
        @"^(?:(?:KSH_VERSION|JOBMAX|_AST_FEATURES)=|(?:ENV=.*/\.kshrc'?|FCEDIT=ed|PS3='#\? '|SHELL=/bin/sh|TMOUT=0)$)");

    private static readonly Regex Escape = new(@"\\(?:(?<kind>[xu])\[(?<digits>[0-9A-Fa-f]{1,8})\]|.)");

    public static bool Is(string text) => Signs.IsMatch(text);

    /// <summary>
    /// Spells <c>\x[e9]</c> and <c>\u[20ac]</c> as the other shells do, to which the brackets are text.
    /// </summary>
    public static string WithCommonEscapes(string text)
    {
        if (!text.Contains(@"\x[") && !text.Contains(@"\u["))
        {
            return text;
        }

        StringBuilder result = new();
        for (int offset = 0, end; offset < text.Length; offset = end)
        {
            end = Skeleton.SkipPiece(text, offset) is var next and not QuoteScanner.Unfinished ? next : text.Length;
            string piece = text.Substring(offset, end - offset);
            result.Append(piece is ['$', '\'', ..] ? Escape.Replace(piece, Respell) : piece);
        }

        return result.ToString();
    }

    /// <summary>A text for each of the two dialects, in which the other's lines are blank.</summary>
    public static Source[] Translate(Source source)
    {
        string[] forBash = source.Text.Split('\n');
        string[] forZsh = new string[forBash.Length];
        List<Remark> remarks = [];
        for (int i = 0; i < forBash.Length; i++)
        {
            if (Entry.Match(forBash[i]) is not { Success: true } entry)
            {
                continue;
            }

            (string name, string operand) = (entry.Groups["name"].Value, entry.Groups["operand"].Value);
            string letters = string.Concat(entry.Groups["letter"].Captures.Cast<Capture>());
            forBash[i] = "";
            if (Owned.IsMatch(operand) && (!letters.Contains('x') || name[0] == '_'))
            {
                remarks.Add(Remark.Skipped(i + 1, name, "ksh"));
            }
            else if (Lack(letters, entry.Groups["value"].Value) is { } lack)
            {
                remarks.Add(Remark.Warning(i + 1, $"{name} is {lack}, which Typeset lacks; it is not imported"));
            }
            else
            {
                string? format = ZshFormat(letters, entry.Groups["number"].Value);
                (format is null ? forBash : forZsh)[i] = $"typeset -g{CommonFlags(letters)}{format} {operand}";
            }
        }

        return
        [
            source with { Text = string.Join("\n", forBash), Dialect = DialectName.Bash, Remarks = remarks },
            source with { Text = string.Join("\n", forZsh), Dialect = DialectName.Zsh, Remarks = [] },
        ];
    }

    private static string Respell(Match escape) => (escape.Groups["kind"].Value, escape.Groups["digits"].Value) switch
    {
        ("", _) => escape.Value,
        ("x", { Length: <= 2 } digits) => @"\x" + digits.PadLeft(2, '0'),
        (_, var digits) => @"\U" + digits.PadLeft(8, '0'),
    };

    private static string? Lack(string letters, string value) =>
        letters.Contains('C') ? "a compound variable"
        : letters.Contains('X') ? "a hexadecimal float"
        : Regex.IsMatch(new Skeleton(value).Text, @"^=\(.*\(") ? "an array of arrays"
        : null;

    // Beside a number's flag, -l and -u give its size and its sign.
    private static string CommonFlags(string letters) =>
        string.Concat(letters.Where((letters.Any("iEF".Contains) ? "aAirtx" : "aAlnrtux").Contains));

    /// <summary>The flag for what only zsh has, or null. An array's elements are listed formatted.</summary>
    private static string? ZshFormat(string letters, string number) =>
        letters.Any("aA".Contains) ? null
        : "EFLZR".FirstOrDefault(letters.Contains) is not '\0' and char letter ? $" -{letter}{number}"
        : letters.Contains('i') && int.TryParse(number, out int radix) && radix <= 36 ? $" -i{number}"
        : null;
}
