namespace Typeset.Core.Options;

/// <summary>
/// An option as one spelling names it. <c>Inverted</c> means that the spelling is on when the option is off.
/// </summary>
internal sealed record NamedOption(string Name, Option Effect, bool Default, bool Inverted = false);

/// <summary>The option names and letters of one shell.</summary>
internal sealed class OptionTable
{
    private static readonly Lazy<OptionTable> Zsh =
        new(() => new(DialectName.Zsh, OptionNames.Zsh, OptionNames.ZshAliases, OptionNames.ZshLetters));

    private static readonly Lazy<OptionTable> ZshAsSh =
        new(() => new(DialectName.Zsh, OptionNames.Zsh, OptionNames.ZshAliases, OptionNames.ZshLettersAsSh));

    private static readonly Lazy<OptionTable> Bash =
        new(() => new(DialectName.Bash, OptionNames.Bash, "", OptionNames.BashLetters));
    private static readonly Lazy<OptionTable> Yash =
        new(() => new(DialectName.Yash, OptionNames.Yash, "", OptionNames.YashLetters));
    private static readonly Lazy<OptionTable> BashShopt =
        new(() => new(DialectName.Bash, OptionNames.BashShopt, "", ""));

    private readonly Dictionary<string, NamedOption> bySpelling = new(StringComparer.Ordinal);
    private readonly bool isExact;

    private OptionTable(DialectName dialect, string names, string aliases, string letters)
    {
        isExact = dialect == DialectName.Bash;
        Entries = [.. Words(names).Select(word => Define(word, ShellOptions.DefaultsOf(dialect)))];
        foreach (KeyValuePair<string, NamedOption> entry in Entries)
        {
            bySpelling[entry.Key] = entry.Value;
        }

        foreach (string[] alias in Words(aliases).Select(word => word.Split('=')))
        {
            bySpelling[alias[0]] = Find(alias[1])!;
        }

        Letters =
        [
            .. Words(letters).Select(word => new KeyValuePair<char, NamedOption>(word[0], Find(word.Substring(2))!)),
        ];
    }

    /// <summary>The names that bash's <c>shopt</c> takes.</summary>
    public static OptionTable Shopt => BashShopt.Value;

    /// <summary>zsh's names, with the letters of SH_OPTION_LETTERS.</summary>
    public static OptionTable WithShLetters => ZshAsSh.Value;

    public IReadOnlyList<KeyValuePair<string, NamedOption>> Entries { get; }

    public IReadOnlyList<KeyValuePair<char, NamedOption>> Letters { get; }

    public static OptionTable Of(DialectName dialect) =>
        dialect switch { DialectName.Zsh => Zsh.Value, DialectName.Bash => Bash.Value, _ => Yash.Value };

    /// <summary>That of <c>set</c>, and any other that the shell has.</summary>
    public static OptionTable[] AllOf(DialectName dialect) =>
        dialect == DialectName.Bash ? [Bash.Value, Shopt] : [Of(dialect)];

    public NamedOption? Find(char letter) => Letters.FirstOrDefault(entry => entry.Key == letter).Value;

    /// <summary>zsh and yash ignore case and underscores, and take "no" in front of any name.</summary>
    public NamedOption? Find(string spelling)
    {
        string name = isExact ? spelling : spelling.Replace("_", "").ToLowerInvariant();
        if (bySpelling.TryGetValue(name, out NamedOption? option) || isExact)
        {
            return option;
        }

        return name.StartsWith("no", StringComparison.Ordinal) && bySpelling.TryGetValue(name.Substring(2), out option)
            ? option with { Inverted = !option.Inverted }
            : null;
    }

    public static string[] Words(string text) => text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static KeyValuePair<string, NamedOption> Define(string word, OptionSet defaults)
    {
        string[] sides = word.TrimStart('+').Split('=');
        string effectName = sides[sides.Length - 1];
        bool hasEffect = Enum.TryParse(effectName.TrimStart('!'), ignoreCase: true, out Option effect);
        bool isOn = hasEffect ? defaults.Has(effect) : word[0] == '+';
        return new(sides[0], new NamedOption(sides[0], effect, isOn, Inverted: effectName[0] == '!'));
    }
}
