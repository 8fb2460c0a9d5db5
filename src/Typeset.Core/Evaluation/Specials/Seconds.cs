using System.Diagnostics;
using Typeset.Core.Parameters;

namespace Typeset.Core.Evaluation.Specials;

/// <summary><c>SECONDS</c>, as an integer or a float: the last value assigned, plus the time since.</summary>
internal static class Seconds
{
    public static Special Create(long startTimestamp)
    {
        double assigned = 0;
        return new(Load, Assigned);

        void Load(Parameter parameter)
        {
            double now = assigned + ((Stopwatch.GetTimestamp() - startTimestamp) / (double)Stopwatch.Frequency);
            parameter.State.Bits = parameter.Kind == ParameterKind.Float ? BitConverter.DoubleToInt64Bits(now) : (long)Math.Floor(now);
        }

        void Assigned(Parameter parameter)
        {
            assigned = parameter.Kind == ParameterKind.Float ? BitConverter.Int64BitsToDouble(parameter.State.Bits) : parameter.State.Bits;
            startTimestamp = Stopwatch.GetTimestamp();
        }
    }
}
