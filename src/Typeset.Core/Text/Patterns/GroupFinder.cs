using System.Collections;

namespace Typeset.Core.Text.Patterns;

/// <summary>
/// Finds the groups of a known match. It makes the choices that zsh's backtracking would end up with (earlier branches,
/// longer repetitions) without ever undoing one, because a backward pass first tells it from which positions the rest
/// can still match.
/// </summary>
internal sealed class GroupFinder(Automaton forward, Automaton backward, Stretch stretch, int groupCount)
{
    private readonly (int Start, int End)[] groups = [.. Enumerable.Repeat((-1, -1), groupCount)];

    public (int Start, int End)[] Find(PatternNode root)
    {
        Follow(root, stretch.Start, Only([stretch.End]));
        return groups;
    }

    /// <summary>Where the match ends when it may end anywhere in the stretch.</summary>
    public int PreferredEnd(PatternNode root) => Follow(root, stretch.Start, Only([]).Not());

    /// <summary>
    /// Matches a node from <paramref name="offset"/> to one of the <paramref name="goals"/>, and tells which.
    /// </summary>
    private int Follow(PatternNode node, int offset, BitArray goals)
    {
        Limits.EnsureStack();
        switch (node)
        {
            case GroupNode group:
                groups[group.Index] = (offset, Follow(group.Body, offset, goals));
                return groups[group.Index].End;
            case SequenceNode sequence:
                return FollowItems(sequence.Items, 0, sequence.Items.Count, offset, goals);
            case ChoiceNode choice when choice.Branches.FirstOrDefault(branch =>
                Farthest(branch, offset, goals) >= 0) is { } branch:
                return Follow(branch, offset, goals);
            case RepeatNode { Body: not (LiteralNode or SetNode) } repeat:
                return FollowRepeat(repeat, offset, goals);
            case ExceptNode except:
                return Follow(
                    except.Body,
                    offset,
                    Only(forward.Ends(except, stretch, offset).Where(end => goals[end - stretch.Start])));
            case ApproximateNode { Body: SequenceNode body } approximate
                when Farthest(node, offset, goals) is >= 0 and var end:
                var isExact = Farthest(body, offset, Only([end])) >= 0;
                Follow(isExact
                    ? body
                    : new SequenceNode([.. body.Items.Select(item => Loosen(item, approximate.Errors))]), offset,
                    Only([end]));
                return end;
            default:
                return Math.Max(offset, Farthest(node, offset, goals));
        }
    }

    private static PatternNode Loosen(PatternNode item, int errors) =>
        item is GroupNode group ? new GroupNode(new ApproximateNode(new ChoiceNode([group.Body]), errors), group.Index)
        : item is LiteralNode ? new ApproximateNode(item, errors)
        : item;

    // By halves, so that a long sequence needs few sets of goals at a time.
    private int FollowItems(IReadOnlyList<PatternNode> items, int from, int to, int offset, BitArray goals)
    {
        if (to - from <= 1)
        {
            return to == from ? offset : Follow(items[from], offset, goals);
        }

        var middle = (from + to) / 2;
        var earlierGoals = goals;
        for (var index = to - 1; index >= middle; index--)
        {
            earlierGoals = backward.Reach(items[index], stretch, earlierGoals);
        }

        return FollowItems(items, middle, to, FollowItems(items, from, middle, offset, earlierGoals), goals);
    }

    private int FollowRepeat(RepeatNode repeat, int offset, BitArray goals)
    {
        BitArray? roundGoals = null;
        for (var round = 1; round <= repeat.Maximum; round++)
        {
            var isUnbounded = repeat.Maximum == RepeatNode.Unbounded;
            if (roundGoals is null || round <= repeat.Minimum || !isUnbounded)
            {
                var most = isUnbounded ? repeat.Maximum : repeat.Maximum - round;
                var rest = new RepeatNode(repeat.Body, Math.Max(0, repeat.Minimum - round), most);
                roundGoals = backward.Reach(rest, stretch, goals);
            }

            var canAdvance = forward.Ends(repeat.Body, stretch, offset)
                .Any(end => end > offset && roundGoals[end - stretch.Start]);
            if (!canAdvance)
            {
                return round <= repeat.Minimum ? Follow(repeat.Body, offset, roundGoals) : offset;
            }

            roundGoals[offset - stretch.Start] = false;
            offset = Follow(repeat.Body, offset, roundGoals);
        }

        return offset;
    }

    private int Farthest(PatternNode node, int offset, BitArray goals) =>
        forward.Ends(node, stretch, offset).Where(end => goals[end - stretch.Start]).DefaultIfEmpty(-1).Last();

    private BitArray Only(IEnumerable<int> offsets)
    {
        var positions = new BitArray(stretch.End - stretch.Start + 1);
        foreach (var offset in offsets)
        {
            positions[offset - stretch.Start] = true;
        }

        return positions;
    }
}
