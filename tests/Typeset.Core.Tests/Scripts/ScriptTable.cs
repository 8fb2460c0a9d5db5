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
internal static class ScriptTable
{
    private const string CaseLayout = @"^### (?<title>[^\n]+)\n(?<script>.*?)"
        + @"^--- output(, status (?<status>\d+))?(?<error>, error)?(?<cut>, no newline)?\n"
        + @"(?<output>.*?)(?=^### |\z)";

    private static readonly Dictionary<string, DialectName> Dialects = new()
    {
        [".zsh"] = DialectName.Zsh,
        [".bash"] = DialectName.Bash,
        [".yash"] = DialectName.Yash,
        [".yashrs"] = DialectName.YashRs,
    };

    public static readonly Dictionary<string, ScriptCase> Cases =
        Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Scripts", "Cases"))
            .SelectMany(CasesIn)
            .ToDictionary(entry => entry.Name, entry => entry.Case);

    private static IEnumerable<(string Name, ScriptCase Case)> CasesIn(string file) =>
        from Match match in Regex.Matches(
            File.ReadAllText(file), CaseLayout, RegexOptions.Multiline | RegexOptions.Singleline)
        select ($"{Path.GetFileName(file)}: {match.Groups["title"]}", Read(file, match.Groups));

    private static ScriptCase Read(string file, GroupCollection parts) => new(
        Dialects[Path.GetExtension(file)],
        parts["script"].Value,
        new Outcome(
            parts["cut"].Success ? parts["output"].Value.Remove(parts["output"].Length - 1) : parts["output"].Value,
            parts["status"].Success ? int.Parse(parts["status"].Value, CultureInfo.InvariantCulture) : 0,
            parts["error"].Success));
}
