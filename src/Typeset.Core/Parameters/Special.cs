namespace Typeset.Core.Parameters;

/// <summary>
/// The behaviour of a parameter whose value lives outside the store, such as <c>RANDOM</c> or <c>argv</c>.
/// </summary>
/// <param name="Load">Puts the present value into the parameter, before each read.</param>
/// <param name="Assigned">Takes the parameter's new value, after each write.</param>
/// <param name="Refusal">Why it cannot be assigned here, though the shell would let it be.</param>
internal sealed record Special(
    Action<Parameter>? Load = null, Action<Parameter>? Assigned = null, string? Refusal = null)
{
    /// <summary>Each binding has its value to itself, so nothing need be put back when a local ends.</summary>
    public bool HoldsOwnValue { get; init; }

    /// <summary>Its behaviour in a copy of the store, where a new one from the catalog would lose its state.</summary>
    public Func<ParameterStore, Special>? CopyInto { get; init; }

    /// <summary>Gives one element, or null if there is none, without loading them all.</summary>
    public Func<string, string?>? ReadEntry { get; init; }

    /// <summary>Takes the key and the new value of one element, or null for one that was unset.</summary>
    public Action<string, string?>? EntryChanged { get; init; }

    /// <summary>Though it is loaded, it changes only by what a script does, and so counts among its changes.</summary>
    public bool IsSteady { get; init; }

    public bool WritesFiles { get; init; }

    /// <summary>A local starts with the outer value, because 0 would do harm.</summary>
    public bool StartsLocalsUnchanged { get; init; }
}

/// <summary>The parameters that a shell has from the start. Each is made when its name is first used.</summary>
internal interface IParameterCatalog
{
    IEnumerable<string> Names { get; }

    /// <summary>Those that programs get even if nothing has used them.</summary>
    IEnumerable<string> ExportedNames { get; }

    /// <summary>
    /// Whether scripts of other dialects get an ordinary parameter for this name, as bash does for <c>path</c>.
    /// </summary>
    bool IsPrivate(string name);

    /// <summary>The other half, if the name belongs to a built-in pair.</summary>
    string? PartnerOf(string name);

    bool Has(string name);

    /// <summary>Gives a new global its type and default.</summary>
    void Define(Parameter parameter);

    /// <summary>Whether a value in the environment is taken for this name.</summary>
    bool Imports(string name);
}
