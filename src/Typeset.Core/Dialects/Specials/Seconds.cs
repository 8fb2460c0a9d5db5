using System.Diagnostics;
using Typeset.Core.Parameters;

namespace Typeset.Core.Dialects.Specials;

/// <summary><c>SECONDS</c>, as an integer or a float: the last value assigned, plus the time since.</summary>
internal static class Seconds
{
    public static Special Create(long startTimestamp, double assigned = 0)
    {
        return new(Load, Assigned) { HoldsOwnValue = true, CopyInto = _ => Create(startTimestamp, assigned) };

        void Load(Parameter parameter)
        {
            double now = assigned + ((Stopwatch.GetTimestamp() - startTimestamp) / (double)Stopwatch.Frequency);
            parameter.State.Bits = parameter.Kind == ParameterKind.Float
                ? BitConverter.DoubleToInt64Bits(now)
                : (long)Math.Floor(now);
        }

        // The start is part of the parameter's state, so a local or a subshell has its own.
        static void Assigned(Parameter parameter) => parameter.State.Special =
            Create(Stopwatch.GetTimestamp(), parameter.Kind == ParameterKind.Float
                ? BitConverter.Int64BitsToDouble(parameter.State.Bits)
                : parameter.State.Bits);
    }
}
