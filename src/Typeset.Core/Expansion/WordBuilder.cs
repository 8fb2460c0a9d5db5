using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Expansion;

/// <summary>How much of a stretch of text is open to the expansions that come after substitution.</summary>
internal enum Force : byte
{
    /// <summary>None of it, and it makes a word even when empty.</summary>
    Quoted,

    /// <summary>None of it.</summary>
    Plain,

    /// <summary>It came from a value and acts as a pattern, but its braces are text.</summary>
    Pattern,

    /// <summary>All of it: it stood unquoted in the script.</summary>
    Source,
}

/// <summary>Puts the pieces of one word together into fields.</summary>
internal sealed class WordBuilder(Expander expander)
{
    private const int FieldsBetweenChecks = 16;

    private readonly Draft first = new();

    // More than one field is open only after ${^array}, and none if that array was empty.
    private List<Draft>? drafts;
    private List<string> fields = [];
    private LateSteps steps;

    /// <summary>
    /// The word must stay one, as in an assignment or a pattern: nothing is split, and lists are joined.
    /// </summary>
    public bool IsSingle { get; private set; }

    /// <summary>Within <c>${=name:-word}</c>, whether the word is split, its literal text too.</summary>
    public bool? SplitsAll { get; set; }

    /// <summary>Whether any piece was a list.</summary>
    public bool SawList { get; private set; }

    public static WordBuilder Rent(Expander expander, List<string>? fields, LateSteps steps = LateSteps.None)
    {
        WordBuilder builder = expander.SpareBuilders.Count > 0 ? expander.SpareBuilders.Pop() : new(expander);
        builder.IsSingle = fields is null;
        builder.SplitsAll = null;
        builder.SawList = false;
        builder.steps = steps;
        builder.fields = fields ?? builder.fields;
        return builder;
    }

    public void Append(string text, Force force)
    {
        if (drafts is null)
        {
            first.Append(text, force);
            return;
        }

        foreach (Draft draft in drafts)
        {
            draft.Append(text, force);
        }
    }

    public void Append(Expanded value, bool isQuoted, bool isPattern, bool distributes = false)
    {
        Force unquoted = isPattern || value.IsPattern ? Force.Pattern : Force.Plain;
        Force force = isQuoted ? Force.Quoted : unquoted;
        if (value.PatternJoiner is { } joiner && !isQuoted)
        {
            for (int i = 0; i < value.Count; i++)
            {
                Append(i > 0 ? joiner : "", Force.Pattern);
                Append(value.AsItems[i], force);
            }

            return;
        }

        if (value.Items is not { } items || IsSingle || value.PatternJoiner is not null)
        {
            Append(
                value.Join(expander.Joiner),
                value is { KeepsEmpty: true, IsList: false, Text: "" } ? Force.Quoted : force);
            return;
        }

        SawList = true;
        if (distributes)
        {
            string[] before = value.BreaksBefore ? [""] : [];
            string[] after = value.BreaksAfter ? [""] : [];
            Distribute([.. before, .. items, .. after], force);
        }
        else
        {
            AppendList(value, items, force);
        }
    }

    /// <summary>Ends the word, and gives the builder back.</summary>
    public void Finish()
    {
        Break();
        expander.SpareBuilders.Push(this);
    }

    /// <summary>Ends a single word, and gives it as marked text.</summary>
    public string FinishMarked()
    {
        string marked = first.Marked(expander, mayNameFiles: false);
        first.Clear();
        expander.SpareBuilders.Push(this);
        return marked;
    }

    private void AppendList(Expanded value, IReadOnlyList<string> items, Force force)
    {
        bool isQuoted = force == Force.Quoted;
        BreakIf(value.BreaksBefore, isQuoted);
        for (int i = 0; i < items.Count; i++)
        {
            BreakIf(i > 0, isQuoted: false);
            if (i == 1 && force != Force.Pattern)
            {
                i = AddInner(items, keepsEmpty: !value.DropsEmpty && (isQuoted || value.KeepsEmpty));
            }

            bool isWord = value.DropsEmpty
                ? isQuoted && (i == 0 || i == items.Count - 1)
                : isQuoted || value.KeepsEmpty;
            Force whenEmpty = isWord ? Force.Quoted : Force.Plain;
            Append(items[i], items[i] == "" ? whenEmpty : force);
        }

        BreakIf(value.BreaksAfter && !(value.BreaksBefore && items.Count == 0), isQuoted);
    }

    // The elements between the first and the last touch no other text, and are fields as they are.
    private int AddInner(IReadOnlyList<string> items, bool keepsEmpty)
    {
        int last = items.Count - 1;
        Limits.ArrayLength.Check(fields.Count + (long)last);
        for (int i = 1; i < last; i++)
        {
            if (keepsEmpty || items[i] != "")
            {
                fields.Add(items[i]);
            }
        }

        return last;
    }

    private void BreakIf(bool applies, bool isQuoted)
    {
        if (applies)
        {
            Append("", isQuoted ? Force.Quoted : Force.Plain);
            Break();
            Append("", isQuoted ? Force.Quoted : Force.Plain);
        }
    }

    private void Break()
    {
        if (drafts is null)
        {
            AddField(first);
        }
        else
        {
            drafts.ForEach(AddField);
            drafts = null;
        }

        first.Clear();
    }

    private void AddField(Draft draft)
    {
        if ((fields.Count + 1) % FieldsBetweenChecks == 0)
        {
            Limits.ArrayLength.Check(fields.Count + 1 - FieldsBetweenChecks);
            expander.Checkpoint();
        }

        if (draft.MayExpand)
        {
            new FieldExpansion(expander, fields, steps, draft.IsWritten)
                .Expand(draft.Marked(expander, mayNameFiles: true), draft.Text());
        }
        else if (draft.IsWord)
        {
            fields.Add(draft.Text());
        }
    }

    private void Distribute(IReadOnlyList<string> items, Force force)
    {
        List<Draft> starts = drafts ?? [first];
        Limits.BraceWords.Check((long)starts.Count * items.Count);
        drafts = [.. starts.SelectMany(start => items.Select(item => start.With(item, force)))];
    }

    /// <summary>A field in the making: stretches of text, each with its force.</summary>
    private sealed class Draft
    {
        private readonly List<string> texts = [];
        private readonly List<Force> forces = [];

        public bool IsWord { get; private set; }

        public bool MayExpand { get; private set; }

        /// <summary>Whether the field ends with a text whose first character stood unquoted in the script.</summary>
        public Predicate<string> IsWritten => field ??= ending =>
        {
            int stretch = texts.Count;
            for (int left = ending.Length; left > 0 && stretch > 0;)
            {
                left -= texts[--stretch].Length;
            }

            return Text().EndsWith(ending, StringComparison.Ordinal) && forces[stretch] == Force.Source;
        };

        public void Append(string text, Force force)
        {
            IsWord |= force == Force.Quoted || text.Length > 0;
            if (text.Length > 0)
            {
                MayExpand |= force >= Force.Pattern && (Marks.MayExpand(text) || text == "=");
                texts.Add(text);
                forces.Add(force);
            }
        }

        public Draft With(string text, Force force)
        {
            Draft copy = new() { IsWord = IsWord, MayExpand = MayExpand };
            copy.texts.AddRange(texts);
            copy.forces.AddRange(forces);
            copy.Append(text, force);
            return copy;
        }

        public string Text() => texts.Count switch
        {
            0 => "",
            1 => texts[0],
            2 => Texts.Concat(texts[0], texts[1]),
            _ => Texts.Join("", texts),
        };

        public string Marked(Expander expander, bool mayNameFiles) =>
            Texts.Join("", [.. texts.Select((text, i) => forces[i] switch
            {
                Force.Source => text.Replace("\\", "\\\\"),
                Force.Pattern => AsPattern(expander, text, mayNameFiles),
                _ => Marks.Quote(text),
            })]);

        public void Clear()
        {
            texts.Clear();
            forces.Clear();
            IsWord = false;
            MayExpand = false;
        }

        private static string AsPattern(Expander expander, string text, bool mayNameFiles)
        {
            // In a path of Windows a backslash parts folders, and quotes nothing.
            bool isPath = HostPlatform.IsWindows && (mayNameFiles || Paths.IsWindowsPath(text));
            string source = isPath ? text.Replace(@"\", @"\\") : text;
            string marked = Marks.FromValue(source, quotesAnything: !expander.Rules.BackslashQuotesOnlySpecials);

            // Under SH_FILE_EXPANSION tildes come before substitution, so one from a value is past its turn.
            return expander.Options[Option.ShFileExpansion] ? Tildes.Disarm(marked) : marked;
        }
    }
}
