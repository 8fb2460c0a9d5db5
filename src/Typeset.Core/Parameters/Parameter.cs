using System.Runtime.CompilerServices;
using Typeset.Core.Text;

namespace Typeset.Core.Parameters;

/// <summary>
/// One binding of a name in one scope. Anyone may read it; changes go through <see cref="ParameterStore"/>.
/// </summary>
internal sealed class Parameter(Slot slot, Scope scope)
{
    private ParameterState state = new() { Content = "" };

    public Slot Slot { get; set; } = slot;

    public Scope Scope { get; } = scope;

    public Parameter? NextLocal { get; set; }

    /// <summary>For the store, its journal and the specials alone.</summary>
    public ref ParameterState State => ref state;

    public string Name => Slot.Name;

    public Parameter? Outer => state.Outer;

    public ParameterKind Kind => state.Kind;

    public Attributes Attributes => state.Attributes;

    public Tie? Tie => state.Tie;

    /// <summary>An integer's output base, or a float's digits; 0 when not chosen.</summary>
    public int Base => state.Base;

    public int Width => state.Width;

    public Origin Origin => state.Origin;

    public bool IsSet => state.Presence == Presence.Set;

    public bool Exists => state.Presence != Presence.Unset;

    public bool IsList => state.Kind >= ParameterKind.Array;

    public bool IsNumeric => state.Kind is ParameterKind.Integer or ParameterKind.Float;

    /// <summary>A number, or a list of integers.</summary>
    public bool HoldsNumbers => IsNumeric || Has(Attributes.Arithmetic);

    /// <summary>The halves of a pair have one value, so -H on either hides it.</summary>
    public bool HidesValue => Has(Attributes.HideValue) || Tie?.PartnerOf(this).Has(Attributes.HideValue) == true;

    public bool IsSpecial => Has(Traits.Special);

    /// <summary>Whether the fields hold the whole truth, so that a hot path may use them directly.</summary>
    public bool IsPlain => state.Presence == Presence.Set && state.Special is null;

    /// <summary>The scope that the user sees it in.</summary>
    public Scope Home => !Has(Traits.Companion | Traits.StandsIn) ? Scope : Outer?.Home ?? Scope.Global;

    public int Level => Home.Level;

    public long Integer => Loaded().Bits;

    public double Float => BitConverter.Int64BitsToDouble(Loaded().Bits);

    public IndexedArray Items => (IndexedArray)Loaded().Content!;

    public Association Entries => (Association)Loaded().Content!;

    /// <summary>A scalar's text as stored, before padding and case.</summary>
    public string Text => Loaded().Content as string ?? ComputeText();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(Attributes any) => (state.Attributes & any) != 0;

    public bool Has(Traits any) => (state.Traits & any) != 0;

    public string? EntryAt(string key)
    {
        state.Traits &= ~Traits.Unloaded;
        return state.Special?.ReadEntry is { } read ? read(key) : Entries.At(key);
    }

    /// <summary>Only in a tied array does each element have its own.</summary>
    public Origin OriginAt(int position) => (Tie is null ? null : Items.OriginAt(position)) ?? Origin;

    /// <summary>The text of a scalar or a number, in its base or with its digits, before padding and case.</summary>
    public string Unpadded(bool cBases = false, bool octalZeroes = false) => Kind switch
    {
        ParameterKind.Integer when Base is 0 or 10 => NumberText.Integer(Integer),
        ParameterKind.Integer => NumberText.Integer(Integer, Math.Abs(Base), Base > 0, cBases, octalZeroes),
        ParameterKind.Float when Has(Attributes.Scientific) => NumberText.Scientific(Float, Base == 0 ? 10 : Base),
        ParameterKind.Float => NumberText.Fixed(Float, Base == 0 ? 10 : Base),
        _ => Text,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ParameterState Loaded()
    {
        if (state.Special is not null)
        {
            state.Traits &= ~Traits.Unloaded;
            state.Special.Load?.Invoke(this);
        }

        return ref state;
    }

    // A tied scalar has no content after its array changes, until someone asks.
    private string ComputeText() =>
        state.Content?.ToString() ?? (string)(state.Content = Tie!.Array.Items.Join(Tie.Separator));
}

/// <summary>All of a parameter that can change, so that one copy saves it for a subshell.</summary>
internal struct ParameterState
{
    public object? Content;
    public long Bits;
    public Parameter? Outer;
    public Tie? Tie;
    public Special? Special;
    public string? FrozenExport;
    public Origin Origin;
    public Attributes Attributes;
    public int Base;
    public int Width;
    public int Generation;
    public ParameterKind Kind;
    public Presence Presence;
    public Traits Traits;

    public void Empty()
    {
        Bits = 0;
        Content = Kind switch
        {
            ParameterKind.Array => new IndexedArray { Generation = Generation },
            ParameterKind.Association => new Association { Generation = Generation },
            _ => "",
        };
    }
}
