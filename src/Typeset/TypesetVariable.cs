using System.Collections.ObjectModel;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Hosting;
using Typeset.Provider;
using Typeset.Taking;

namespace Typeset;

/// <summary>A parameter as it was when it was read.</summary>
public sealed class TypesetVariable
{
    private object? value;

    internal TypesetVariable(Variable source)
    {
        source.Save();
        Source = source;
        if (HideValue)
        {
            HiddenValues.ShowOnly(this, nameof(Name), nameof(Type), nameof(Attributes), nameof(HideValue));
        }
    }

    public string Name => Source.Name;

    /// <summary>A long, a double, a string, a list or a <see cref="TypesetDictionary"/>.</summary>
    public object? Value => value ??= Values.ToPowerShell(Source.Value);

    /// <summary>What <c>"$name"</c> gives in the shell.</summary>
    public string Text => Source.Text;

    public TypesetType Type => Source.Kind switch
    {
        ParameterKind.Integer => TypesetType.Integer,
        ParameterKind.Float => TypesetType.Float,
        ParameterKind.Array => TypesetType.Array,
        ParameterKind.Association => TypesetType.Association,
        _ => TypesetType.Scalar,
    };

    /// <summary>The attributes that are on, named as the switches of Set-TypesetVariable.</summary>
    public IReadOnlyList<string> Attributes => new NameList(AttributeSwitch.NamesOf(Source.Attributes));

    public TypesetScope Scope => (TypesetScope)Source.ScopeLevel;

    public TypesetOrigin Origin => new(Source.Origin);

    public string? TiedTo => Source.TiedTo;

    /// <summary>What joins the elements of a tied pair.</summary>
    public string? Separator => Source.Separator;

    /// <summary>What a reference names; null for any other parameter.</summary>
    public string? Target => Source.Target;

    /// <summary>Whether the views leave its value out, by its own attribute or its partner's or target's.</summary>
    public bool HideValue => Source.HidesValue;

    /// <summary>An integer's base; 0 when none was chosen.</summary>
    public int Base => Source.Base;

    /// <summary>A float's digits; 0 when none were chosen.</summary>
    public int Precision => Source.Precision;

    /// <summary>The width that it is justified to; 0 when it has none.</summary>
    public int Width => Source.Width;

    /// <summary>Its path in the drive, without which the item cmdlets would take its name for a file's.</summary>
    public string PSPath => $"{RunspaceStore.DriveName}::{Folder.PathOf(Source)}";

    internal Variable Source { get; }

    public override string ToString() => Name;

    // Export-Csv and string formatting would otherwise show the name of the list's type.
    private sealed class NameList(string[] names) : ReadOnlyCollection<string>(names)
    {
        public override string ToString() => string.Join(", ", this);
    }
}
