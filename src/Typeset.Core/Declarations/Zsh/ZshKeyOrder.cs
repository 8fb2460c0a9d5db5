using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>
/// The order in which zsh prints keys: by their UTF-8 bytes taken as signed, so that what is not ASCII comes first.
/// </summary>
internal sealed class ZshKeyOrder : IComparer<string>
{
    public int Compare(string left, string right)
    {
        int same = 0;
        while (same < left.Length && same < right.Length && left[same] == right[same])
        {
            same++;
        }

        (int leftRank, int rightRank) = (Rank(left, same), Rank(right, same));
        return leftRank != rightRank ? leftRank - rightRank : Characters.Order.Compare(left, right);
    }

    private static int Rank(string key, int offset) => offset == key.Length ? 0 : key[offset] < 0x80 ? 1 : -1;
}
