namespace Typeset.Core.Text.Patterns;

/// <summary>A pattern's syntax tree.</summary>
internal abstract class PatternNode
{
    public static PatternNode AnyText() => new RepeatNode(new SetNode(null), 0, RepeatNode.Unbounded);
}

/// <summary>One character, which may match in two spellings.</summary>
internal sealed class LiteralNode(int spelling, int otherSpelling) : PatternNode
{
    public int Spelling => spelling;

    public int OtherSpelling => otherSpelling;
}

/// <summary>One character of a set; without a set, any character.</summary>
internal sealed class SetNode(CharacterSet? set) : PatternNode
{
    public CharacterSet? Set => set;
}

/// <summary>(#s) or (#e).</summary>
internal sealed class AnchorNode(bool isStart) : PatternNode
{
    public bool IsStart => isStart;
}

internal sealed class SequenceNode(IReadOnlyList<PatternNode> items) : PatternNode
{
    public IReadOnlyList<PatternNode> Items => items;
}

internal sealed class ChoiceNode(IReadOnlyList<PatternNode> branches) : PatternNode
{
    public IReadOnlyList<PatternNode> Branches => branches;
}

internal sealed class RepeatNode(PatternNode body, int minimum, int maximum) : PatternNode
{
    public const int Unbounded = int.MaxValue;

    public PatternNode Body => body;

    public int Minimum => minimum;

    public int Maximum => maximum;
}

/// <summary><c>x~y</c>; <c>^y</c> is <c>*~y</c>.</summary>
internal sealed class ExceptNode(PatternNode body, PatternNode excluded) : PatternNode
{
    public PatternNode Body => body;

    public PatternNode Excluded => excluded;
}

/// <summary>A group that (#b) makes capture.</summary>
internal sealed class GroupNode(PatternNode body, int index) : PatternNode
{
    public PatternNode Body => body;

    public int Index => index;
}

/// <summary>What follows (#aN).</summary>
internal sealed class ApproximateNode(PatternNode body, int errors) : PatternNode
{
    public PatternNode Body => body;

    public int Errors => errors;
}
