using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Typeset.Core.Errors;

/// <summary>
/// Bounds that keep a stack overflow or exhausted memory, which would end the host process, out of reach.
/// </summary>
internal static class Limits
{
    public const string OutOfStack = "limit exceeded: stack space";

    public static readonly Limit Nesting = new("nesting depth", 200);
    public static readonly Limit CallDepth = new("call depth", 500);
    public static readonly Limit HostNesting = new("nesting of calls between shell code and PowerShell", 200);
    public static readonly Limit ArithmeticRecursion = new("arithmetic recursion", 256);
    public static readonly Limit ReferenceChain = new("name reference chain", 8);
    public static readonly Limit ArrayLength = new("array length", 10_000_000);
    public static readonly Limit Width = new("field width", 1_000_000);
    public static readonly Limit BraceWords = new("brace expansion size", 1_000_000);
    public static readonly Limit ValueLength = new("value length", 50_000_000);
    public static readonly Limit FileSize = new("file size", 50_000_000);
    public static readonly Limit Aliases = new("number of aliases", 5000);
    public static readonly Limit AliasText = new("text that aliases add to one command", 1_000_000);
    public static readonly Limit PatternSize = new("pattern size", 100_000);
    public static readonly Limit RegexSeconds = new("time for one regular expression, in seconds,", 2);
    public static readonly Limit MemoryGrowth = new("memory taken by one command, in MB,", 800);
    public static readonly Limit Jobs = new("number of jobs and pipeline stages at once", 500);
    public static readonly Limit OpenFiles = new("number of open files", 4000);
    public static readonly Limit BesselOrder = new("order of jn and yn", 1_000_000);
    public static readonly Limit Descriptor = new("descriptor number", 999);

    /// <summary>
    /// Catches what the counted limits cannot: several kinds of nesting at once, or a thread with a small stack.
    /// </summary>
    public static void EnsureStack()
    {
        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }
        catch (InsufficientExecutionStackException)
        {
            throw new TypesetException(ErrorKind.LimitExceeded, OutOfStack);
        }
    }

    /// <summary>The same with 256 KB to spare, which the host needs for a command and for reporting errors.</summary>
    public static void EnsureStackForHost() => _ = Descend(steps: 8);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.NoOptimization)]
    private static int Descend(int steps)
    {
        StackStep step = default;
        EnsureStack();
        return steps == 0 ? 0 : Descend(steps - 1) + step.Mark;
    }

    [StructLayout(LayoutKind.Sequential, Size = 32 * 1024)]
    private readonly record struct StackStep(int Mark);
}

internal readonly struct Limit(string name, int maximum)
{
    public int Maximum { get; } = maximum;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Check(long amount)
    {
        if (amount > Maximum)
        {
            throw Exceeded();
        }
    }

    public TypesetException Exceeded() =>
        new(ErrorKind.LimitExceeded, FormattableString.Invariant($"limit exceeded: {name} is at most {Maximum}"));
}
