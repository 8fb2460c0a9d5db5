namespace Typeset.Core.Parameters;

/// <summary>An associative array's entries, in no promised order.</summary>
internal sealed class Association : Dictionary<string, string>
{
    public Association()
    {
    }

    public Association(Association source)
        : base(source)
    {
    }

    /// <summary>The transaction that may change this object in place.</summary>
    public int Generation { get; set; }

    /// <summary>For a special whose values are found one at a time, and not held.</summary>
    public Func<string, string?>? Lookup { get; init; }

    public string? At(string key) =>
        Lookup is not null ? Lookup(key) : TryGetValue(key, out string? value) ? value : null;

    public void Put(string key, string value)
    {
        if (Count >= Limits.ArrayLength.Maximum && !ContainsKey(key))
        {
            throw Limits.ArrayLength.Exceeded();
        }

        this[key] = value;
    }
}
