using System.Runtime.ExceptionServices;

namespace Typeset.Core.Text;

/// <summary>Sorts words that may be millions, and so lets the script be stopped meanwhile.</summary>
internal sealed class Sorting(Action checkpoint) : IComparer<string>
{
    private const int ComparisonsBetweenCheckpoints = 4096;

    private int comparisons;

    public IComparer<string> Order { get; init; } = Characters.Order;

    public bool IgnoresCase { get; init; }

    public bool Descends { get; init; }

    /// <summary>Equal words keep their order.</summary>
    public List<string> Of(IEnumerable<string> words)
    {
        Func<string, string> key = IgnoresCase ? Characters.ToLower : word => word;
        try
        {
            return [.. Descends ? words.OrderByDescending(key, this) : words.OrderBy(key, this)];
        }
        catch (InvalidOperationException wrapped) when (wrapped.InnerException is { } stop)
        {
            ExceptionDispatchInfo.Capture(stop).Throw();
            throw;
        }
    }

    int IComparer<string>.Compare(string left, string right)
    {
        if (++comparisons % ComparisonsBetweenCheckpoints == 0)
        {
            checkpoint();
        }

        return Order.Compare(left, right);
    }
}
