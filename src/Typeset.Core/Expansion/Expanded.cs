using Typeset.Core.Parameters;

namespace Typeset.Core.Expansion;

/// <summary>A value on its way through a parameter expansion: one text or a list.</summary>
internal sealed class Expanded
{
    public string Text { get; private set; } = "";

    public IReadOnlyList<string>? Items
    {
        get => field ??= Entries is null ? null : HashOrder.ValuesOf(Entries);
        private set;
    }

    /// <summary>While the value is still a whole associative array.</summary>
    public Association? Entries { get; private set; }

    public bool IsSet { get; set; } = true;

    /// <summary>Its elements stay apart within double quotes, as those of <c>$@</c> do.</summary>
    public bool IsSeparate { get; set; }

    /// <summary>Its empty elements are words even outside double quotes.</summary>
    public bool KeepsEmpty { get; set; }

    /// <summary>Its empty elements are dropped even within double quotes.</summary>
    public bool DropsEmpty { get; set; }

    /// <summary>It has been split into fields, and must not be split again.</summary>
    public bool IsSplit { get; set; }

    /// <summary>White space at that edge parted it from the text beside it.</summary>
    public bool BreaksBefore { get; set; }

    public bool BreaksAfter { get; set; }

    /// <summary>It came from a word with unquoted wildcards, and is still a pattern.</summary>
    public bool IsPattern { get; set; }

    /// <summary>
    /// After zsh's <c>(~j:|:)</c>: the list is one word, joined by this, and only this acts as a pattern.
    /// </summary>
    public string? PatternJoiner { get; set; }

    public bool IsList => Entries is not null || Items is not null;

    public int Count => Entries?.Count ?? Items?.Count ?? 1;

    public IReadOnlyList<string> AsItems => Items ?? [Text];

    public static Expanded Unset() => new() { IsSet = false };

    public static Expanded Of(string? text) => new() { Text = text ?? "", IsSet = text is not null };

    public static Expanded Of(IReadOnlyList<string> items) => new() { Items = items };

    public static Expanded Of(Association entries) => new() { Entries = entries };

    public Expanded Become(string text) => Become(text, null);

    public Expanded Become(IReadOnlyList<string> items) => Become("", items);

    /// <summary>Takes what is left of its elements or its text, and stays a list or a text.</summary>
    public Expanded Keep(List<string> kept) => IsList ? Become(kept) : Become(kept.FirstOrDefault() ?? "");

    public string Join(string joiner) => Items is { } items ? Texts.Join(PatternJoiner ?? joiner, items) : Text;

    /// <summary>Changes the text, or each element.</summary>
    public Expanded Map(Expander expander, Func<string, string> change)
    {
        if (!IsList)
        {
            return Become(change(Text));
        }

        string[] changed = [.. Items!];
        for (int i = 0; i < changed.Length; i++)
        {
            expander.Checkpoint();
            changed[i] = change(changed[i]);
        }

        return Become(changed);
    }

    /// <summary>The same, for a change that in the C locale acts on bytes.</summary>
    public Expanded MapUnits(Expander expander, Func<string, string> change) =>
        Map(expander, expander.Lengths.ByUnits(change));

    private Expanded Become(string text, IReadOnlyList<string>? items)
    {
        Text = text;
        Items = items;
        Entries = null;
        IsSet = true;
        return this;
    }
}
