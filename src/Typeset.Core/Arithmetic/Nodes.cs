using Typeset.Core.Text;

namespace Typeset.Core.Arithmetic;

internal abstract class Node
{
    public abstract Number Evaluate(Calculator calculator);
}

internal sealed class ConstantNode(Number value) : Node
{
    public override Number Evaluate(Calculator calculator) => value;
}

internal sealed class HoleNode(int index) : Node
{
    public override Number Evaluate(Calculator calculator) => calculator.Adjust(new(calculator.Holes[index]));
}

/// <summary><c>#name</c>: the code of the first character of a value.</summary>
internal sealed class FirstCharacterNode(Func<string?> read) : Node
{
    public override Number Evaluate(Calculator calculator) => new(read() is { Length: > 0 } text ? CodeOf(text, 0) : 0);

    public static long CodeOf(string text, int offset) =>
        Utf8Text.IsHeldByte(text[offset]) ? text[offset] & 0xFF : Characters.CodePointAt(text, offset);
}

internal sealed class UnaryNode(Operator op, Node operand) : Node
{
    public override Number Evaluate(Calculator calculator)
    {
        Number value = operand.Evaluate(calculator);
        return op switch
        {
            Operator.Subtract => value.IsFloat ? new(-value.Float) : new(unchecked(-value.Integer)),
            Operator.Not => new(!value.IsTrue),
            Operator.Complement => new(~value.Integer),
            _ => value,
        };
    }
}

internal sealed class BinaryNode(Operator op, Node left, Node right) : Node
{
    public override Number Evaluate(Calculator calculator) =>
        Operations.Apply(op, left.Evaluate(calculator), right.Evaluate(calculator), calculator);
}

/// <summary>Operators applied from left to right in a loop, so that a long sum is not a deep tree.</summary>
internal sealed class ChainNode(Node first, (Operator Op, Node Operand)[] links) : Node
{
    public override Number Evaluate(Calculator calculator)
    {
        Number value = first.Evaluate(calculator);
        foreach ((Operator op, Node operand) in links)
        {
            value = Operations.ShortCircuits(op, value)
                ? new(value.IsTrue)
                : Operations.Apply(op, value, operand.Evaluate(calculator), calculator);
        }

        return value;
    }
}

internal sealed class ConditionalNode(Node condition, Node whenTrue, Node whenFalse) : Node
{
    public override Number Evaluate(Calculator calculator) =>
        condition.Evaluate(calculator).IsTrue ? whenTrue.Evaluate(calculator) : whenFalse.Evaluate(calculator);
}

/// <summary>An assignment, plain or with an operator, or an increment.</summary>
internal sealed class AssignmentNode(TargetNode target, Operator op, Node operand, bool givesOldValue = false) : Node
{
    public override Number Evaluate(Calculator calculator)
    {
        if (op == Operator.None)
        {
            Number assigned = operand.Evaluate(calculator);
            return target.Write(calculator, target.Locate(calculator), assigned);
        }

        IElement? element = target.Locate(calculator);
        Number old = target.Read(calculator, element);
        Number value = Operations.ShortCircuits(op, old)
            ? new(old.IsTrue)
            : Operations.Apply(op, old, operand.Evaluate(calculator), calculator);
        target.Write(calculator, element, value, wasRead: true);
        return givesOldValue ? old : value;
    }
}
