using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Typeset.Core.Options;

namespace Typeset.Core.Tests.Options;

/// <summary>An option that can be set either acts, or the manual says that it does not.</summary>
public partial class InertOptionTests
{
    [Theory]
    [InlineData(DialectName.Zsh, "zsh")]
    [InlineData(DialectName.Bash, "bash")]
    [InlineData(DialectName.Yash, "yash")]
    internal void The_manual_lists_just_the_options_that_do_nothing(DialectName dialect, string heading)
    {
        IEnumerable<string> inert =
            from table in OptionTable.AllOf(dialect)
            from entry in table.Entries
            where entry.Value.Effect == Option.None
            select entry.Key;
        IEnumerable<string> listed = File.ReadLines(Path.Combine(Root(), "docs", "options.md"))
            .SkipWhile(line => line != $"### {heading}")
            .Skip(1)
            .TakeWhile(line => !line.StartsWith('#'))
            .SelectMany(line =>
                FirstCell().Match(line).Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal(inert.Order(StringComparer.Ordinal), listed.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Some_code_asks_for_every_option_that_is_said_to_act()
    {
        HashSet<string> asked =
        [
            .. from file in Directory.GetFiles(
                Path.Combine(Root(), "src", "Typeset.Core"), "*.cs", SearchOption.AllDirectories)
               where Path.GetFileName(Path.GetDirectoryName(file)) != "Options"
               from question in Question().Matches(File.ReadAllText(file))
               select question.Groups[1].Value,
        ];

        // The last acts on the options themselves.
        Assert.Empty(Enum.GetNames<Option>().Except([nameof(Option.None), .. asked, nameof(Option.ShOptionLetters)]));
    }

    private static string Root([CallerFilePath] string thisFile = "") =>
        Path.Combine(Path.GetDirectoryName(thisFile)!, "..", "..", "..");

    [GeneratedRegex(@"^\| `([^`]+)` \|")]
    private static partial Regex FirstCell();

    [GeneratedRegex(@"\bOption\.(\w+)")]
    private static partial Regex Question();
}
