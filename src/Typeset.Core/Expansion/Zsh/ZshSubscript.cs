using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>
/// The first and last position that a subscript selects, counted from 1; a negative one counts from the end.
/// </summary>
internal readonly record struct Bounds(long Start, long End, bool IsRange);

/// <summary>A compiled zsh subscript, which selects from an array, a text or an associative array.</summary>
internal sealed class ZshSubscript(Expander expander, Subscript syntax)
{
    private readonly ZshSubscript? end = syntax.End is null ? null : new(expander, syntax.End);

    public FlagSet Flags { get; } = new(expander, syntax.Flags);

    public bool IsAll => syntax.IsAll;

    /// <summary>Whether, of an associative array, it selects the one element that it names.</summary>
    public bool IsKey => !syntax.IsAll && syntax.Flags.Count == 0;

    /// <summary>Which of r, R, i, I, k and K makes it a search, or NUL.</summary>
    public char Search => Flags.Last("rRiIkK");

    private ArithmeticWord Index => field ??= new(expander, syntax.Index);

    private CompiledWord KeyWord => field ??= new(expander, syntax.Key, isQuoted: true);

    public string Key() => KeyWord.Text();

    public Expanded Select(Expanded value, FlagSet asked)
    {
        if (syntax.IsAll)
        {
            value.IsSeparate |= syntax.Source == "@";
            return value;
        }

        if (!value.IsSet)
        {
            return value;
        }

        Expanded selected = value.Entries is { } entries
            ? SelectEntries(entries, asked)
            : SelectPositions(value, asked);
        selected.IsSeparate = value.IsSeparate;
        selected.KeepsEmpty = value.KeepsEmpty && selected.IsList;
        return selected;
    }

    /// <summary>
    /// What <c>-v</c> asks. Of an array, only the end of a range counts; a part of a text is never set.
    /// </summary>
    public bool FindsIn(Expanded value)
    {
        if (value.Entries is not null)
        {
            Expanded found = Select(value, FlagSet.None(expander));
            return Search == '\0' ? found.IsSet : found.Join("") != "";
        }

        if (value.Items is not { } items)
        {
            return IsAll;
        }

        long last = Resolve(value).End;
        return last == 0 ? Search == 'I' : last <= items.Count && last >= -items.Count;
    }

    public Bounds Resolve(Expanded value)
    {
        if (syntax.IsAll)
        {
            return new(1, -1, IsRange: true);
        }

        (long start, long last) = Position(value, isEnd: false);
        last = end is null ? last : end.Position(value, isEnd: true).Last;
        bool meansFirst = start == 0 && last == 0 && expander.Options[Option.KshZeroSubscript];
        return meansFirst ? new(1, 1, IsRange: end is not null) : new(start, last, IsRange: end is not null);
    }

    /// <summary>What the search looks for; null for a bad pattern, which matches nothing.</summary>
    public Pattern? SearchPattern(bool isWholeKey = false, bool inUnits = false)
    {
        IReadOnlyList<WordPart> parts = (isWholeKey ? syntax.Key : syntax.Index).Parts;
        string source = Flags.Has('e')
            ? Marks.Quote(isWholeKey ? Key() : new CompiledWord(expander, syntax.Index, isQuoted: true).Text())
            : Marks.FromValue(string.Concat(parts.Select(PatternText)));
        return TryCompile(inUnits ? expander.Lengths.InUnits(source) : source);
    }

    private string PatternText(WordPart part) => part switch
    {
        QuotedPart { Text: "{" or "}" } brace => brace.Text,
        QuotedPart quoted => "\\" + quoted.Text,
        _ => Piece.Compile(expander, part, isQuoted: true).Text(),
    };

    private Pattern? TryCompile(string source)
    {
        try
        {
            return expander.CompilePattern(source);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidPattern)
        {
            return null;
        }
    }

    /// <summary>The positions of what one side of the subscript selects, which differ only for a word.</summary>
    private (long First, long Last) Position(Expanded value, bool isEnd)
    {
        bool byWords = !value.IsList && Flags.HasAny("wf");
        if (Search != '\0')
        {
            SubscriptSearch search = new(expander, this);
            if (byWords)
            {
                return search.InWords(value.Text);
            }

            return Twice(value.Items is { } items ? search.InItems(items) : search.InText(value.Text, isEnd));
        }

        if (syntax.Source == "")
        {
            throw Calculator.Bad("empty string");
        }

        long index = Index.Evaluate().Integer;
        index += index is >= 0 and < long.MaxValue && expander.Options[Option.KshArrays] ? 1 : 0;
        return byWords ? new SubscriptSearch(expander, this).Word(value.Text, index) : Twice(index);

        static (long, long) Twice(long position) => (position, position);
    }

    private Expanded SelectPositions(Expanded value, FlagSet asked)
    {
        bool wantsIndex = Search is 'i' or 'I'
            ? !asked.Has('v') || asked.Has('k')
            : asked.Has('k') && !asked.Has('v') && value.IsList;
        Bounds bounds = Resolve(value);
        long size = value.Items?.Count ?? expander.Lengths.Count(value.Text);
        long start = bounds.Start < 0 ? size + bounds.Start + 1 : bounds.Start;
        long last = bounds.End < 0 ? size + bounds.End + 1 : bounds.End;
        if (wantsIndex)
        {
            return bounds.IsRange
                ? throw new TypesetException(ErrorKind.InvalidSubscript, "invalid subscript")
                : Expanded.Of(NumberText.Integer(start > 0 && expander.Options[Option.KshArrays] ? start - 1 : start));
        }

        if (value.Items is not { } items)
        {
            return Expanded.Of(
                bounds is { Start: 0, End: 0 } ? null : expander.Lengths.Slice(value.Text, start - 1, last));
        }

        if (!bounds.IsRange)
        {
            return Expanded.Of(start >= 1 && start <= size ? items[(int)start - 1] : null);
        }

        // A range that starts outside the array is one empty element, unless it is empty by its own bounds.
        if (bounds.Start < -size || (start > size && last > start))
        {
            return Expanded.Of([""]);
        }

        bool isEmpty = start > last || start > size;
        return Expanded.Of(
            isEmpty ? [] : CompiledSlice.Range(items, (int)Math.Max(0, start - 1), (int)Math.Min(size, last)));
    }

    private Expanded SelectEntries(Association entries, FlagSet asked)
    {
        char search = Search;
        bool wantsKeys = asked.Has('k');
        bool wantsValues = asked.Has('v');
        if (search == '\0')
        {
            string key = Key();
            return Expanded.Of(wantsKeys && !wantsValues && entries.ContainsKey(key) ? key : entries.At(key));
        }

        if (!wantsKeys && !wantsValues)
        {
            wantsKeys = search is 'i' or 'I';
            wantsValues = !wantsKeys;
        }

        bool wantsAll = char.IsUpper(search);
        List<string> found = [];
        foreach (KeyValuePair<string, string> entry in HashOrder.Of(entries)
            .Where(EntryTest(search))
            .Take(wantsAll ? int.MaxValue : 1))
        {
            found.AddRange(wantsKeys ? [entry.Key] : []);
            found.AddRange(wantsValues ? [entry.Value] : []);
        }

        return wantsAll || found.Count > 1 ? Expanded.Of(found) : Expanded.Of(found.FirstOrDefault() ?? "");
    }

    private Func<KeyValuePair<string, string>, bool> EntryTest(char search)
    {
        if (search is 'k' or 'K')
        {
            string text = Key();
            return entry => TryCompile(Marks.FromValue(entry.Key))?.IsMatch(text) == true;
        }

        Pattern? pattern = SearchPattern(isWholeKey: true);
        return entry => pattern?.IsMatch(search is 'i' or 'I' ? entry.Key : entry.Value) == true;
    }
}
