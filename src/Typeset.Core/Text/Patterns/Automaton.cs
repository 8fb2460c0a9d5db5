using System.Collections;
using System.Runtime.CompilerServices;

namespace Typeset.Core.Text.Patterns;

/// <summary>Part of a text. A set of its positions is a bit array that counts from <see cref="Start"/>.</summary>
internal sealed record Stretch(string Text, int Start, int End);

/// <summary>Runs parts of one pattern over text in one direction, remembering a bounded number of steps.</summary>
internal sealed class Automaton
{
    private const int AsciiCount = 128;
    private const int MostWeight = 200_000;

    private readonly bool isBackward;
    private readonly Action? checkpoint;
    private readonly TermTable table = new();
    private readonly Derivatives derivatives;
    private readonly ConditionalWeakTable<PatternNode, Term> terms = new();
    private readonly List<Term> statesWithSuccessors = [];
    private int weightLimit = MostWeight;

    public Automaton(bool isBackward, Action? checkpoint) =>
        (this.isBackward, this.checkpoint, derivatives) = (isBackward, checkpoint, new Derivatives(table, checkpoint));

    /// <summary>The far end of the longest or shortest match that begins at <paramref name="offset"/>, or -1.</summary>
    public int Match(PatternNode node, string text, int offset, bool longest)
    {
        var last = isBackward ? 0 : text.Length;
        var found = -1;
        for (var state = TermOf(node); state != table.Nothing;)
        {
            var edge = EdgeAt(text, offset);
            found = state.MatchesEmpty(edge) ? offset : found;
            if (offset == last || (found >= 0 && !longest))
            {
                break;
            }

            if (state == table.Anything)
            {
                return last;
            }

            state = Step(state, text, ref offset, edge);
        }

        return found;
    }

    /// <summary>The far ends of all the matches that begin at any of the <paramref name="origins"/>.</summary>
    public BitArray Reach(PatternNode node, Stretch stretch, BitArray origins)
    {
        checkpoint?.Invoke();
        var reached = new BitArray(origins.Length);
        var (initial, state) = (TermOf(node), table.Nothing);
        var restarted = new Dictionary<long, Term>();
        var (offset, last) = isBackward ? (stretch.End, stretch.Start) : (stretch.Start, stretch.End);
        while (true)
        {
            state = origins[offset - stretch.Start] ? Restart(state, initial, restarted) : state;
            var edge = EdgeAt(stretch.Text, offset);
            reached[offset - stretch.Start] = state.MatchesEmpty(edge);
            if (offset == last)
            {
                return reached;
            }

            state = Step(state, stretch.Text, ref offset, edge);
        }
    }

    /// <summary>The ends, nearest first, of the forward matches that begin at <paramref name="offset"/>.</summary>
    public IEnumerable<int> Ends(PatternNode node, Stretch stretch, int offset)
    {
        for (var state = TermOf(node); state != table.Nothing;)
        {
            var edge = EdgeAt(stretch.Text, offset);
            if (state.MatchesEmpty(edge))
            {
                yield return offset;
            }

            state = offset >= stretch.End ? table.Nothing : Step(state, stretch.Text, ref offset, edge);
        }
    }

    private Term Restart(Term state, Term initial, Dictionary<long, Term> restarted)
    {
        if (!restarted.TryGetValue(state.Id, out var joined))
        {
            if (restarted.Count > AsciiCount)
            {
                restarted.Clear();
            }

            restarted[state.Id] = joined = table.Union([state, initial]);
        }

        return joined;
    }

    private int EdgeAt(string text, int offset) =>
        (offset == 0 ? (isBackward ? Term.AtEnd : Term.AtStart) : 0)
        | (offset == text.Length ? (isBackward ? Term.AtStart : Term.AtEnd) : 0);

    private Term Step(Term state, string text, ref int offset, int edge)
    {
        int symbol = text[isBackward ? --offset : offset++];
        if (symbol < AsciiCount)
        {
            // The first step has slots of its own, since (#s) can make it differ.
            return state.Next?[symbol + (edge * AsciiCount)] ?? Learn(state, symbol, edge);
        }

        var start = isBackward ? offset + 1 - Characters.SizeBefore(text, offset + 1) : offset - 1;
        offset = isBackward ? start : start + Characters.SizeAt(text, start);
        return Learn(state, Characters.CodePointAt(text, start), edge);
    }

    private Term Learn(Term state, int symbol, int edge)
    {
        if (table.Weight + (derivatives.Count * 4) + (statesWithSuccessors.Count * AsciiCount) > weightLimit)
        {
            statesWithSuccessors.ForEach(known => known.Next = null);
            statesWithSuccessors.Clear();
            table.Forget();
            derivatives.Forget();
            weightLimit = MostWeight + (state.Parts.Length * 64);
        }

        var next = derivatives.After(state, symbol, edge);
        if (symbol < AsciiCount)
        {
            if (state.Next is null)
            {
                state.Next = new Term?[2 * AsciiCount];
                statesWithSuccessors.Add(state);
            }

            state.Next[symbol + (edge * AsciiCount)] = next;
        }

        return next;
    }

    private Term TermOf(PatternNode node)
    {
        if (!terms.TryGetValue(node, out var term))
        {
            terms.Add(node, term = Build(node));
        }

        return term;
    }

    private Term Build(PatternNode node)
    {
        Limits.EnsureStack();
        return node switch
        {
            LiteralNode literal => table.Literal(literal.Spelling, literal.OtherSpelling),
            SetNode set => table.Set(set.Set),
            AnchorNode anchor => table.Anchor(anchor.IsStart != isBackward),
            SequenceNode sequence => BuildSequence(sequence.Items),
            ChoiceNode choice => table.Union([.. choice.Branches.Select(Build)]),
            RepeatNode repeat => table.Repeat(Build(repeat.Body), repeat.Minimum, repeat.Maximum),
            ExceptNode except => table.Except(Build(except.Body), Build(except.Excluded)),
            ApproximateNode { Errors: 0 } exact => table.Wrap(TermKind.Exact, Build(exact.Body)),
            ApproximateNode approximate => derivatives.Approximate(Build(approximate.Body), approximate.Errors),
            _ => Build(((GroupNode)node).Body),
        };
    }

    private Term BuildSequence(IReadOnlyList<PatternNode> items)
    {
        var rest = table.Empty;
        for (var index = 0; index < items.Count; index++)
        {
            rest = table.Sequence(Build(items[isBackward ? index : items.Count - 1 - index]), rest);
        }

        return rest;
    }
}
