using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>The flags that drop duplicates from a list and sort it: u, o, O, a, i, n and -.</summary>
internal static class OrderFlags
{
    public static Expanded Apply(Expanded list, FlagSet flags)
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

        Func<string, string> key = flags.Has('i') ? Characters.ToLower : item => item;
        IComparer<string> order = flags.Has('n') || isSigned
            ? Comparer<string>.Create((left, right) => NaturalOrder.Compare(left, right, isSigned))
            : Characters.Order;
        return list.Become(
            flags.Has('O') ? [.. list.Items!.OrderByDescending(key, order)] : [.. list.Items!.OrderBy(key, order)]);
    }
}
