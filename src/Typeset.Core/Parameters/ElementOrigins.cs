namespace Typeset.Core.Parameters;

/// <summary>The origins of a tied array's elements, by position.</summary>
internal sealed class ElementOrigins : List<Origin>
{
    private const int MostPlacesTried = 16;

    private ElementOrigins(int capacity, Origin next)
        : base(capacity) => Next = next;

    /// <summary>That of the elements which the present change adds.</summary>
    public Origin Next { get; set; }

    public static ElementOrigins Uniform(int count, Origin origin)
    {
        ElementOrigins origins = new(count, origin);
        origins.Fill(count);
        return origins;
    }

    /// <summary>The origins of a new list of values: those that the old list had keep theirs.</summary>
    public static ElementOrigins Carry(List<string> old, List<Origin> known, List<string> values, Origin next)
    {
        ElementOrigins origins = new(values.Count, next);
        if (PlaceOf(old, values) is { } start)
        {
            origins.Fill(start);
            origins.AddRange(known);
            origins.Fill(values.Count);
            return origins;
        }

        // Each value's first position that no new element has claimed, and for each position the next with its value.
        Dictionary<string, int> unclaimed = [];
        int[] following = new int[old.Count];
        for (int position = old.Count - 1; position >= 0; position--)
        {
            following[position] = unclaimed.TryGetValue(old[position], out int later) ? later : -1;
            unclaimed[old[position]] = position;
        }

        foreach (string value in values)
        {
            bool wasThere = unclaimed.TryGetValue(value, out int position) && position >= 0;
            origins.Add(wasThere ? known[position] : next);
            unclaimed[value] = wasThere ? following[position] : -1;
        }

        return origins;
    }

    public ElementOrigins Clone()
    {
        ElementOrigins copy = new(Count, Next);
        copy.AddRange(this);
        return copy;
    }

    public void Fill(int count)
    {
        while (Count < count)
        {
            Add(Next);
        }
    }

    // Most assignments only put something around the old list. Finding it whole also tells a repeated value from the
    // element that had it already.
    private static int? PlaceOf(List<string> old, List<string> values)
    {
        int last = values.Count - old.Count;
        for (int start = 0; start <= last; start = start < MostPlacesTried ? start + 1 : Math.Max(start + 1, last))
        {
            int same = 0;
            while (same < old.Count && old[same] == values[start + same])
            {
                same++;
            }

            if (same == old.Count)
            {
                return start;
            }
        }

        return null;
    }
}
