using System.Runtime.CompilerServices;

namespace Typeset.Core.Options;

/// <summary>A bit for each <see cref="Option"/>. Asking for a constant one compiles to a single test.</summary>
internal readonly record struct OptionSet(long Low, long High)
{
    public const int Capacity = 2 * WordSize;
    private const int WordSize = 64;

    public static OptionSet operator |(OptionSet left, OptionSet right) =>
        new(left.Low | right.Low, left.High | right.High);

    public static OptionSet operator &(OptionSet left, OptionSet right) =>
        new(left.Low & right.Low, left.High & right.High);

    public static OptionSet operator ~(OptionSet set) => new(~set.Low, ~set.High);

    public static OptionSet Of(params Option[] options) =>
        options.Aggregate(default(OptionSet), (set, option) => set.With(option, isOn: true));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(Option option) => (((int)option < WordSize ? Low : High) & (1L << (int)option)) != 0;

    public OptionSet With(Option option, bool isOn)
    {
        long bit = 1L << (int)option;
        OptionSet single = (int)option < WordSize ? new(bit, 0) : new(0, bit);
        return isOn ? this | single : this & ~single;
    }
}
