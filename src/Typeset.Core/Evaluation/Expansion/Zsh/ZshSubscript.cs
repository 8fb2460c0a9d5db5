using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion.Zsh;

/// <summary>The first and last position that a subscript selects, counted from 1; a negative one counts from the end.</summary>
internal readonly record struct Bounds(long Start, long End, bool IsRange);

/// <summary>A compiled zsh subscript, which selects from an array, a text or an associative array.</summary>
internal sealed class ZshSubscript(Shell shell, Subscript syntax)
{
    private readonly ZshSubscript? end = syntax.End is null ? null : new(shell, syntax.End);

    public FlagSet Flags { get; } = new(shell, syntax.Flags);

    public bool IsAll => syntax.IsAll;

    /// <summary>Which of r, R, i, I, k and K makes it a search, or NUL.</summary>
    public char Search => Flags.Last("rRiIkK");

    private ArithmeticWord Index => field ??= new(shell, syntax.Index);

    private CompiledWord KeyWord => field ??= new(shell, syntax.Key, isQuoted: true);

    public static IReadOnlyList<string> Range(IReadOnlyList<string> items, int start, int end) =>
        end <= start ? [] : items is IndexedArray array ? array.Slice(start, end - start) : [.. items.Skip(start).Take(end - start)];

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

        Expanded selected = value.Entries is { } entries ? SelectEntries(entries, asked) : SelectPositions(value, asked);
        (selected.IsSeparate, selected.KeepsEmpty) = (value.IsSeparate, value.KeepsEmpty && selected.IsList);
        return selected;
    }

    public Bounds Resolve(Expanded value)
    {
        if (syntax.IsAll)
        {
            return new(1, -1, IsRange: true);
        }

        (long start, long last) = Position(value, isEnd: false);
        last = end is null ? last : end.Position(value, isEnd: true).Last;
        return start == 0 && last == 0 && shell.Options[Option.KshZeroSubscript] ? new(1, 1, end is not null) : new(start, last, end is not null);
    }

    /// <summary>Tells whether a text is what the search looks for. A bad pattern matches nothing.</summary>
    public Pattern? SearchPattern(bool isWholeKey = false)
    {
        IReadOnlyList<WordPart> parts = (isWholeKey ? syntax.Key : syntax.Index).Parts;
        string source = Flags.Has('e')
            ? Marks.Quote(isWholeKey ? Key() : new CompiledWord(shell, syntax.Index, isQuoted: true).Text())
            : Marks.FromValue(string.Concat(parts.Select(PatternText)));
        return TryCompile(source);
    }

    private string PatternText(WordPart part) =>
        part is QuotedPart quoted ? quoted.Text is "{" or "}" ? quoted.Text : "\\" + quoted.Text : Piece.Compile(shell, part, isQuoted: true).Text();

    private Pattern? TryCompile(string source)
    {
        try
        {
            return shell.CompilePattern(source);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidPattern)
        {
            return null;
        }
    }

    /// <summary>The positions of what one side of the subscript selects, which differ only for a word.</summary>
    private (long First, long Last) Position(Expanded value, bool isEnd)
    {
        bool byWords = !value.IsList && Flags.Last("wf") != '\0';
        if (Search != '\0')
        {
            return byWords ? new SubscriptSearch(shell, this).InWords(value.Text)
                : value.Items is { } items ? Twice(new SubscriptSearch(shell, this).InItems(items))
                : Twice(new SubscriptSearch(shell, this).InText(value.Text, isEnd));
        }

        long index = syntax.Source == "" ? throw Arithmetic.Calculator.Bad("empty string") : Index.Evaluate().Integer;
        index += index is >= 0 and < long.MaxValue && shell.Options[Option.KshArrays] ? 1 : 0;
        return byWords ? new SubscriptSearch(shell, this).Word(value.Text, index) : Twice(index);

        static (long, long) Twice(long position) => (position, position);
    }

    private Expanded SelectPositions(Expanded value, FlagSet asked)
    {
        bool wantsIndex = Search is 'i' or 'I' ? !asked.Has('v') || asked.Has('k') : asked.Has('k') && !asked.Has('v') && value.IsList;
        Bounds bounds = Resolve(value);
        long size = value.Items?.Count ?? shell.Runtime.Lengths.Count(value.Text);
        long start = bounds.Start < 0 ? size + bounds.Start + 1 : bounds.Start;
        long last = bounds.End < 0 ? size + bounds.End + 1 : bounds.End;
        if (wantsIndex)
        {
            return bounds.IsRange
                ? throw new TypesetException(ErrorKind.InvalidSubscript, "invalid subscript")
                : Expanded.Of(NumberText.Integer(start > 0 && shell.Options[Option.KshArrays] ? start - 1 : start));
        }

        if (value.Items is not { } items)
        {
            return Expanded.Of(bounds is { Start: 0, End: 0 } ? null : shell.Runtime.Lengths.Slice(value.Text, start - 1, last));
        }

        // A range that starts outside the array is one empty element, unless it is empty by its own bounds.
        return !bounds.IsRange ? Expanded.Of(start >= 1 && start <= size ? items[(int)start - 1] : null)
            : bounds.Start < -size || (start > size && last > start) ? Expanded.Of([""])
            : Expanded.Of(start > last || start > size ? [] : Range(items, (int)Math.Max(0, start - 1), (int)Math.Min(size, last)));
    }

    private Expanded SelectEntries(Association entries, FlagSet asked)
    {
        (char search, bool wantsKeys, bool wantsValues) = (Search, asked.Has('k'), asked.Has('v'));
        if (search == '\0')
        {
            string key = Key();
            return Expanded.Of(wantsKeys && !wantsValues && entries.ContainsKey(key) ? key : entries.At(key));
        }

        (wantsKeys, wantsValues) = wantsKeys || wantsValues ? (wantsKeys, wantsValues) : (search is 'i' or 'I', search is not ('i' or 'I'));
        List<string> found = [];
        foreach (KeyValuePair<string, string> entry in entries.ToList().Where(EntryTest(search)).Take(char.IsUpper(search) ? int.MaxValue : 1))
        {
            found.AddRange(wantsKeys && wantsValues ? [entry.Key, entry.Value] : [wantsKeys ? entry.Key : entry.Value]);
        }

        return char.IsUpper(search) || found.Count > 1 ? Expanded.Of(found) : Expanded.Of(found.FirstOrDefault() ?? "");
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
