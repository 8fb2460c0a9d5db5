using System.Runtime.CompilerServices;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Parameters;

/// <summary>Every parameter of one shell, and the only code that changes them. This part finds them by name.</summary>
internal sealed partial class ParameterStore(IEnvironment environment, IParameterCatalog catalog, IWriter writer)
{
    private const int FewestSlotsToPrune = 4096;

    private readonly Dictionary<string, Slot> slots = [];
    private readonly Dictionary<(IParameterCatalog Guest, string Name), Slot> guestSlots = [];
    private readonly Journal journal = new();
    private int pruneAt = FewestSlotsToPrune;

    /// <summary>The built-in parameters of the dialect now running, when that is not the store's own.</summary>
    public IParameterCatalog? Guest { get; set; }

    /// <summary>
    /// For the options that decide what reaches the environment: ALL_EXPORT, C_BASES and OCTAL_ZEROES.
    /// </summary>
    public ShellOptions? ZshOptions { get; set; }

    /// <summary>The innermost parameter of that name, even one that is unset.</summary>
    public Parameter? Top(string name) => SlotOf(name).Top;

    /// <summary>
    /// The same, through a slot that the caller keeps. Any new <see cref="Slot"/> will do to start with.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Parameter? Top(ref Slot slot)
    {
        if (slot.Epoch != epoch)
        {
            slot = SlotOf(slot.Name);
        }

        return slot.Top;
    }

    /// <summary>The innermost parameter of that name, unless it is unset.</summary>
    public Parameter? Find(string name) => Top(name) is { Exists: true } parameter ? parameter : null;

    public Slot SlotOf(string name)
    {
        if (Guest is not null && (catalog.IsPrivate(name) || Guest.IsPrivate(name)))
        {
            return GuestSlot(Guest, name);
        }

        if (!slots.TryGetValue(name, out Slot? slot))
        {
            slot = AddSlot(name);
        }

        if (slot.Epoch != epoch)
        {
            Refresh(slot);
            Notice(slot);
        }

        return slot;
    }

    /// <summary>Runs an action for which a name means a hidden parameter. It must add and remove none.</summary>
    public T Revealing<T>(Parameter parameter, Func<T> action)
    {
        Slot slot = SlotOf(parameter.Name);
        Parameter? top = slot.Top;
        try
        {
            slot.Top = parameter;
            return action();
        }
        finally
        {
            slot.Top = top;
        }
    }

    public void Revealing(Parameter parameter, Action action) => Revealing(parameter, () =>
    {
        action();
        return true;
    });

    /// <summary>Runs an action for which names mean the store's own parameters, whatever dialect is running.</summary>
    public void WithoutGuest(Action action)
    {
        IParameterCatalog? guest = Guest;
        try
        {
            Guest = null;
            action();
        }
        finally
        {
            Guest = guest;
        }
    }

    /// <summary>
    /// The innermost parameter of every name, or a scope's own, in name order. Unset ones are included.
    /// </summary>
    public List<Parameter> All(Func<string, bool>? nameFilter = null, Scope? within = null)
    {
        RefreshAll();
        HashSet<string> names =
            [.. (Guest ?? catalog).Names, .. slots.Keys, .. guestSlots.Keys.Select(key => key.Name)];
        List<Parameter> found = [];
        foreach (string name in names.Where(name => nameFilter is null || nameFilter(name)))
        {
            Slot slot = SlotOf(name);
            if ((within is null ? slot.Top : slot.In(within)) is { } parameter)
            {
                found.Add(parameter);
            }
        }

        found.Sort((left, right) => Characters.Order.Compare(left.Name, right.Name));
        return found;
    }

    private Slot AddSlot(string name)
    {
        if (environment.HasWindowsRules && SpellingOnWindows(name) is { } spelling)
        {
            return SlotOf(spelling);
        }

        if (slots.Count >= pruneAt && !journal.IsOpen && journal.IsEmpty && recordings.Count == 0)
        {
            Prune();
        }

        Slot slot = slots[name] = new Slot(name);
        if (Plant(catalog, slot) is { } parameter && catalog.PartnerOf(name) is { } partnerName)
        {
            Parameter partner = Plant(catalog, slots[partnerName] = new Slot(partnerName))!;
            Tie tie = parameter.IsList
                ? new(partner, parameter, ListSeparator)
                : new(parameter, partner, ListSeparator);
            parameter.State.Tie = partner.State.Tie = tie;
            tie.Scalar.State.Content = null;
        }

        return slot;
    }

    private Slot GuestSlot(IParameterCatalog guest, string name)
    {
        if (!guestSlots.TryGetValue((guest, name), out Slot? slot))
        {
            Plant(guest, slot = guestSlots[(guest, name)] = new Slot(name));
        }

        slot.Epoch = epoch;
        Notice(slot);
        return slot;
    }

    private Parameter? Plant(IParameterCatalog source, Slot slot)
    {
        if (!source.Has(slot.Name))
        {
            return null;
        }

        slot.IsBuiltIn = true;
        source.Define(slot.Top = new Parameter(slot, Global));
        return slot.Top;
    }

    // Names that were only asked about, or are long unset, must not pile up.
    private void Prune()
    {
        foreach (Slot slot in slots.Values.Where(slot =>
            slot is { Top: null, Mirrored: null, IsBuiltIn: false, IsDirty: false, Loans: 0 }).ToList())
        {
            slots.Remove(slot.Name);
            slot.Epoch = Slot.Detached;
        }

        pruneAt = Math.Max(FewestSlotsToPrune, slots.Count * 2);
    }
}
