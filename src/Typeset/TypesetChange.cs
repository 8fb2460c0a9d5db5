using Typeset.Core.Sessions;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset;

/// <summary>A parameter whose value or attributes a script changed.</summary>
public sealed class TypesetChange
{
    private readonly VariableChange source;

    internal TypesetChange(VariableChange source)
    {
        this.source = source;
        if (HideValue)
        {
            HiddenValues.ShowOnly(this, nameof(Name), nameof(HideValue));
        }
    }

    public string Name => source.Name;

    /// <summary>As <see cref="TypesetVariable.Value"/>; null if it had none.</summary>
    public object? Before => Values.ToPowerShell(source.Before);

    public object? After => Values.ToPowerShell(source.After);

    /// <summary>Whether the views leave its values out.</summary>
    public bool HideValue => source.HidesValue;

    /// <inheritdoc cref="TypesetVariable.PSPath"/>
    public string PSPath => $"{RunspaceStore.DriveName}::{Name}";

    public override string ToString() => Name;
}
