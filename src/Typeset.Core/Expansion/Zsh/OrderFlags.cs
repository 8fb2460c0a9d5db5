using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>The flags that drop duplicates from a list and sort it: u, o, O, a, i, n and -.</summary>
internal static class OrderFlags
{
    public static Expanded Apply(Expanded list, FlagSet flags, Action checkpoint)
    {
        list = flags.Has('u') ? list.Become([.. list.Items!.Distinct(StringComparer.Ordinal)]) : list;
        bool isSigned = flags.Letters.Replace("q-", "").Contains('-');
        if (flags.Has('a'))
        {
            return flags.Has('O') ? list.Become([.. list.Items!.Reverse()]) : list;
        }

        if (!flags.HasAny("oOin") && !isSigned)
        {
            return list;
        }

        IComparer<string> order = flags.Has('n') || isSigned
            ? Comparer<string>.Create((left, right) => NaturalOrder.Compare(left, right, isSigned))
            : Characters.Order;
        Sorting sorting = new(checkpoint) { Order = order, IgnoresCase = flags.Has('i'), Descends = flags.Has('O') };
        return list.Become(sorting.Of(list.Items!));
    }
}
