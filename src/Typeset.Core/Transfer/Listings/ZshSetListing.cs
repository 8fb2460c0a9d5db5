using System.Text.RegularExpressions;
using Typeset.Core.Options;

namespace Typeset.Core.Transfer.Listings;

/// <summary>The output of zsh's <c>set</c>, which zsh itself cannot read, turned line for line into declarations.</summary>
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
            bool isOwned = OwnedNames.Has(DialectName.Zsh, name) || (value == "" && name is "WATCH" or "watch");
            if (isOwned || value == "")
            {
                lines[i] = "";
                remarks.Add(isOwned
                    ? Remark.Skipped(i + 1, name, "zsh")
                    : Remark.Warning(i + 1, $"set does not show the value of {name}; it is not imported"));
                continue;
            }

            // An empty array has two spaces between its parentheses.
            bool isAssociation = value == "=( )" || value.StartsWith("=( [", StringComparison.Ordinal);
            lines[i] = (isAssociation ? "typeset -A " : "typeset ") + lines[i];
        }

        return source with { Text = string.Join("\n", lines), Dialect = DialectName.Zsh, Remarks = remarks };
    }
}
