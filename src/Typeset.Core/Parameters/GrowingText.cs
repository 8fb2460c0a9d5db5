using System.Text;

namespace Typeset.Core.Parameters;

/// <summary>A long scalar that is being appended to, so that each append costs only what it adds.</summary>
internal sealed class GrowingText(string start, int generation)
{
    /// <summary>Below this length, copying the whole text is cheaper than keeping a builder.</summary>
    public const int Threshold = 256;

    private readonly StringBuilder builder = new(start);
    private string? text = start;

    public int Generation { get; } = generation;

    public void Append(string addition)
    {
        Limits.ValueLength.Check((long)builder.Length + addition.Length);
        builder.Append(addition);
        text = null;
    }

    public override string ToString() => text ??= builder.ToString();
}
