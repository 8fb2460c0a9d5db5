using System.Runtime.CompilerServices;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Arithmetic;

/// <summary>Evaluates arithmetic on one store, parsing each text once.</summary>
internal sealed class Calculator(
    ParameterStore store, IArithmeticHost host, ShellOptions options, ArithmeticRules rules)
{
    private const int MostCached = 1024;
    private const int LongestCached = 256;

    private readonly Dictionary<string, Expression> cache = [];
    private int cacheOptions;
    private int depth;

    public ParameterStore Store { get; } = store;

    public IArithmeticHost Host { get; } = host;

    public ShellOptions Options { get; } = options;

    public ArithmeticRules Rules { get; } = rules;

    /// <summary>
    /// The outermost expression being evaluated, or last evaluated; it holds the base that the result asks for.
    /// </summary>
    public Expression? Last { get; set; }

    /// <summary>The value of the last outermost expression, which is what a math function returns.</summary>
    public Number LastResult { get; private set; }

    /// <summary>The values that stand for an expression's holes.</summary>
    public long[] Holes { get; set; } = [];

    /// <summary>A bit for each option that changes how an expression is parsed.</summary>
    public int ParsingOptions
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Options[Option.CPrecedences] ? 1 : 0) | (Options[Option.OctalZeroes] ? 2 : 0)
            | (Options[Option.ForceFloat] ? 4 : 0);
    }

    public static TypesetException Bad(string cause) =>
        new(ErrorKind.InvalidExpression, $"bad math expression: {cause}");

    public Number Evaluate(string text)
    {
        if (Number.TryParsePlain(text, out long value) && !Options[Option.ForceFloat])
        {
            Last = null;
            LastResult = new(value);
            return LastResult;
        }

        return Evaluate(Parse(text));
    }

    /// <summary>Evaluates a text that is to be a parameter's value.</summary>
    public Number EvaluateFor(Parameter receiver, string text)
    {
        try
        {
            return Evaluate(text);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidExpression && receiver.HidesValue)
        {
            throw BadSecret(receiver.Name);
        }
    }

    public Number Evaluate(Expression expression)
    {
        // The tests spare a loop from storing a reference on each pass. A math function may change Last meanwhile.
        if (Last != expression)
        {
            Last = expression;
        }

        Number result = expression.Root.Evaluate(this);
        LastResult = result;
        if (Last != expression)
        {
            Last = expression;
        }

        return result;
    }

    /// <summary>Evaluates the text that a name holds, which may itself hold names.</summary>
    public Number EvaluateValueOf(string name, string? text)
    {
        if (text is null)
        {
            return Options[Option.Unset] ? Adjust(default) : throw NotSet(name);
        }

        if (Number.TryParsePlain(text, out long value))
        {
            return Adjust(new(value));
        }

        if (depth >= Limits.ArithmeticRecursion.Maximum)
        {
            throw new TypesetException(ErrorKind.LimitExceeded, $"math recursion limit exceeded: {name}")
            {
                Target = name,
            };
        }

        Limits.EnsureStack();
        Host.Checkpoint();
        depth++;
        try
        {
            return Parse(text).Root.Evaluate(this);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidExpression && IsHidden(name))
        {
            throw BadSecret(name);
        }
        finally
        {
            depth--;
        }
    }

    /// <summary>
    /// Locates an element without letting its subscript's arithmetic take the place of <see cref="Last"/>.
    /// </summary>
    public IElement Aside(Func<IElement> locate)
    {
        Expression? outer = Last;
        IElement element = locate();
        Last = outer;
        return element;
    }

    public Number Adjust(Number value) => Options[Option.ForceFloat] ? new(value.Float) : value;

    public Expression Parse(string text)
    {
        if (cacheOptions != ParsingOptions || cache.Count >= MostCached)
        {
            cache.Clear();
            cacheOptions = ParsingOptions;
        }

        if (!cache.TryGetValue(text, out Expression? expression))
        {
            expression = Parse(new ExpressionParser(text, this, allowsHoles: false));
            if (text.Length <= LongestCached)
            {
                cache[text] = expression;
            }
        }

        return expression;
    }

    /// <summary>
    /// The result as <c>$(( ))</c> shows it, in the base and grouping that the last expression asked for.
    /// </summary>
    public string Format(Number value)
    {
        if (value.IsFloat && !Rules.ShowsPointOfWholeFloat)
        {
            return value.ToString().TrimEnd('.');
        }

        if (Last is not { Format: { } format })
        {
            return value.ToString();
        }

        if (value.IsFloat && format.Base == 0)
        {
            return NumberText.General(value.Float, format.Grouping);
        }

        int radix = format.Base == 0 ? 10 : format.Base;
        return NumberText.Integer(
            value.Integer,
            radix,
            format.ShowsBase,
            Options[Option.CBases],
            Options[Option.OctalZeroes],
            format.Grouping);
    }

    // The usual message quotes the text.
    private static TypesetException BadSecret(string name) => Bad($"the hidden value of {name} is not a number");

    private bool IsHidden(string name) => Store.Top(name) is { } named
        && (named.HidesValue || (named.Has(Attributes.Reference) && Host.HolderOf(named)?.HidesValue == true));

    private TypesetException NotSet(string name) =>
        new(ErrorKind.ParameterNotFound, $"{name}: parameter not set")
        {
            Target = name,
            EndsScript = !Rules.SurvivesUnsetName,
        };

    // A constant that was read before the fault still gives an integer its base.
    private Expression Parse(ExpressionParser parser)
    {
        try
        {
            return parser.Parse();
        }
        catch (TypesetException)
        {
            Last = new Expression(new ConstantNode(default), null, parser.ConstantBase);
            throw;
        }
    }
}
