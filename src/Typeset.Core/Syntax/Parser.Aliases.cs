using System.Runtime.CompilerServices;
using Typeset.Core.Options;

namespace Typeset.Core.Syntax;

// Aliases. The cursor moves into an alias's text, and back out among the blanks after its last word, so nothing is
// copied.
internal sealed partial class Parser
{
    private AliasUse? aliasUse;
    private bool followsBlankAlias;
    private long aliasTextInLine;

    /// <summary>The parser of the whole text, if this one reads a piece of it.</summary>
    private Parser? Outermost { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ExpandCommandAliases()
    {
        if (grammar.Aliases.MayStartWith(Peek()))
        {
            ExpandAliases(isCommand: true);
        }

        followsBlankAlias = false;
    }

    /// <summary>Moves to the next word where that is not a command's name.</summary>
    private void SkipToOperand()
    {
        SkipBlanks();
        if (followsBlankAlias || grammar.Aliases.HasGlobal)
        {
            ExpandAliases(isCommand: false);
        }
    }

    private void ExpandAliases(bool isCommand)
    {
        bool takesRegular = isCommand || followsBlankAlias;
        while (grammar.ExpandsAliases
            && PeekAliasName() is { } word
            && AliasFor(word, isCommand, takesRegular) is { } alias)
        {
            position += word.Length;
            RefuseFunctionNamedBy(alias);
            EnterAlias(alias, alias.IsSuffix ? $"{alias.Text} {word}" : alias.Text);
            SkipBlanks();
        }

        followsBlankAlias = false;
    }

    private string? PeekAliasName()
    {
        int end = position;
        while (end < text.Length && !IsDelimiter(text[end]))
        {
            end++;
        }

        bool goesOnWithGroup = grammar.HasBareGroups && SeesAt(end, "(") && !SeesAt(end, "()");
        string word = text.Substring(position, end - position);
        word = grammar.ClosesBraceAnywhere && !word.Contains('{') ? word.TrimEnd('}') : word;
        bool isDescriptor = (SeesAt(end, "<") || SeesAt(end, ">")) && word.All(IsDigit);
        return word == "" || goesOnWithGroup || isDescriptor ? null : word;
    }

    private Alias? AliasFor(string word, bool isCommand, bool takesRegular)
    {
        bool mayBeFile = isCommand && word.IndexOfAny(['=', '"', '\'', '`']) < 0;
        Alias? alias = mayBeFile ? grammar.Aliases.ForCommand(word) : grammar.Aliases.Find(word);
        bool applies = alias is { IsDisabled: false } && (takesRegular || alias.Kind == AliasKind.Global);
        bool yieldsToKeyword = isCommand && !grammar.AliasesHideKeywords && grammar.IsReserved(word);
        return applies && !yieldsToKeyword && !IsInUse(alias!) ? alias : null;
    }

    private bool IsInUse(Alias alias)
    {
        AliasUse? use = aliasUse;
        while (use is not null && !ReferenceEquals(use.Alias, alias))
        {
            use = use.Outer;
        }

        return use is not null;
    }

    private void RefuseFunctionNamedBy(Alias alias)
    {
        int next = position;
        while (next < text.Length && text[next] is ' ' or '\t')
        {
            next++;
        }

        if (rules.RefusesAliasAsFunctionName
            && !alias.IsSuffix
            && SeesAt(next, "()")
            && !grammar.Options[Option.AliasFuncDef])
        {
            throw Error($"defining function based on alias `{alias.Name}'");
        }
    }

    private void EnterAlias(Alias alias, string replacement)
    {
        Limits.AliasText.Check((Outermost ?? this).aliasTextInLine += replacement.Length + 1);
        aliasUse = new(alias, text, position, Line, aliasUse);
        Limits.Nesting.Check(aliasUse.Depth);
        (text, position, peeked) = (replacement, 0, (-1, ""));
    }

    /// <summary>Goes back to the text around an alias, if the cursor is at the end of one.</summary>
    private bool LeaveAlias()
    {
        if (aliasUse is not { } use || !AtEnd)
        {
            return false;
        }

        followsBlankAlias |= text is [.., ' ' or '\t'];
        (text, position, peeked, aliasUse) = (use.OuterText, use.Resume, (-1, ""), use.Outer);
        return true;
    }

    /// <summary>A word is a stretch of one text, so its parentheses must close in the text that opened them.</summary>
    private void EndWordPart(AliasUse? opener)
    {
        followsBlankAlias = false;
        if (aliasUse != opener)
        {
            throw Error("an alias cannot hold only one end of a word");
        }
    }

    /// <summary>An alias that is being read, and the place to go on from after it.</summary>
    private sealed class AliasUse(Alias alias, string outerText, int resume, int line, AliasUse? outer)
    {
        public Alias Alias { get; } = alias;

        public string OuterText { get; } = outerText;

        public int Resume { get; } = resume;

        public int Line { get; } = line;

        public AliasUse? Outer { get; } = outer;

        public int Depth { get; } = (outer?.Depth ?? 0) + 1;
    }
}
