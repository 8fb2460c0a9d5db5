using System.Globalization;
using System.Text.RegularExpressions;
using Typeset.Core.Options;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Scripts;

internal sealed record ScriptCase(DialectName Dialect, string Script, Outcome Expected);

/// <summary>
/// The files in Cases, whose extension is the dialect. A case is "### title", the script, "--- output" and the output.
/// That line may go on with ", status 1", ", error" (something was written to descriptor 2) and ", no newline".
/// A file with ".unreplayed" in its name is for a version of the shell that cannot be installed.
/// </summary>
internal static partial class ScriptTable
{
    private const string CaseLayout = @"^### (?<title>[^\n]+)\n(?<script>.*?)"
        + @"^--- output(, status (?<status>\d+))?(?<error>, error)?(?<cut>, no newline)?\n"
        + @"(?<output>.*?)(?=^### |\z)";

    public static readonly Dictionary<string, ScriptCase> Cases =
        Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Scripts", "Cases"))
            .SelectMany(CasesIn)
            .ToDictionary();

    public static TheoryData<string> ToReplayIn(DialectName dialect) =>
    [
        .. Cases.Keys.Where(name =>
            Cases[name].Dialect == dialect && !name.Contains(".unreplayed.", StringComparison.Ordinal)),
    ];

    private static IEnumerable<(string Name, ScriptCase Case)> CasesIn(string file) => Layout()
        .Matches(File.ReadAllText(file))
        .Select(match => ($"{Path.GetFileName(file)}: {match.Groups["title"]}", Read(file, match.Groups)));

    private static ScriptCase Read(string file, GroupCollection parts) => new(
        Enum.Parse<DialectName>(Path.GetExtension(file)[1..], ignoreCase: true),
        parts["script"].Value,
        new Outcome(
            parts["cut"].Success ? parts["output"].Value[..^1] : parts["output"].Value,
            parts["status"].Success ? int.Parse(parts["status"].Value, CultureInfo.InvariantCulture) : 0,
            parts["error"].Success));

    [GeneratedRegex(CaseLayout, RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Layout();
}
