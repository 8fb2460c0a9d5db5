using System.Runtime.CompilerServices;

namespace Typeset.Core.Declarations;

/// <summary>A set of flag letters.</summary>
internal readonly record struct Letters(ulong Bits)
{
    public bool Any => Bits != 0;

    public static Letters operator |(Letters left, Letters right) => new(left.Bits | right.Bits);

    public static Letters operator &(Letters left, Letters right) => new(left.Bits & right.Bits);

    public static Letters operator -(Letters left, Letters right) => new(left.Bits & ~right.Bits);

    public static Letters Of(string letters)
    {
        Letters set = default;
        foreach (char letter in letters)
        {
            set = set.With(letter);
        }

        return set;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(char letter) => (Bits & BitOf(letter)) != 0;

    public Letters With(char letter) => new(Bits | BitOf(letter));

    public Letters Without(char letter) => new(Bits & ~BitOf(letter));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitOf(char letter) => letter is >= 'A' and <= 'z' ? 1UL << (letter - 'A') : 0;
}

/// <summary>The flags of one declaration command.</summary>
internal record struct Flags
{
    private const string Numbered = "iEFLRZ";

    private int[]? numbers;

    /// <summary>The letters given after a minus.</summary>
    public Letters On { get; set; }

    /// <summary>The letters given after a plus.</summary>
    public Letters Off { get; set; }

    /// <summary>The letter that came last.</summary>
    public char Last { get; set; }

    /// <summary>-p1.</summary>
    public bool OnePerLine { get; set; }

    /// <summary>A lone plus ended the flags.</summary>
    public bool NamesOnly { get; set; }

    public readonly bool Given(char letter) => On.Has(letter) || Off.Has(letter);

    /// <summary>The base, precision or width that followed a letter.</summary>
    public readonly int? NumberAfter(char letter) =>
        numbers?[Numbered.IndexOf(letter)] is >= 0 and int number ? number : null;

    public void SetNumberAfter(char letter, int? number)
    {
        if (number is not null || numbers is not null)
        {
            (numbers ??= [-1, -1, -1, -1, -1, -1])[Numbered.IndexOf(letter)] = number < 0 ? int.MaxValue : number ?? -1;
        }
    }
}
