namespace Typeset.Core.Builtins.Modules.Zutil;

/// <summary>One use of an option on a command line.</summary>
internal sealed record OptionUse(OptionSpec Spec, string? Argument)
{
    public IEnumerable<string> Elements =>
        Spec.Argument == OptionArgument.Separate ? [Spec.Word, Argument ?? ""] : [Spec.Word + Argument];
}

/// <summary>Finds the described options in a command line, for <c>zparseopts</c>.</summary>
internal sealed class OptionScanner(List<OptionSpec> specs, IReadOnlyList<string> words)
{
    private int next;

    /// <summary>-E: it goes on past what is not described.</summary>
    public bool SkipsOthers { get; init; }

    /// <summary>-F: an option that is not described is a failure.</summary>
    public bool RefusesOthers { get; init; }

    public List<OptionUse> Uses { get; } = [];

    /// <summary>The words that were not taken.</summary>
    public List<string> Rest { get; } = [];

    public void Scan()
    {
        while (next < words.Count)
        {
            string word = words[next++];
            if (word is ['-', _, ..] and not "--" && (TakeWhole(word) || TakeLetters(word)))
            {
                continue;
            }

            bool endsOptions = word is "-" or "--";
            if (SkipsOthers || !endsOptions)
            {
                Rest.Add(word);
            }

            if (endsOptions || !SkipsOthers)
            {
                break;
            }
        }

        Rest.AddRange(words.Skip(next));
    }

    private bool TakeWhole(string word)
    {
        if (specs.FindLast(spec => spec.Matches(word)) is not { } found)
        {
            return false;
        }

        Take(found, word.Substring(found.Word.Length));
        return true;
    }

    // As in zsh, the letters before one that is not described still count.
    private bool TakeLetters(string word)
    {
        for (int i = 1; i < word.Length; i++)
        {
            string option = $"-{word[i]}";
            if (specs.Find(spec => spec.Word == option) is not { } found)
            {
                string shown = word[1] == '-' ? word : option;
                return RefusesOthers
                    ? throw new TypesetException(ErrorKind.InvalidOption, $"bad option: {shown}")
                    : false;
            }

            if (found.Argument != OptionArgument.None)
            {
                Take(found, word.Substring(i + 1));
                break;
            }

            Take(found, attached: "");
        }

        return true;
    }

    private void Take(OptionSpec spec, string attached)
    {
        string? following = next < words.Count ? words[next] : null;
        Uses.Add(new(spec, spec.Argument switch
        {
            OptionArgument.None => null,
            _ when attached != "" => attached,
            OptionArgument.Optional when following is null or ['-', ..] => null,
            _ when following is not null => words[next++],
            _ => throw new TypesetException(ErrorKind.InvalidOption, $"missing argument for option: {spec.Word}"),
        }));
    }
}
