using System.Text.RegularExpressions;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Pairs;

/// <summary>
/// Reads <c>NAME=rest of line</c>, in which nothing is quoted or expanded: the output of printenv, <c>env -0</c> and
/// <c>cmd /c set</c>, Docker's <c>--env-file</c>, and GITHUB_ENV with its <c>NAME&lt;&lt;END</c> blocks.
/// </summary>
internal sealed class LiteralParser
{
    private static readonly Regex Start = new(@"^(?<name>[^\s=<#\p{C}]+)(?:=|(?<block><<)(?=\S))");

    // What a system or a shell puts into every environment, and nobody into a file of settings.
    private static readonly Regex DumpMarks = new(
        @"^(?:(?<name>PATH|PWD|OLDPWD|_)=/(?!.*\$\{?PATH)|(?<name>SHLVL)=\d|(?<name>PATHEXT)=\."
        + @"|(?<name>Path|ComSpec|SystemRoot|windir)=[A-Za-z]:\\)",
        RegexOptions.Multiline);

    private readonly string[] lines;
    private readonly int[] offsets;
    private readonly bool isDump;
    private int index;

    private LiteralParser(string text)
    {
        isDump = IsDump(text);
        string lineEnd = text.IndexOf('\n') < 0 ? "\r" : "\r?\n";
        lines = Regex.Split(text, lineEnd);
        offsets = [0, .. Regex.Matches(text, lineEnd).Cast<Match>().Select(end => end.Index + end.Length)];
    }

    private int EndOfLine => offsets[index] + lines[index].Length;

    /// <summary>The span of a pair takes in its = sign, or all of its block.</summary>
    public static IEnumerable<Pair> Parse(string text) =>
        HasRecords(text) ? Records(text) : new LiteralParser(text).Pairs();

    /// <summary>Whether it is a process's whole environment, and not a shell's <c>set</c>, which has quotes.</summary>
    public static bool IsDump(string text) => HasRecords(text)
        || (Start.IsMatch(text) && MarksIn(text) > 1 && !Regex.IsMatch(text, @"^IFS=\$?'", RegexOptions.Multiline));

    public static bool StartsBlock(string line) => Regex.IsMatch(line, @"^(?!cat<)[\w.-]+<<[^\s'""]+$");

    private static int MarksIn(string text) =>
        DumpMarks.Matches(text).Cast<Match>().Select(mark => mark.Groups["name"].Value).Distinct().Count();

    private static bool HasRecords(string text) => text.EndsWith("\0", StringComparison.Ordinal);

    private static IEnumerable<Pair> Records(string text) => text.Split('\0')
        .Select((record, index) => (Number: index + 1, Parts: record.Split(['='], 2)))
        .Where(record => record.Parts is not [""])
        .Select(record => record.Parts is [not "" and string name, string value]
            ? new Pair(record.Number, name) { Value = value }
            : Misfit(record.Number, ""));

    private static Pair Misfit(int line, string advice) =>
        new(line, null) { Fault = new(ErrorKind.NotData, $"the line is not NAME=value{advice}") };

    private IEnumerable<Pair> Pairs()
    {
        for (string? previous = null; index < lines.Length; index++)
        {
            string line = lines[index].TrimStart().TrimStart('\uFEFF');

            // cmd keeps each drive's folder under a name such as =C:.
            if (line is not ("" or ['#', ..] or ['=', _, ':', '=', ..]))
            {
                int start = EndOfLine - line.Length;
                Pair pair = ReadPair(line, previous);
                previous = pair.Value is null ? previous : pair.Name;
                yield return pair with { Span = (start + (pair.Name?.Length ?? 0), EndOfLine) };
            }
        }
    }

    private bool StartsPair(int at) => lines[at].TrimStart().TrimStart('\uFEFF') is var line
        && Start.IsMatch(line)
        && !Pair.EndsBase64(line, followsStray: at > 0 && Regex.IsMatch(lines[at - 1], "^[A-Za-z0-9+/]+$"));

    private Pair ReadPair(string line, string? previous)
    {
        Match start = Start.Match(line);
        if (!StartsPair(index))
        {
            string orElse = $"; if it goes on with the value of {previous}, dump with env -0 or write {previous}<<END";
            return Names.IsIdentifier(line) ? new(index + 1, line) : Misfit(index + 1, previous is null ? "" : orElse);
        }

        Pair pair = new(index + 1, start.Groups["name"].Value) { Value = line.Substring(start.Length) };
        return start.Groups["block"].Success ? ReadBlock(pair, delimiter: pair.Value!)
            : isDump ? WithFurtherLines(pair)
            : pair;
    }

    private Pair ReadBlock(Pair pair, string delimiter)
    {
        int first = index + 1;
        int end = Array.IndexOf(lines, delimiter, first);
        index = end < 0 ? lines.Length - 1 : end;
        return end < 0
            ? pair with { Fault = new(ErrorKind.InvalidSyntax, "no line ends the block that starts with <<") }
            : pair with { Value = string.Join("\n", lines, first, end - first) };
    }

    // printenv writes the newlines of a value as they are.
    private Pair WithFurtherLines(Pair pair)
    {
        int first = index + 1;
        for (int next = first; next < lines.Length && !(Start.IsMatch(lines[next]) && StartsPair(next)); next++)
        {
            index = lines[next].Trim() == "" ? index : next;
        }

        int count = index + 1 - first;
        return count == 0 ? pair : pair with
        {
            Value = $"{pair.Value}\n{string.Join("\n", lines, first, count)}",
            Doubt = "the lines after it are taken for the rest of its value; env -0 writes a dump that leaves no doubt",
        };
    }
}
