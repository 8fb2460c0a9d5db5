using Typeset.Core.Parameters;

namespace Typeset.Core.Dialects.Specials;

/// <summary>
/// <c>RANDOM</c>. It is the additive generator of the C library on Linux, so that a seed gives the numbers that it
/// gives in zsh there.
/// </summary>
internal sealed class RandomNumbers(ParameterStore store)
{
    private const int Degree = 31;
    private const int Separation = 3;

    private uint[] ring = new uint[Degree];
    private int index;
    private int generation;

    public static Special Create(ParameterStore store)
    {
        RandomNumbers numbers = new(store);
        numbers.Seed(unchecked((uint)Guid.NewGuid().GetHashCode()));
        return numbers.AsSpecial();
    }

    private Special AsSpecial() =>
        new(Draw, random => OwnCopy(random).Seed(unchecked((uint)random.State.Bits)))
        {
            CopyInto = other => new RandomNumbers(other) { ring = [.. ring], index = index }.AsSpecial(),
        };

    private void Draw(Parameter random)
    {
        uint number = OwnCopy(random).Next();
        random.State.Bits = number & 0x7FFF;
    }

    // A subshell draws from a copy, so the shell outside goes on where it was.
    private RandomNumbers OwnCopy(Parameter random)
    {
        int present = store.PrepareChange(random);
        if (present == generation)
        {
            return this;
        }

        RandomNumbers copy = new(store) { ring = [.. ring], index = index, generation = present };
        random.State.Special = copy.AsSpecial();
        return copy;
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
