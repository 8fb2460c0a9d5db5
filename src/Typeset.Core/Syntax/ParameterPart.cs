namespace Typeset.Core.Syntax;

/// <summary><c>$name</c> or <c>${...}</c>.</summary>
internal sealed record ParameterPart : WordPart
{
    /// <summary>Empty when there is an <see cref="Inner"/> expansion, or no name at all.</summary>
    public string Name { get; set; } = "";

    public WordPart? Inner { get; set; }

    public IReadOnlyList<Subscript> Subscripts { get; set; } = [];

    public IReadOnlyList<Flag> Flags { get; set; } = [];

    public Operation? Operation { get; set; }

    /// <summary><c>${#name}</c>.</summary>
    public bool IsLength { get; set; }

    /// <summary><c>${+name}</c>.</summary>
    public bool TestsExistence { get; set; }

    /// <summary>bash's <c>${!name}</c>.</summary>
    public bool IsIndirect { get; set; }

    /// <summary><c>=</c> or <c>==</c>, which override SH_WORD_SPLIT.</summary>
    public bool? Splits { get; set; }

    /// <summary><c>~</c> or <c>~~</c>, which override GLOB_SUBST.</summary>
    public bool? Globs { get; set; }

    /// <summary><c>^</c> or <c>^^</c>, which override RC_EXPAND_PARAM.</summary>
    public bool? Distributes { get; set; }

    /// <summary>POSIX's <c>$name</c>, which letters after it would lengthen.</summary>
    public bool IsUnbraced { get; set; }

    /// <summary>The subscripts and modifiers of a form without braces, which KSH_ARRAYS makes ordinary text.</summary>
    public string? UnbracedTail { get; set; }

    public bool IsBare => Inner is null && Flags.Count == 0 && Operation is null && !IsLength && !TestsExistence
        && !IsIndirect
        && Splits is null && Globs is null && Distributes is null;
}

/// <summary>A letter in the parentheses of an expansion or a subscript.</summary>
/// <param name="HasEscapes">It follows the <c>p</c> flag.</param>
internal sealed record Flag(char Letter, IReadOnlyList<string> Arguments, bool HasEscapes);

/// <summary>
/// What is between the brackets. After a comma comes <see cref="End"/>, unless the parameter is associative.
/// </summary>
internal sealed record Subscript(IReadOnlyList<Flag> Flags, Word Index, Subscript? End, string Source)
{
    public bool IsAll => Source is "@" or "*";

    /// <summary>All that follows the flags, commas too.</summary>
    public Word Key
    {
        get
        {
            if (End is null)
            {
                return Index;
            }

            string endFlags = End.Source.Substring(0, End.Source.Length - End.Index.Source.Length);
            return new([.. Index.Parts, new LiteralPart("," + endFlags), .. End.Index.Parts], Source);
        }
    }
}

internal abstract record Operation;

/// <summary><c>-</c>, <c>+</c>, <c>=</c> or <c>?</c>.</summary>
/// <param name="Colons">1 if an empty value counts as unset; 2 for <c>::=</c>, which always assigns.</param>
internal sealed record Fallback(char Sign, int Colons, Word Word) : Operation;

/// <summary><c>#</c>, <c>##</c>, <c>%</c> or <c>%%</c>.</summary>
internal sealed record Trim(bool FromEnd, bool Longest, Word Pattern) : Operation;

/// <summary><c>:#</c>.</summary>
internal sealed record Filter(Word Pattern) : Operation;

internal sealed record Replace(bool All, bool AtStart, bool AtEnd, Word Pattern, Word Replacement) : Operation;

internal sealed record Slice(Word Offset, Word? Length) : Operation;

/// <summary><c>:|</c>, <c>:*</c>, <c>:^</c> or <c>:^^</c> with another array.</summary>
internal sealed record Combine(string Sign, string Other) : Operation;

/// <summary>bash's <c>^</c>, <c>,</c> or <c>~</c>, doubled for every character.</summary>
internal sealed record ChangeCase(char Sign, bool All, Word Pattern) : Operation;

/// <summary>bash's <c>@Q</c> and its kin.</summary>
internal sealed record Transform(char Letter) : Operation;

/// <summary>bash's <c>${!prefix@}</c> or <c>${!prefix*}</c>.</summary>
internal sealed record NamesWithPrefix(bool Separate) : Operation;

internal sealed record Modify(IReadOnlyList<Modifier> Modifiers) : Operation;

/// <summary>One history-style modifier, such as <c>:t2</c> or <c>:gs/a/b/</c>.</summary>
internal sealed record Modifier(char Letter)
{
    public int Count { get; init; }

    public bool IsGlobal { get; init; }

    /// <summary>
    /// After <c>f</c> or <c>F</c>: the most times to apply it, or "-1" for as long as it changes anything.
    /// </summary>
    public string? Repeats { get; init; }

    /// <summary>After <c>w</c> or <c>W</c>: what separates the words that it applies to; empty for blanks.</summary>
    public string? WordSeparator { get; init; }

    public Word From { get; init; } = Word.Empty;

    /// <summary>The pieces of the replacement, between which the match goes.</summary>
    public IReadOnlyList<Word> To { get; init; } = [];
}
