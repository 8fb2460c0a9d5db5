using System.Runtime.CompilerServices;

namespace Typeset.Core.Arithmetic;

/// <summary>What each binary operator does to two numbers. Integers wrap around, as in the shells.</summary>
internal static class Operations
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Number Apply(Operator op, Number left, Number right, Calculator calculator) =>
        left.IsFloat || right.IsFloat
            ? OnFloats(op, left, right, calculator)
            : OnIntegers(op, left.Integer, right.Integer, calculator);

    /// <summary>Whether the left side alone decides, so that the right is not evaluated.</summary>
    public static bool ShortCircuits(Operator op, Number left) =>
        op == Operator.And ? !left.IsTrue : op == Operator.Or && left.IsTrue;

    private static Number OnIntegers(Operator op, long left, long right, Calculator calculator) => op switch
    {
        Operator.Add => new(unchecked(left + right)),
        Operator.Subtract => new(unchecked(left - right)),
        Operator.Multiply => new(unchecked(left * right)),
        Operator.Divide => new(right == -1 ? unchecked(-left) : left / NonZero(right)),
        Operator.Remainder => new(right == -1 ? 0 : left % NonZero(right)),
        Operator.Power => Raise(left, right, calculator),
        Operator.ShiftLeft => new(left << (int)right),
        Operator.ShiftRight => new(left >> (int)right),
        Operator.BitAnd => new(left & right),
        Operator.BitXor => new(left ^ right),
        Operator.BitOr => new(left | right),
        Operator.Less => new(left < right),
        Operator.LessOrEqual => new(left <= right),
        Operator.Greater => new(left > right),
        Operator.GreaterOrEqual => new(left >= right),
        Operator.Equal => new(left == right),
        Operator.NotEqual => new(left != right),
        Operator.And => new(left != 0 && right != 0),
        Operator.Or => new(left != 0 || right != 0),
        Operator.Xor => new((left != 0) != (right != 0)),
        _ => new(right),
    };

    private static Number OnFloats(Operator op, Number left, Number right, Calculator calculator) => op switch
    {
        Operator.Add => new(left.Float + right.Float),
        Operator.Subtract => new(left.Float - right.Float),
        Operator.Multiply => new(left.Float * right.Float),
        Operator.Divide => new(left.Float / right.Float),
        Operator.Remainder => new(left.Float % right.Float),
        Operator.Power => Raise(left.Float, right.Float),
        Operator.Less => new(left.Float < right.Float),
        Operator.LessOrEqual => new(left.Float <= right.Float),
        Operator.Greater => new(left.Float > right.Float),
        Operator.GreaterOrEqual => new(left.Float >= right.Float),
        Operator.Equal => new(left.Float == right.Float),
        Operator.NotEqual => new(left.Float != right.Float),
        Operator.And or Operator.Or or Operator.Xor =>
            OnIntegers(op, left.IsTrue ? 1 : 0, right.IsTrue ? 1 : 0, calculator),
        Operator.Comma => right,
        _ => OnIntegers(op, left.Integer, right.Integer, calculator),
    };

    private static long NonZero(long divisor) => divisor != 0 ? divisor : throw DivisionByZero();

    private static TypesetException DivisionByZero() => new(ErrorKind.InvalidExpression, "division by zero");

    private static Number Raise(long value, long exponent, Calculator calculator)
    {
        if (exponent < 0)
        {
            return calculator.Rules.TakesNegativeExponents
                ? Raise(value, (double)exponent)
                : throw Calculator.Bad("exponent less than 0");
        }

        long result = 1;
        for (; exponent > 0; exponent >>= 1, value = unchecked(value * value))
        {
            result = (exponent & 1) == 0 ? result : unchecked(result * value);
        }

        return new(result);
    }

    private static Number Raise(double value, double exponent)
    {
        if (value < 0 && exponent != Math.Floor(exponent))
        {
            throw Calculator.Bad("imaginary power");
        }

        return value == 0 && exponent < 0 ? throw DivisionByZero() : new(Math.Pow(value, exponent));
    }
}
