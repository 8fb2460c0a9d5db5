namespace Typeset.Core.Text.Patterns;

/// <summary>Makes terms in their simplest form, and each only once, so that a pattern has finitely many.</summary>
internal sealed class TermTable
{
    private readonly Dictionary<Term, Term> known = [];
    private long lastId;

    public TermTable()
    {
        Nothing = Void(0);
        Empty = Void(Term.EveryEdge);
        AnyCharacter = Set(null);
        Anything = Share(TermKind.Repeat, [AnyCharacter], Term.EveryEdge, 0, RepeatNode.Unbounded);
    }

    public Term Nothing { get; }

    public Term Empty { get; }

    public Term AnyCharacter { get; }

    public Term Anything { get; }

    /// <summary>A measure of the memory in use.</summary>
    public int Weight { get; private set; }

    /// <summary>Frees the memory of shared terms. Those still in use stay valid.</summary>
    public void Forget()
    {
        known.Clear();
        Weight = 0;
    }

    public Term Anchor(bool isStart) => Void(isStart ? 0b1010 : 0b1100);

    public Term Literal(int spelling, int otherSpelling) => Share(TermKind.Literal, [], 0, spelling, otherSpelling);

    public Term Set(CharacterSet? set) =>
        set is null && AnyCharacter is not null ? AnyCharacter : Share(TermKind.Set, [], 0, set: set);

    public Term Sequence(Term first, Term rest)
    {
        if (first == Nothing || rest == Empty)
        {
            return first;
        }

        if (rest == Nothing || first == Empty)
        {
            return rest;
        }

        var sequence = Share(TermKind.Sequence, [first, rest], first.EmptyAt & rest.EmptyAt);
        sequence.StarTail = rest.Kind == TermKind.Sequence && rest.Parts[0] == Anything ? rest : rest.StarTail;
        return sequence;
    }

    public Term Union(List<Term> terms)
    {
        var members = new List<Term>(terms.Count);
        foreach (var term in terms)
        {
            members.AddRange(MembersOf(term));
        }

        var ids = new HashSet<long>();
        members.RemoveAll(member => !ids.Add(member.Id));
        if (ids.Contains(Anything.Id))
        {
            return Anything;
        }

        members.RemoveAll(member => member.StarTail is { } tail && ids.Contains(tail.Id));
        members.Sort((a, b) => a.Id.CompareTo(b.Id));
        var emptyAt = 0;
        members.ForEach(member => emptyAt |= member.EmptyAt);

        // Counted repetitions inside each other are the one way for a union to outgrow its pattern.
        Limits.PatternSize.Check(members.Count);
        return members.Count == 0 ? Nothing
            : members.Count == 1 ? members[0]
            : Share(TermKind.Union, [.. members], emptyAt);
    }

    public Term[] MembersOf(Term term) => term.Kind == TermKind.Union ? term.Parts : term == Nothing ? [] : [term];

    public Term Repeat(Term body, int minimum, int maximum) =>
        minimum > maximum ? Nothing
        : maximum == 0 ? Empty
        : (minimum, maximum) == (0, RepeatNode.Unbounded) && body == AnyCharacter ? Anything
        : Share(TermKind.Repeat, [body], minimum == 0 ? Term.EveryEdge : body.EmptyAt, minimum, maximum);

    public Term Except(Term body, Term excluded) =>
        body == Nothing || excluded == Anything || body == excluded ? Nothing
        : excluded == Nothing ? body
        : Share(TermKind.Except, [body, excluded], body.EmptyAt & ~excluded.EmptyAt);

    public Term Wrap(TermKind kind, Term body, int low = 0, int high = 0) =>
        body == Nothing ? Nothing : Share(kind, [body], kind == TermKind.Transposed ? 0 : body.EmptyAt, low, high);

    private Term Void(int emptyAt) => Share(TermKind.Void, [], emptyAt, low: emptyAt);

    private Term Share(TermKind kind, Term[] parts, int emptyAt, int low = 0, int high = 0, CharacterSet? set = null)
    {
        var term = new Term(kind, parts, low, high, set) { EmptyAt = emptyAt };
        if (known.TryGetValue(term, out var shared))
        {
            return shared;
        }

        term.Id = ++lastId;
        Weight += 16 + parts.Length;
        return known[term] = term;
    }
}
