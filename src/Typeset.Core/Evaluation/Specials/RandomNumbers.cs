using Typeset.Core.Parameters;

namespace Typeset.Core.Evaluation.Specials;

/// <summary><c>RANDOM</c>. It is the additive generator of the C library on Linux, so that a seed gives the numbers that it gives in zsh there.</summary>
internal sealed class RandomNumbers
{
    private const int Degree = 31;
    private const int Separation = 3;

    private readonly uint[] ring = new uint[Degree];
    private int index;

    public static Special Create()
    {
        RandomNumbers numbers = new();
        numbers.Seed(unchecked((uint)Guid.NewGuid().GetHashCode()));
        return new(parameter => parameter.State.Bits = numbers.Next() & 0x7FFF, parameter => numbers.Seed(unchecked((uint)parameter.State.Bits)));
    }

    private void Seed(uint seed)
    {
        long value = seed == 0 ? 1 : unchecked((int)seed);
        for (int i = 0; i < Degree; i++, value = ((16807 * value % int.MaxValue) + int.MaxValue) % int.MaxValue)
        {
            ring[i] = unchecked((uint)value);
        }

        index = 0;
        for (int i = 0; i < 10 * Degree; i++)
        {
            Next();
        }
    }

    private uint Next()
    {
        uint sum = unchecked(ring[(index + Separation) % Degree] += ring[index]);
        index = (index + 1) % Degree;
        return sum >> 1;
    }
}
