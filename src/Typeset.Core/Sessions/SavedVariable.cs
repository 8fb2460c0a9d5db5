using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions;

/// <summary>All that it takes to put a parameter back as it was.</summary>
/// <param name="Value">
/// A string, a long, a double, an <see cref="IndexedArray"/> or an <see cref="Association"/>; null if it had none.
/// </param>
internal sealed record SavedVariable(string Name, ParameterKind Kind, Attributes Attributes, object? Value)
{
    /// <summary>An integer's base, or a float's digits.</summary>
    public int Base { get; init; }

    public int Width { get; init; }

    public string? TiedTo { get; init; }

    public string? Separator { get; init; }

    public static SavedVariable Of(
        Parameter source) => new(source.Name, source.Kind, source.Attributes, ValueOf(source))
        {
            Base = source.Base,
            Width = source.Width,
            TiedTo = source.Tie is { } tie ? (source.IsList ? tie.Scalar : tie.Array).Name : null,
            Separator = source.Tie?.Separator,
        };

    public bool HasValueOf(Parameter parameter) => parameter.Kind == Kind && (Value, ValueOf(parameter)) switch
    {
        (IndexedArray saved, IndexedArray now) => saved.LastIndex == now.LastIndex && saved.SequenceEqual(now),
        (Association saved, Association now) =>
            saved.Count == now.Count && saved.All(pair => now.At(pair.Key) == pair.Value),
        var (saved, now) => Equals(saved, now),
    };

    private static object? ValueOf(Parameter parameter) => parameter.Kind switch
    {
        _ when !parameter.IsSet => null,
        ParameterKind.Integer => parameter.Integer,
        ParameterKind.Float => parameter.Float,
        ParameterKind.Array => parameter.Items,
        ParameterKind.Association => parameter.Entries,
        _ => parameter.Text,
    };
}
