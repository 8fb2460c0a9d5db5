using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset;

/// <summary>One element of a parameter, as it was when it was read.</summary>
public sealed class TypesetElement
{
    private readonly Variable whole;

    internal TypesetElement(Variable whole, Element source, Scope? within) =>
        (this.whole, Source, Within) = (whole, source, within);

    public string Name => whole.Name;

    /// <summary>An array's index, counted from 1, or an associative array's key; null for a lone value.</summary>
    public object? Key => Source.Key;

    public object Value => Source.Value;

    public TypesetOrigin Origin => new(Source.Origin);

    /// <summary>Whether the views leave its value out.</summary>
    public bool HideValue => (whole.Attributes & Attributes.HideValue) != 0;

    /// <summary>It names no item. Without it the item cmdlets would take the element for a file.</summary>
    public string PSPath => $"{RunspaceStore.DriveName}::{Name}/element";

    internal Element Source { get; }

    internal Scope? Within { get; }

    public override string ToString() => Key is null ? Name : $"{Name}[{Key}]";
}
