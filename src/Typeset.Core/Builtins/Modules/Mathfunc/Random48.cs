using System.Globalization;
using Typeset.Core.Arithmetic;
using Typeset.Core.Execution;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Mathfunc;

/// <summary><c>rand48</c>: POSIX's generator of 48 bits, whose seed a script may keep in a parameter.</summary>
internal static class Random48
{
    private const long Multiplier = 0x5DEECE66D;
    private const long Addend = 0xB;
    private const long Modulus = 1L << 48;
    private const int SeedDigits = 12;

    public static Number Next(Shell shell)
    {
        long seed = Step(shell.Process.State.Modules.RandomSeed ?? NewSeed(shell));
        shell.Process.State.Modules = shell.Process.State.Modules with { RandomSeed = seed };
        return new((double)seed / Modulus);
    }

    /// <param name="text">The name of the parameter, if there is one.</param>
    public static Number NextOf(Shell shell, string text)
    {
        string parameter = text.Trim();
        if (!Names.IsIdentifier(parameter))
        {
            return parameter == "" ? Next(shell) : throw Calculator.Bad($"not an identifier: {parameter}");
        }

        long seed = Step(SeedIn(shell.TextOf(parameter) ?? "") ?? NewSeed(shell));
        shell.Assign(parameter, SwapEnds(seed).ToString("x12", CultureInfo.InvariantCulture));
        return new((double)seed / Modulus);
    }

    private static long Step(long seed) => unchecked((seed * Multiplier) + Addend) & (Modulus - 1);

    private static long? SeedIn(string text) => text.Length >= SeedDigits && text.Take(SeedDigits).All(Uri.IsHexDigit)
        ? SwapEnds(Convert.ToInt64(text.Substring(0, SeedDigits), 16))
        : null;

    // As text, the lowest of its three 16-bit parts comes first.
    private static long SwapEnds(long seed) => (seed >> 32) | (seed & 0xFFFF0000) | ((seed & 0xFFFF) << 32);

    // It is drawn from RANDOM, so that a script that seeds that gets the same numbers each time.
    private static long NewSeed(Shell shell) =>
        Enumerable.Range(0, 3).Sum(part => (shell.Calculator.Evaluate("RANDOM").Integer & 0xFFFF) << (16 * part));
}
