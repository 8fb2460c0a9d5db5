using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations;

/// <summary>Where a chain of references ends. The parameter is null if there is none of that name yet.</summary>
internal readonly record struct Referent(string Name, string? Subscript, Parameter? Parameter)
{
    /// <summary>The last reference on the way.</summary>
    public Parameter? Via { get; init; }

    /// <summary>The chain ends at a reference that has no name yet.</summary>
    public bool IsPlaceholder => Parameter?.Has(Attributes.Reference) == true;

    public string Label => Subscript is null ? Name : $"{Name}[{Subscript}]";
}
