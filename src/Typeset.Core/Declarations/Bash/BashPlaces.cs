using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Bash;

/// <summary>
/// Finds or makes the variable that a bash declaration acts on, through namerefs and assignments in front of commands.
/// </summary>
internal sealed class BashPlaces(IDeclarationHost host, BashAssigner assigner)
{
    private readonly ParameterStore store = host.Store;

    /// <summary>
    /// For <c>declare</c> and <c>local</c>. A nameref puts its own target in the declaration; a circle gives null.
    /// </summary>
    public Parameter? Declared(ref Target target, Flags flags)
    {
        Scope scope = flags.On.Has('g') ? store.Global : store.Current;
        Slot slot = store.SlotOf(target.Name);
        if ((scope == store.Global ? slot.In(scope) : slot.Top) is { } reference && reference.Has(Attributes.Reference))
        {
            if (!Follow(reference, scope, ref target, flags))
            {
                return null;
            }

            slot = store.SlotOf(target.Name);
        }

        if (IsBoundForBuiltin(slot.Top) && scope == store.Global && !flags.On.Has('g'))
        {
            return MakesLasting(flags) ? Keep(slot.Top!) : slot.Top;
        }

        if (IsBoundForBuiltin(slot.Top) && slot.Top!.Scope.SurroundsCode && scope != store.Global)
        {
            return slot.Top;
        }

        if (slot.In(scope) is { } existing)
        {
            return AtLeastDeclared(existing);
        }

        return scope == store.Global
            ? CreateGlobal(slot, flags, target)
            : store.InheritExport(slot, assigner.NewTraits) ?? CreateLocal(slot, flags, target);
    }

    /// <summary>For <c>export</c> and <c>readonly</c>: the innermost variable, or a new global.</summary>
    public Parameter? Visible(string name, bool creates)
    {
        if (assigner.References.Resolve(name, store.Top(name)) is not { } referent)
        {
            return null;
        }

        Parameter? parameter = referent.Subscript is null
            ? referent.Parameter
            : throw References.NotAName(referent.Label);
        if (!creates)
        {
            return parameter;
        }

        if (referent.Via is { IsSet: false })
        {
            host.Report(References.NotAName(""));
            return null;
        }

        if (parameter is null)
        {
            return CreateGlobal(store.SlotOf(referent.Name), default, default);
        }

        return IsBoundForBuiltin(parameter) ? Keep(parameter) : AtLeastDeclared(parameter);
    }

    /// <summary>After <c>x=1 f</c>, the value stays if the function exports it or makes it readonly.</summary>
    public void LetOutlast(Parameter parameter, Flags flags)
    {
        if (parameter.Has(Traits.Bound) && MakesLasting(flags))
        {
            Inherit(parameter, Traits.Outlasts);
        }
    }

    /// <summary>Unlike a global, a local scalar does not become element 0 of its list.</summary>
    public void EmptyForList(Parameter parameter, Flags flags)
    {
        if (parameter.IsList || parameter.Level == 0 || parameter.IsSpecial || parameter.Has(Attributes.ReadOnly))
        {
            return;
        }

        assigner.MakeList(parameter, ListKind(flags));
        if (parameter.IsSet && !host.Options[Option.LocalVarInherit])
        {
            store.Clear(parameter);
        }
    }

    public static ParameterKind ListKind(Flags flags) =>
        flags.On.Has('A') ? ParameterKind.Association : ParameterKind.Array;

    public static bool NamesList(Flags flags) => flags.On.Has('a') || flags.On.Has('A');

    private static bool MakesLasting(Flags flags) => flags.On.Has('x') || flags.On.Has('r');

    private bool Inherits(Flags flags) => flags.Given('I') || host.Options[Option.LocalVarInherit];

    private bool IsBoundForBuiltin(Parameter? parameter) =>
        parameter is { Scope.IsTemporary: true } && parameter.Scope.Order > store.Current.Order;

    private bool IsBoundForThisCall(Parameter parameter) =>
        parameter.Scope.IsTemporary && parameter.Scope.Order >= store.Current.Order - 1;

    /// <returns>False if the declaration is lost in a circle.</returns>
    private bool Follow(Parameter reference, Scope scope, ref Target target, Flags flags)
    {
        bool isGlobal = scope == store.Global;
        bool asksForMore = target.Value is not null || flags.On.Any || flags.Off.Without('n').Any;
        bool passesOn = asksForMore && !flags.On.Has('n') && target.Subscript is null;
        if (isGlobal && flags.Given('n') && !passesOn)
        {
            // +n undoes the last nameref of a chain.
            target = flags.On.Has('n')
                ? target
                : target with { Name = assigner.References.Follow(reference)?.Via?.Name ?? target.Name };
            return true;
        }

        if (isGlobal && target.Subscript is not null)
        {
            assigner.DropReference(reference);
            return true;
        }

        if (assigner.References.Resolve(target.Name, reference) is not { Via: { } last } referent)
        {
            return reference.Scope != scope || flags.Given('n');
        }

        bool isRefused = target.Value is not null && referent.Parameter?.Has(Attributes.ReadOnly) == true;
        if (isGlobal && !isRefused)
        {
            TurnOff(last, referent.Parameter is null ? flags.Off & Letters.Of("n") : flags.Off.Without('r'));
        }

        // In a function, the way must end with a nameref of that very function. There +n follows it too, if it leads to
        // nothing.
        bool follows = !flags.On.Has('n') && (isGlobal || !flags.Off.Has('n') || referent.Parameter is null);
        if (follows && (isGlobal || last.Scope == scope))
        {
            target = referent.Name == target.Name && reference.IsSet && target.Value is not null
                ? throw References.Circular(target.Name)
                : target with { Name = referent.Name, Subscript = referent.Subscript ?? target.Subscript };
        }

        return true;
    }

    // What a declaration turns off goes from the nameref too; if that leads to nothing, only +n does.
    private void TurnOff(Parameter reference, Letters letters)
    {
        if (letters.Has('n'))
        {
            BashAssigner.GuardWrite(reference);
        }

        store.ChangeAttributes(reference, Attributes.None, AttributeLetters.AttributesOf(letters));
    }

    private Parameter AtLeastDeclared(Parameter parameter)
    {
        if (!parameter.Exists)
        {
            store.MarkValueless(parameter);
        }

        return parameter;
    }

    private Parameter Create(Slot slot, Scope scope) =>
        store.Create(slot, scope, ParameterKind.Scalar, Presence.Declared, assigner.NewTraits);

    private Parameter CreateGlobal(Slot slot, Flags flags, Target target)
    {
        Parameter global = Create(slot, store.Global);
        if (target.Subscript is null && !NamesList(flags))
        {
            assigner.ExportIfAll(global);
        }
        else if (target.Value is not null && !flags.On.Has('n'))
        {
            store.Clear(assigner.MakeList(global, ListKind(flags)));
        }

        return global;
    }

    private Parameter CreateLocal(Slot slot, Flags flags, in Target target)
    {
        Parameter? outer = slot.Top;
        if (outer?.Scope == store.Global)
        {
            BashAssigner.GuardWrite(outer);
        }

        if (outer is { Exists: true } && (outer.IsSpecial || outer.Has(Traits.Bound) || Inherits(flags)))
        {
            // What is about to be refused as a nameref does not become a local.
            bool isRefused = flags.On.Has('n')
                && target.Value is null
                && !outer.IsList
                && !References.IsTarget(outer.Unpadded());
            return isRefused && IsBoundForThisCall(outer) ? outer : CopyToLocal(outer, flags);
        }

        Parameter local = Create(slot, store.Current);
        if (outer?.Has(Attributes.Export) == true)
        {
            store.ChangeAttributes(local, Attributes.Export);
        }

        return local;
    }

    private Parameter CopyToLocal(Parameter outer, Flags flags)
    {
        Parameter copy = outer.IsSpecial
            ? store.Localize(outer, store.Current)
            : store.Copy(outer, outer.Slot, store.Current);
        store.AddTraits(copy, assigner.NewTraits);
        if (IsBoundForThisCall(outer))
        {
            // What was bound for this very function becomes its local.
            Inherit(copy, IsBoundForBuiltin(outer) ? Traits.None : outer.State.Traits);
            store.Detach(outer);
            return copy;
        }

        store.ChangeAttributes(copy, Attributes.None, Inherits(flags) ? Attributes.Reference : ~Attributes.Export);
        if (Inherits(flags))
        {
            Inherit(copy, outer.State.Traits);
        }
        else if (!outer.Has(Traits.Bound))
        {
            store.Clear(copy);
            store.MarkValueless(copy);
        }
        else if (copy is { IsNumeric: true, IsSpecial: false })
        {
            store.Reset(copy, ParameterKind.Scalar, copy.Attributes);
            store.SetText(copy, outer.Unpadded());
        }

        return copy;
    }

    // After "x=1 export x", the value stays.
    private Parameter Keep(Parameter bound)
    {
        store.Detach(bound);
        Parameter kept = assigner.FindOrCreate(bound.Name);
        assigner.Assign(kept, new TextOperand(bound.Unpadded()), append: false);
        store.ChangeAttributes(kept, Attributes.Export);
        return kept;
    }

    private void Inherit(Parameter local, Traits traits)
    {
        if ((traits & Traits.Outlasts) != 0 && !local.Has(Traits.Outlasts))
        {
            local.Scope.Closing += () => PassOutward(local);
        }

        store.AddTraits(local, traits & (Traits.Bound | Traits.Outlasts));
    }

    // The value is assigned in the scope of the caller, and goes on outward from there when that ends.
    private void PassOutward(Parameter local)
    {
        if (!local.Has(Traits.Outlasts) || !local.IsSet || local.IsList || local.Slot.In(local.Scope) != local)
        {
            return;
        }

        Scope outside = store.Scopes.Take(local.Scope.Order).Last(scope => !scope.IsTemporary);
        try
        {
            Parameter kept = local.Slot.In(outside) ?? Create(local.Slot, outside);
            store.ChangeAttributes(kept, local.Attributes & Attributes.Export);
            assigner.Assign(kept, new TextOperand(local.Unpadded()), append: false);
            store.ChangeAttributes(
                kept, local.Attributes | (local.IsNumeric && !kept.IsNumeric ? Attributes.Arithmetic : 0));
            store.AddTraits(kept, local.State.Traits & Traits.CasedOnAssignment);
            Inherit(kept, outside == store.Global ? Traits.None : Traits.Bound | Traits.Outlasts);
        }
        catch (TypesetException error)
        {
            host.Report(error);
        }
    }
}
