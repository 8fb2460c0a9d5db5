using Typeset.Core.Options;

namespace Typeset.Core.Arithmetic;

/// <summary>Builds an expression's tree by precedence climbing.</summary>
internal sealed class ExpressionParser(string text, Calculator calculator, bool allowsHoles)
{
    private const int LongestUnrolledChain = 3;
    private const int LongestQuotedText = 10;
    private static readonly ConstantNode One = new(new Number(1L));

    private readonly ExpressionLexer lexer = new(text, calculator, allowsHoles);
    private readonly bool asInC = calculator.Options[Option.CPrecedences];
    private Token token;
    private int depth;

    public int ConstantBase => lexer.ConstantBase;

    public Expression Parse()
    {
        Advance();
        Node root = token.IsEnd ? new ConstantNode(default) : ParseAbove(Precedence.Comma);
        return token switch
        {
            { IsEnd: true } => new Expression(root, lexer.Format, lexer.ConstantBase),
            { Operator: Operator.Close } => throw Calculator.Bad("unexpected ')'"),
            { Operator: Operator.Colon } => throw StrayColon(),
            _ => throw Expected("operator"),
        };
    }

    // zsh reads on before it objects, so a base in a later constant still counts.
    private TypesetException StrayColon()
    {
        while (token.Operator == Operator.Colon)
        {
            Advance();
            ParseAbove(Precedence.Comma);
        }

        return token.IsEnd ? Calculator.Bad("':' without '?'") : Expected("operator");
    }

    private static Node Combine(Node left, List<(Operator Op, Node Operand)>? links)
    {
        if (links is null)
        {
            return left;
        }

        // Only a chain can skip an operand.
        bool needsChain = links.Count > LongestUnrolledChain
            || links.Exists(link => link.Op is Operator.And or Operator.Or);
        return needsChain
            ? new ChainNode(left, [.. links])
            : links.Aggregate(left, (tree, link) => new BinaryNode(link.Op, tree, link.Operand));
    }

    private static bool IsPrefix(Operator op) =>
        op is Operator.Add or Operator.Subtract or Operator.Not or Operator.Complement or Operator.Increment
            or Operator.Decrement;

    private static TargetNode AsTarget(Node node) => node as TargetNode ?? throw Calculator.Bad("lvalue required");

    private static AssignmentNode Step(Node node, Operator op, bool givesOldValue) =>
        new(AsTarget(node), op == Operator.Increment ? Operator.Add : Operator.Subtract, One, givesOldValue);

    private void Advance(bool expectsOperand = true) => token = lexer.Next(expectsOperand);

    private Node ParseAbove(int lowest)
    {
        Descend();
        Node left = ParseUnary();
        List<(Operator Op, Node Operand)>? links = null;
        while (true)
        {
            Operator op = token.Operator;
            int precedence = token.Assigns ? Precedence.Assignment : Precedence.Of(op, asInC);
            if (precedence < lowest)
            {
                depth--;
                return Combine(left, links);
            }

            Advance();
            if (precedence is Precedence.Assignment or Precedence.Conditional)
            {
                left = Combine(left, links);
                left = precedence == Precedence.Assignment
                    ? new AssignmentNode(AsTarget(left), op, ParseAbove(precedence))
                    : ParseBranches(left);
                links = null;
            }
            else
            {
                bool groupsFromRight = op == Operator.Power;
                links ??= [];
                links.Add((op, ParseAbove(groupsFromRight ? precedence : precedence + 1)));
            }
        }
    }

    private ConditionalNode ParseBranches(Node condition)
    {
        Node whenTrue = ParseAbove(calculator.Rules.HasTightConditional ? Precedence.Conditional : Precedence.Comma);
        Skip(Operator.Colon, ':', expectsOperand: true);
        return new ConditionalNode(condition, whenTrue, ParseAbove(Precedence.Conditional));
    }

    private Node ParseUnary()
    {
        Operator op = token.Operator;
        if (token.Assigns || !IsPrefix(op))
        {
            return ParsePostfix();
        }

        Descend();
        Advance();
        Node operand = ParseUnary();
        depth--;
        return op is Operator.Increment or Operator.Decrement
            ? Step(operand, op, givesOldValue: false)
            : new UnaryNode(op, operand);
    }

    private Node ParsePostfix()
    {
        Node node = ParsePrimary();
        while (token.Operator is Operator.Increment or Operator.Decrement)
        {
            node = Step(node, token.Operator, givesOldValue: true);
            Advance(expectsOperand: false);
        }

        return node;
    }

    private Node ParsePrimary()
    {
        if (token.Operand is { } operand)
        {
            Advance(expectsOperand: false);
            return operand;
        }

        if (token.Operator != Operator.Open)
        {
            throw Expected("operand");
        }

        Node inner = token.Function is { } function ? ParseCall(function) : ParseGroup();
        Skip(Operator.Close, ')', expectsOperand: false);
        return inner;
    }

    private Node ParseGroup()
    {
        Advance();
        return ParseAbove(Precedence.Comma);
    }

    private CallNode ParseCall(string function)
    {
        CallText written = lexer.PeekArguments();
        (int outerDepth, int parentheses) = (depth, lexer.Parentheses);
        try
        {
            return new CallNode(function, written, ParseArguments());
        }
        catch (TypesetException error) when (error.CanSurvive && !written.HasHoles)
        {
            depth = outerDepth;
            lexer.SkipArguments(written, parentheses);
            Advance();
            return new CallNode(function, written, [], error.Message);
        }
    }

    private Node[] ParseArguments()
    {
        Advance();
        List<Node> arguments = [];
        while (token.Operator != Operator.Close && (arguments.Count == 0 || token.Operator == Operator.Comma))
        {
            if (arguments.Count > 0)
            {
                Advance();
            }

            arguments.Add(ParseAbove(Precedence.Assignment));
        }

        return token.Operator == Operator.Close ? [.. arguments] : throw Expected("operator");
    }

    private void Skip(Operator op, char spelling, bool expectsOperand)
    {
        if (token.Operator != op)
        {
            throw token.Operand is null ? Calculator.Bad($"'{spelling}' expected") : Expected("operator");
        }

        Advance(expectsOperand);
    }

    // Each level of parentheses may pass through every level of precedence, which is not the user's nesting.
    private void Descend()
    {
        if (++depth > Limits.Nesting.Maximum * 3 || lexer.Parentheses > Limits.Nesting.Maximum)
        {
            throw Limits.Nesting.Exceeded();
        }

        Limits.EnsureStack();
    }

    private TypesetException Expected(string what)
    {
        string rest = text.Substring(token.Start);
        string shown = rest.Length > LongestQuotedText ? rest.Substring(0, LongestQuotedText) + "..." : rest;
        return Calculator.Bad(token.IsEnd ? $"{what} expected at end of string" : $"{what} expected at `{shown}'");
    }
}
