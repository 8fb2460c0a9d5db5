using Typeset.Core.Sessions.Places;
using Typeset.Hosting;
using Typeset.Provider;

namespace Typeset;

/// <summary>One element of a parameter, as it was when it was read.</summary>
public sealed class TypesetElement
{
    internal TypesetElement(Element source)
    {
        Source = source;
        if (HideValue)
        {
            HiddenValues.ShowOnly(this, nameof(Name), nameof(Key), nameof(HideValue));
        }
    }

    public string Name => Source.Place.ListName;

    /// <summary>An array's index, counted from 1, or an associative array's key; null for a lone value.</summary>
    public object? Key => Source.Key;

    public object Value => Source.Value;

    public TypesetOrigin Origin => new(Source.Origin);

    /// <summary>Whether the views leave its value out.</summary>
    public bool HideValue => Source.HidesValue;

    /// <inheritdoc cref="TypesetVariable.PSPath"/>
    public string PSPath => $"{RunspaceStore.DriveName}::{Folder.PathOf(Source)}";

    internal Element Source { get; }

    public override string ToString() => Key is null ? Name : $"{Name}[{Key}]";
}
