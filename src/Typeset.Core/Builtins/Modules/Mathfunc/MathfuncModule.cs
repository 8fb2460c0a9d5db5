using Typeset.Core.Arithmetic;
using Typeset.Core.Execution;
using Typeset.Core.Platform;

namespace Typeset.Core.Builtins.Modules.Mathfunc;

/// <summary>
/// zsh/mathfunc. What .NET Standard lacks comes from the C library, so that the last digit is zsh's too.
/// </summary>
internal static class MathfuncModule
{
    private const string FromLibrary = "acosh asinh atanh cbrt erf erfc expm1 j0 j1 log1p log2 logb y0 y1";

    public static Feature[] Features() => [.. Unsorted().OrderBy(feature => feature.Label, StringComparer.Ordinal)];

    private static Feature[] Unsorted() =>
    [
        Of("acos", Math.Acos), Of("asin", Math.Asin), Of("ceil", Math.Ceiling), Of("cos", Math.Cos),
        Of("cosh", Math.Cosh),
        Of("exp", Math.Exp), Of("fabs", Math.Abs), Of("float", x => x), Of("floor", Math.Floor),
        Of("log", x => Math.Log(x)),
        Of("log10", Math.Log10), Of("rint", x => Math.Round(x)), Of("sin", Math.Sin), Of("sinh", Math.Sinh),
        Of("sqrt", Math.Sqrt), Of("tan", Math.Tan), Of("tanh", Math.Tanh),
        Of("gamma", x => MathLibrary.Call("tgamma", x)),
        .. FromLibrary.Split(' ').Select(name => Of(name, x => MathLibrary.Call(name, x))),
        OfTwo("fmod", (x, y) => x.Float % y.Float),
        .. "copysign hypot nextafter".Split(' ')
            .Select(name => OfTwo(name, (x, y) => MathLibrary.Call(name, x.Float, y.Float))),
        .. "jn yn".Split(' ').Select(name => OfTwo(name, (order, x) => MathLibrary.Call(name, Order(order), x.Float))),
        .. "ldexp scalb".Split(' ')
            .Select(name => OfTwo(name, (x, power) => MathLibrary.Scale(x.Float, Exponent(power)))),
        new MathFeature("abs", 1, 1, (_, x) => Magnitude(x[0])),
        new MathFeature("atan", 1, 2, (_, x) =>
            new(x.Count == 1 ? Math.Atan(x[0].Float) : Math.Atan2(x[0].Float, x[1].Float))),
        new MathFeature("int", 1, 1, (_, x) => new(x[0].Integer)),
        new MathFeature("ilogb", 1, 1, (_, x) => new(BinaryExponent(x[0].Float))),
        new MathFeature("lgamma", 1, 1, (shell, x) => LogGamma(shell.Process, x[0].Float)),
        new MathFeature("signgam", 0, 0, (shell, _) => new(shell.Process.State.Modules.GammaSign)),
        new MathFeature("rand48", 0, 0, (shell, _) => Random48.Next(shell)) { CallOnText = Random48.NextOf },
    ];

    private static MathFeature Of(string name, Func<double, double> function) =>
        new(name, 1, 1, (_, x) => new(function(x[0].Float)));

    private static MathFeature OfTwo(string name, Func<Number, Number, double> function) =>
        new(name, 2, 2, (_, x) => new(function(x[0], x[1])));

    private static Number Magnitude(Number x) =>
        x.IsFloat ? new(Math.Abs(x.Float)) : new(x.Integer < 0 ? unchecked(-x.Integer) : x.Integer);

    private static int Exponent(Number power) => (int)Math.Max(int.MinValue, Math.Min(power.Integer, int.MaxValue));

    // The library takes a step for each order, and cannot be stopped.
    private static int Order(Number order)
    {
        Limits.BesselOrder.Check(Math.Abs((long)Exponent(order)));
        return (int)order.Integer;
    }

    private static long BinaryExponent(double x) =>
        x == 0 || double.IsNaN(x) ? int.MinValue
            : double.IsInfinity(x) ? int.MaxValue
            : (long)MathLibrary.Call("logb", x);

    private static Number LogGamma(ShellProcess process, double x)
    {
        bool isNegative = x < 0 && x != Math.Floor(x) && Math.Floor(x) % 2 != 0;
        process.State.Modules = process.State.Modules with { GammaSign = isNegative ? -1 : 1 };
        return new(MathLibrary.Call("lgamma", x));
    }
}
