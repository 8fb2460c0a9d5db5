namespace Typeset.Core.Arithmetic;

/// <summary>
/// How tightly each binary operator binds; 0 for the others. zsh has its own order unless C_PRECEDENCES is set.
/// </summary>
internal static class Precedence
{
    public const int Comma = 1;
    public const int Assignment = 2;
    public const int Conditional = 3;

    public static int Of(Operator op, bool asInC) => op switch
    {
        Operator.Comma => Comma,
        Operator.Question => Conditional,
        Operator.Or => 4,
        Operator.Xor => asInC ? 5 : 4,
        Operator.And => 6,
        Operator.BitOr => asInC ? 7 : 16,
        Operator.BitXor => asInC ? 8 : 17,
        Operator.BitAnd => asInC ? 9 : 18,
        Operator.Equal or Operator.NotEqual => 10,
        Operator.Less or Operator.LessOrEqual or Operator.Greater or Operator.GreaterOrEqual => 11,
        Operator.ShiftLeft or Operator.ShiftRight => asInC ? 12 : 19,
        Operator.Add or Operator.Subtract => 13,
        Operator.Multiply or Operator.Divide or Operator.Remainder => 14,
        Operator.Power => 15,
        _ => 0,
    };
}
