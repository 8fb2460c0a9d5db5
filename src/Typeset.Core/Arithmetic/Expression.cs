namespace Typeset.Core.Arithmetic;

/// <summary>A parsed expression, with what it says about the base of its result.</summary>
internal sealed class Expression(Node root, OutputFormat? format, int constantBase)
{
    /// <summary>Stands in a template for an operand that an expansion will supply.</summary>
    public const char Hole = '\uFFFF';

    public Node Root { get; } = root;

    /// <summary>What <c>[#16_4]</c> asked for.</summary>
    public OutputFormat? Format { get; } = format;

    /// <summary>
    /// The base of the last constant that named one, which an integer without a base takes as its own; else 0.
    /// </summary>
    public int ConstantBase { get; } = constantBase;
}

internal sealed record OutputFormat(int Base, bool ShowsBase, int Grouping);
