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

    public string? At(string key) => TryGetValue(key, out string? value) ? value : null;

    public void Put(string key, string value)
    {
        if (Count >= Limits.ArrayLength.Maximum && !ContainsKey(key))
        {
            throw Limits.ArrayLength.Exceeded();
        }

        this[key] = value;
    }
}
