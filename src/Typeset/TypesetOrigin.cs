using System.Globalization;
using Typeset.Core.Parameters;

namespace Typeset;

public enum TypesetOriginKind
{
    BuiltIn,
    Environment,
    Session,
    File,
}

/// <summary>Where a value was last set.</summary>
public sealed class TypesetOrigin : IEquatable<TypesetOrigin>
{
    private readonly Origin source;

    internal TypesetOrigin(Origin source) =>
        this.source = source with { Path = source.Path?.Replace('/', System.IO.Path.DirectorySeparatorChar) };

    public TypesetOriginKind Kind => (TypesetOriginKind)source.Kind;

    /// <summary>The file's full path; null for the other kinds.</summary>
    public string? Path => source.Path;

    public int? Line => Path is null ? null : source.Line;

    public bool Equals(TypesetOrigin? other) => source == other?.source;

    /// <summary>Also to the text that it shows, so that <c>Origin -eq 'Environment'</c> works.</summary>
    public override bool Equals(object? obj) => obj is string or TypesetOriginKind
        ? ToString().Equals(obj.ToString(), StringComparison.OrdinalIgnoreCase) || Kind.Equals(obj)
        : Equals(obj as TypesetOrigin);

    public override int GetHashCode() => source.GetHashCode();

    public override string ToString() =>
        Path is null ? Kind.ToString() : $"{Path}:{source.Line.ToString(CultureInfo.InvariantCulture)}";
}
