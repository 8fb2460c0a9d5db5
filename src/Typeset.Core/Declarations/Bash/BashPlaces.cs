using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Bash;

/// <summary>Finds or makes the variable that a bash declaration acts on, through namerefs and assignments in front of commands.</summary>
internal sealed class BashPlaces(IDeclarationHost host, BashAssigner assigner)
{
    private readonly ParameterStore store = host.Store;

    /// <summary>For <c>declare</c> and <c>local</c>. A nameref gives its own target to the declaration; null if it goes in a circle.</summary>
    public Parameter? Declared(ref Target target, Flags flags)
    {
        Slot slot = store.SlotOf(target.Name);
        Scope scope = flags.On.Has('g') ? store.Global : store.Current;
        Parameter? parameter = slot.In(scope);
        if (scope == store.Global && target.Subscript is not null && !flags.Given('n') && parameter?.Has(Attributes.Reference) == true)
        {
            assigner.DropReference(parameter);
        }

        if ((scope == store.Global ? parameter : slot.Top) is { } reference && reference.Has(Attributes.Reference) && !(flags.Given('n') && scope == store.Global))
        {
            Referent? followed = assigner.References.Resolve(target.Name, reference);
            if (followed is null && reference == parameter && !flags.Given('n'))
            {
                return null;
            }

            // In a function, the way must end with a nameref of that very function.
            if (followed is { } referent && !flags.Given('n') && (scope == store.Global || referent.Via!.Scope == scope))
            {
                target = referent.Name == target.Name && reference.IsSet && target.Value is not null
                    ? throw References.Circular(target.Name)
                    : target with { Name = referent.Name, Subscript = referent.Subscript ?? target.Subscript };
                slot = store.SlotOf(referent.Name);
                parameter = slot.In(scope);
            }
        }

        if (IsBoundForBuiltin(slot.Top) && scope == store.Global && !flags.On.Has('g'))
        {
            parameter = flags.On.Has('x') || flags.On.Has('r') ? Keep(slot.Top!) : slot.Top;
        }

        if (parameter is null && flags.On.Has('n') && scope != store.Global && slot.Top is { } top && IsBoundForThisCall(top))
        {
            return top;
        }

        if (parameter is null)
        {
            return scope == store.Global ? CreateGlobal(slot, flags, target) : CreateLocal(slot, flags);
        }

        if (!parameter.Exists)
        {
            store.MarkValueless(parameter);
        }

        return parameter;
    }

    /// <summary>For <c>export</c> and <c>readonly</c>: the innermost variable, or a new global.</summary>
    public Parameter? Visible(string name, bool creates)
    {
        if (assigner.References.Resolve(name, store.Top(name)) is not { } referent)
        {
            return null;
        }

        Parameter? parameter = referent.Subscript is null ? referent.Parameter : throw References.NotAName(referent.Label);
        if (referent.Via is { IsSet: false })
        {
            host.Report(References.NotAName(""));
            return null;
        }

        if (!creates)
        {
            return parameter;
        }

        parameter = IsBoundForBuiltin(parameter) ? Keep(parameter!) : parameter ?? CreateGlobal(store.SlotOf(referent.Name), default, default);
        if (!parameter.Exists)
        {
            store.MarkValueless(parameter);
        }

        return parameter;
    }

    /// <summary>After <c>x=1 f</c>, the value stays if the function exports it or makes it readonly.</summary>
    public void LetOutlast(Parameter parameter, Flags flags)
    {
        if (parameter.Has(Traits.Bound) && (flags.On.Has('x') || flags.On.Has('r')))
        {
            store.AddTraits(parameter, Traits.Outlasts);
        }
    }

    /// <summary>Unlike a global, a local scalar does not become element 0 of its list.</summary>
    public void EmptyForList(Parameter local, Flags flags)
    {
        if (local.IsSpecial || local.Has(Attributes.ReadOnly))
        {
            return;
        }

        assigner.MakeList(local, flags.On.Has('A') ? ParameterKind.Association : ParameterKind.Array);
        if (local.IsSet && !host.Options[Option.LocalVarInherit])
        {
            store.Clear(local);
        }
    }

    private bool Inherits(Flags flags) => flags.On.Has('I') || host.Options[Option.LocalVarInherit];

    private bool IsBoundForBuiltin(Parameter? parameter) => parameter is { Scope.IsTemporary: true } && parameter.Scope.Order > store.Current.Order;

    private bool IsBoundForThisCall(Parameter parameter) => parameter.Scope.IsTemporary && parameter.Scope.Order >= store.Current.Order - 1;

    private Parameter Create(Slot slot, Scope scope) => store.Create(slot, scope, ParameterKind.Scalar, Presence.Declared, assigner.NewTraits);

    private Parameter CreateGlobal(Slot slot, Flags flags, Target target)
    {
        Parameter global = Create(slot, store.Global);
        if (target.Subscript is null && !flags.On.Has('a') && !flags.On.Has('A'))
        {
            assigner.ExportIfAll(global);
        }
        else if (target.Value is not null && !flags.On.Has('n'))
        {
            store.Clear(assigner.MakeList(global, flags.On.Has('A') ? ParameterKind.Association : ParameterKind.Array));
        }

        return global;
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

    private Parameter CreateLocal(Slot slot, Flags flags)
    {
        Parameter? outer = slot.Top;
        if (outer?.Scope == store.Global)
        {
            BashAssigner.GuardWrite(outer);
        }

        if (outer is { Exists: true } && (outer.IsSpecial || outer.Has(Traits.Bound) || Inherits(flags)))
        {
            return CopyToLocal(outer, flags);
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
        Parameter copy = outer.IsSpecial ? store.Localize(outer, store.Current) : store.Copy(outer, outer.Slot, store.Current);
        store.AddTraits(copy, assigner.NewTraits);

        // What was bound for this very function becomes its local.
        if (IsBoundForThisCall(outer))
        {
            store.AddTraits(copy, outer.Scope.Order < store.Current.Order ? outer.State.Traits & (Traits.Bound | Traits.Outlasts) : Traits.None);
            store.Detach(outer);
            return copy;
        }

        store.ChangeAttributes(copy, Attributes.None, Inherits(flags) ? Attributes.Reference : ~Attributes.Export);
        if (Inherits(flags))
        {
            store.AddTraits(copy, outer.State.Traits & (Traits.Bound | Traits.Outlasts));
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
}
