using System.Text.RegularExpressions;
using Typeset.Core.Options;

namespace Typeset.Core.Transfer.Listings;

/// <summary>The output of zsh's <c>set</c>, which zsh cannot read, turned line for line into what it can.</summary>
internal static class ZshSetListing
{
    private static readonly Regex Entry = new(@"^'?(?<name>[^'=\s]+)'?(?<value>=.*)?$");

    // It is in order of names, so it starts with the signs.
    public static bool Is(string text) => Regex.IsMatch(text, @"\A\s*!=\d+\n'#'=\d+\n");

    public static Source Translate(Source source)
    {
        string[] lines = source.Text.Split('\n');
        List<Remark> remarks = [];
        for (int i = 0; i < lines.Length; i++)
        {
            if (Entry.Match(lines[i]) is not { Success: true } entry)
            {
                continue;
            }

            (string name, string value) = (entry.Groups["name"].Value, entry.Groups["value"].Value);
            if (IsZshs(name, value))
            {
                lines[i] = "";
                remarks.Add(Remark.Skipped(i + 1, name, "zsh"));
            }
            else if (value == "")
            {
                lines[i] = "";
                remarks.Add(Remark.Warning(i + 1, $"set does not show the value of {name}; it is not imported"));
            }
            else if (value == "=( )" || value.StartsWith("=( [", StringComparison.Ordinal))
            {
                // An empty array has two spaces between its parentheses, and an associative one has one.
                lines[i] = "typeset -A " + lines[i];
            }
        }

        return source with { Text = string.Join("\n", lines), Dialect = DialectName.Zsh, Remarks = remarks };
    }

    // WATCH has no value until its module is loaded.
    private static bool IsZshs(string name, string value) => OwnedNames.Has(DialectName.Zsh, name)
        || OwnedNames.IsStartingValue(DialectName.Zsh, name, value: null, isExported: false)
        || (value == "" && name is "WATCH" or "watch");
}
