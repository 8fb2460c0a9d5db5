using Typeset.Core.Text;

namespace Typeset.Core.Parameters;

/// <summary>A value on its way into a parameter.</summary>
internal abstract class Operand
{
    /// <summary>The value as one text, or null for a list.</summary>
    public virtual string? AsText => null;

    /// <summary>The value as the words of an array assignment.</summary>
    public virtual IReadOnlyList<string> AsItems => [AsText!];

    /// <summary>What numbers take in its place: the host's <c>1kb</c> is that text, or else 1024.</summary>
    public Operand? Numeric { get; init; }

    public Operand For(Parameter receiver) => Numeric is not null && receiver.HoldsNumbers ? Numeric : this;

    /// <summary>One text as the only element of a list.</summary>
    public Operand AsList() => AsText is { } only ? new ListOperand([only]) { Numeric = Numeric?.AsList() } : this;
}

internal sealed class TextOperand(string text) : Operand
{
    public string Text { get; } = text;

    public override string AsText => Text;
}

internal sealed class IntegerOperand(long value) : Operand
{
    public long Value { get; } = value;

    public override string AsText => NumberText.Integer(Value);
}

internal sealed class FloatOperand(double value) : Operand
{
    public double Value { get; } = value;

    /// <summary>Fifteen digits where they read back as the same number, else all seventeen.</summary>
    public override string AsText => double.IsNaN(Value) || double.IsInfinity(Value)
        ? NumberText.General(Value)
        : NumberText.Shortest(
            Value, NumberText.ParseDouble(NumberText.Shortest(Math.Abs(Value), 15)) == Math.Abs(Value) ? 15 : 17);
}

internal sealed class ListOperand(IReadOnlyList<string> items) : Operand
{
    public IReadOnlyList<string> Items { get; } = items;

    public override IReadOnlyList<string> AsItems => Items;
}

internal sealed class MapOperand(IReadOnlyList<KeyValuePair<string, string>> pairs) : Operand
{
    public IReadOnlyList<KeyValuePair<string, string>> Pairs { get; } = pairs;

    public override IReadOnlyList<string> AsItems => [.. Pairs.SelectMany(pair => new[] { pair.Key, pair.Value })];
}

/// <summary>A list in which some words have the form <c>[key]=value</c> or <c>[key]+=value</c>.</summary>
internal sealed class KeyedOperand(IReadOnlyList<KeyedItem> entries) : Operand
{
    public IReadOnlyList<KeyedItem> Entries { get; } = entries;

    public override IReadOnlyList<string> AsItems => [.. Entries.Select(entry => entry.Value)];
}

internal readonly record struct KeyedItem(string? Key, string Value, bool Append = false);
