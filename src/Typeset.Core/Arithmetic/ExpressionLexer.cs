using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Arithmetic;

/// <param name="Assigns">The operator is followed by <c>=</c>; alone, that is plain assignment.</param>
/// <param name="Function">The name in front of an opening parenthesis.</param>
internal readonly record struct Token(
    int Start, Operator Operator = Operator.None, bool Assigns = false, Node? Operand = null, string? Function = null)
{
    public bool IsEnd => Operator == Operator.None && !Assigns && Operand is null;
}

/// <summary>Splits an expression into operators and operands.</summary>
internal sealed class ExpressionLexer(string text, Calculator calculator, bool allowsHoles)
{
    // Longest first. The flag tells whether "=" may follow to make an assignment.
    private static readonly (string Spelling, Operator Operator, bool Compounds)[] Operators =
    [
        ("**", Operator.Power, true), ("<<", Operator.ShiftLeft, true), (">>", Operator.ShiftRight, true),
        ("&&", Operator.And, true), ("||", Operator.Or, true), ("^^", Operator.Xor, true),
        ("++", Operator.Increment, false), ("--", Operator.Decrement, false),
        ("<=", Operator.LessOrEqual, false), (">=", Operator.GreaterOrEqual, false),
        ("==", Operator.Equal, false), ("!=", Operator.NotEqual, false),
        ("+", Operator.Add, true), ("-", Operator.Subtract, true),
        ("*", Operator.Multiply, true), ("/", Operator.Divide, true), ("%", Operator.Remainder, true),
        ("&", Operator.BitAnd, true), ("^", Operator.BitXor, true), ("|", Operator.BitOr, true),
        ("<", Operator.Less, false), (">", Operator.Greater, false),
        ("(", Operator.Open, false), (")", Operator.Close, false),
        (",", Operator.Comma, false), ("?", Operator.Question, false), (":", Operator.Colon, false),
        ("!", Operator.Not, false), ("~", Operator.Complement, false),
    ];

    private readonly ArithmeticRules rules = calculator.Rules;
    private int position;
    private int holes;
    private bool followsName;

    public OutputFormat? Format { get; private set; }

    public int ConstantBase { get; private set; }

    public int Parentheses { get; private set; }

    public Token Next(bool expectsOperand)
    {
        SkipBlanksAndFormats();
        Token token = ReadToken(expectsOperand);
        Parentheses += token.Operator switch { Operator.Open => 1, Operator.Close => -1, _ => 0 };
        followsName = token.Operand is TargetNode;
        return token;
    }

    /// <summary>Just after an opening parenthesis: the text up to the one that closes it, or to the end.</summary>
    public CallText PeekArguments()
    {
        int end = position;
        for (int depth = 1; end < text.Length; end++)
        {
            depth += text[end] switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth == 0)
            {
                break;
            }
        }

        return new(text.Substring(position, end - position), position, allowsHoles ? holes : null);
    }

    /// <summary>Goes on at the end of a call's text, however much of that has been read.</summary>
    public void SkipArguments(CallText written, int parentheses) =>
        (position, Parentheses) = (written.Start + written.Text.Length, parentheses);

    private char Peek(int ahead = 0) => position + ahead < text.Length ? text[position + ahead] : '\0';

    private Token ReadToken(bool expectsOperand)
    {
        int start = position;
        if (start == text.Length)
        {
            return new Token(start);
        }

        if (Names.IsStart(text[start]) && MayBeInName(text[start]))
        {
            return ReadName();
        }

        return ReadOperand(expectsOperand) is { } operand ? new Token(start, Operand: operand) : ReadOperator();
    }

    private bool MayBeInName(char c) => c < 0x80 || !rules.HasAsciiNamesOnly;

    private bool AtOutputFormat() => rules.HasOutputBases && Peek() == '[' && !Characters.IsDigit(Peek(1));

    private void SkipBlanksAndFormats()
    {
        while (Peek() is ' ' or '\t' or '\n' or '"' || AtOutputFormat())
        {
            if (text[position++] == '[')
            {
                Format = NumberReader.ReadFormat(text, ref position);
            }
        }
    }

    private Node? ReadOperand(bool expectsOperand)
    {
        char first = Peek();
        if (Characters.IsDigit(first) || (first == '.' && rules.HasFloats) || (first == '[' && rules.HasLooseConstants))
        {
            Number value = NumberReader.Read(text, ref position, calculator, out int radix);
            ConstantBase = radix != 0 && rules.HasOutputBases ? radix : ConstantBase;
            return new ConstantNode(calculator.Adjust(value));
        }

        if (first == Expression.Hole && allowsHoles)
        {
            position++;
            return new HoleNode(holes++);
        }

        bool isSpecialName = first is '#' or '$' || (first == '?' && expectsOperand);
        if (!rules.HasSignOperands || !isSpecialName)
        {
            return null;
        }

        position++;
        return first == '#' ? ReadAfterHash() : new TargetNode(first.ToString(), null);
    }

    private Node ReadAfterHash()
    {
        if (Peek() is '#' or '\\')
        {
            position++;
            return new ConstantNode(new Number(NumberReader.ReadCharacter(text, ref position)));
        }

        if (!Names.IsPart(Peek()))
        {
            return new TargetNode("#", null);
        }

        string name = ReadIdentifier();
        Func<IElement>? locate = ReadSubscript(name);
        return new FirstCharacterNode(() => locate is null ? calculator.Host.TextOf(name) : locate().Read());
    }

    private Token ReadName()
    {
        int start = position;
        string name = ReadIdentifier();
        if (rules.HasFunctions && Peek() == '(')
        {
            position++;
            return new Token(start, Operator.Open, Function: name);
        }

        Node operand = NamedConstant(name) is { } value
            ? new ConstantNode(new Number(value))
            : new TargetNode(name, ReadSubscript(name));
        return new Token(start, Operand: operand);
    }

    private double? NamedConstant(string name)
    {
        if (!rules.HasFloatConstants || name.Length != 3 || Peek() == '[' || calculator.Options[Option.BourneEmulation])
        {
            return null;
        }

        return name.ToUpperInvariant() switch { "INF" => double.PositiveInfinity, "NAN" => double.NaN, _ => null };
    }

    private string ReadIdentifier()
    {
        int start = position;
        while (Names.IsPart(Peek()) && MayBeInName(Peek()))
        {
            position++;
        }

        return text.Substring(start, position - start);
    }

    private Func<IElement>? ReadSubscript(string name)
    {
        if (Peek() != '[')
        {
            return null;
        }

        int start = position + 1;
        int depth = 0;
        for (; position < text.Length; position += text[position] == '\\' ? 2 : 1)
        {
            depth += text[position] switch { '[' => 1, ']' => -1, _ => 0 };
            Limits.Nesting.Check(depth);
            if (depth == 0)
            {
                string subscript = text.Substring(start, position - start);
                position++;
                bool hasHole = allowsHoles && subscript.Contains(Expression.Hole);
                return hasHole
                    ? throw Calculator.Bad("hole in a subscript")
                    : calculator.Host.PrepareElement(name, subscript);
            }
        }

        throw new TypesetException(ErrorKind.InvalidSubscript, "invalid subscript");
    }

    private Token ReadOperator()
    {
        int start = position;
        foreach ((string spelling, Operator op, bool compounds) in Operators)
        {
            if (spelling[0] == Peek() && (spelling.Length == 1 || spelling[1] == Peek(1)) && !IsTwoSigns(op))
            {
                bool assigns = compounds && Peek(spelling.Length) == '=';
                position += spelling.Length + (assigns ? 1 : 0);
                return new Token(start, op, assigns);
            }
        }

        return text[position++] == '='
            ? new Token(start, Assigns: true)
            : throw Calculator.Bad($"illegal character: {text[start]}");
    }

    private bool IsTwoSigns(Operator op) =>
        !rules.DoubleSignAlwaysSteps && op is Operator.Increment or Operator.Decrement
        && !followsName && !Names.IsStart(text.Skip(position + 2).FirstOrDefault(c => c != ' '));
}
