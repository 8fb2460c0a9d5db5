using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>Applies a zsh declaration to one name: makes the parameter, converts it, or changes its attributes.</summary>
internal sealed class ZshDeclarer(IDeclarationHost host, ZshAssigner assigner)
{
    private static readonly Letters FloatKinds = Letters.Of("EF");

    private readonly ParameterStore store = host.Store;
    private readonly ShellOptions options = host.Options;

    public static void CheckName(string name, in ZshRequest request)
    {
        if (!Names.IsIdentifier(name) && name != "0")
        {
            string cause = name == "" || char.IsDigit(name[0]) ? "not an identifier" : "not valid in this context";
            throw request.Error(ErrorKind.InvalidName, $"{cause}: {name}", name);
        }
    }

    /// <summary>The parameter that the request would change, as against hide or create.</summary>
    public Parameter? Reused(Slot slot, in ZshRequest request) =>
        (request.IsLocal ? slot.In(store.Current) : slot.Top) is { } parameter && (parameter.Exists || parameter.IsSpecial)
        && !(request.IsLocal && parameter.Has(Traits.Companion)) ? parameter : null;

    public Parameter? Apply(in Target target, in ZshRequest request) => Apply(Reused(store.SlotOf(target.Name), request), target, request);

    /// <summary>Changes the parameter given, or makes a new one.</summary>
    public Parameter? Apply(Parameter? existing, in Target target, in ZshRequest request)
    {
        if (target.Subscript is null)
        {
            return existing is null ? Create(store.SlotOf(target.Name), target, request) : Change(existing, target, request);
        }

        ApplyToElement(target, request);
        return null;
    }

    private Parameter Change(Parameter parameter, in Target target, in ZshRequest request)
    {
        bool wasReadOnly = parameter.Has(Attributes.ReadOnly);
        if (wasReadOnly && request.Off.Has('r') && (parameter.IsSpecial || options[Option.PosixBuiltins]))
        {
            throw parameter.IsSpecial ? CannotChange(parameter, request) : ParameterStore.ReadOnlyError(parameter.Name);
        }

        if (ChangesKind(parameter, request, target.Value) && !SwitchesSeconds(parameter, request))
        {
            return Convert(parameter, target, request);
        }

        if (target.Value is not null)
        {
            CheckFits(parameter.IsList, target, request);
            if (wasReadOnly && !request.Off.Has('r'))
            {
                throw ParameterStore.ReadOnlyError(parameter.Name);
            }
        }
        else if (parameter.Has(Attributes.Export))
        {
            store.FreezeExport(parameter);
        }

        Attributes on = request.AttributesOn;
        store.ChangeAttributes(parameter, on & ~Attributes.ReadOnly, request.AttributesOff);
        store.ReleaseExport(parameter);
        SetNumbers(parameter, request);
        if (request.On.Has('U') && target.Value is null)
        {
            store.RemoveDuplicates(parameter);
        }

        return Finish(parameter, target.Value, target.Append, on);
    }

    private static TypesetException CannotChange(Parameter special, in ZshRequest request) =>
        request.Error(ErrorKind.TypeMismatch, $"{special.Name}: can't change type of a special parameter", special.Name);

    private static bool IsList(Operand? value) => value is not (null or TextOperand or IntegerOperand or FloatOperand);

    private static bool ChangesKind(Parameter parameter, in ZshRequest request, Operand? value)
    {
        Letters kind = AttributeLetters.KindLetterOf(parameter);
        Letters changed = ((request.Off & kind) | (request.On - kind)) & AttributeLetters.Kinds;
        return (changed.Any && changed != FloatKinds) || (IsList(value) && !parameter.IsList);
    }

    private static void CheckFits(bool isList, in Target target, in ZshRequest request)
    {
        if (target.Value is not null && isList != IsList(target.Value) && !(isList && target.Append))
        {
            throw request.Error(ErrorKind.TypeMismatch, $"{target.Label}: inconsistent type for assignment", target.Name);
        }
    }

    private static ParameterKind KindFor(in Target target, in ZshRequest request)
    {
        ParameterKind kind = AttributeLetters.KindOf(request.On);
        kind = kind != ParameterKind.Scalar || !IsList(target.Value) ? kind : target.Value is MapOperand ? ParameterKind.Association : ParameterKind.Array;
        CheckFits(kind >= ParameterKind.Array, target, request);
        return kind;
    }

    private bool SwitchesSeconds(Parameter parameter, in ZshRequest request)
    {
        ParameterKind kind = AttributeLetters.KindOf(request.On);
        bool switches = parameter is { IsSpecial: true, Name: "SECONDS" } && kind is ParameterKind.Integer or ParameterKind.Float;
        if (switches)
        {
            store.SetNumericKind(parameter, kind);
        }

        return switches;
    }

    // Only readonly and export outlast a change of type. A scalar's or a number's text is assigned again.
    private Parameter Convert(Parameter parameter, in Target target, in ZshRequest request)
    {
        if (parameter.IsSpecial)
        {
            throw CannotChange(parameter, request);
        }

        // zsh lets a change of type overwrite a readonly value. Typeset lets only a script do that.
        ParameterKind kind = KindFor(target, request);
        if (host.NeedsAtomicOperands && !request.Off.Has('r'))
        {
            ParameterStore.GuardWrite(parameter);
        }

        Attributes on = (request.AttributesOn | (parameter.Attributes & (Attributes.ReadOnly | Attributes.Export))) & ~request.AttributesOff;
        Operand? old = parameter.IsList || !parameter.IsSet ? null : new TextOperand(parameter.Unpadded(options[Option.CBases], options[Option.OctalZeroes]));
        store.Reset(parameter, kind, on & ~Attributes.ReadOnly, NewPresence(request));
        SetNumbers(parameter, request);
        if (target.Append && old is not null)
        {
            assigner.Assign(parameter, parameter.IsList ? new ListOperand(old.AsItems) : old, append: false);
        }

        return Start(parameter, target.Value ?? (parameter.IsList ? null : old), target.Append, on);
    }

    private Parameter Create(Slot slot, in Target target, in ZshRequest request)
    {
        Parameter? hidden = slot.Top;
        if (hidden is null)
        {
            CheckName(target.Name, request);
        }

        Attributes on = request.AttributesOn | (options[Option.AllExport] ? Attributes.Export : 0);
        if (hidden is { IsSpecial: true } && (request.Off.Has('h') || !(hidden.Has(Attributes.Hide) || request.On.Has('h'))))
        {
            return LocalizeSpecial(hidden, target, request, on);
        }

        ParameterKind kind = KindFor(target, request);
        Scope scope = request.IsLocal ? store.Current : hidden?.Scope ?? store.Global;
        Parameter? parameter = slot.In(scope);
        if (parameter is { IsSpecial: true })
        {
            store.Detach(parameter);
            parameter = null;
        }

        if (parameter is null)
        {
            parameter = store.Create(slot, scope, kind, NewPresence(request));
        }
        else
        {
            store.Reset(parameter, kind, presence: NewPresence(request));
        }

        if (on != Attributes.None)
        {
            store.ChangeAttributes(parameter, on & ~Attributes.ReadOnly);
        }

        SetNumbers(parameter, request);
        return Start(parameter, target.Value, target.Append, on);
    }

    private Parameter LocalizeSpecial(Parameter special, in Target target, in ZshRequest request, Attributes on)
    {
        Parameter local = store.Localize(special, store.Current);
        if (ChangesKind(local, request, target.Value) && !SwitchesSeconds(local, request))
        {
            throw CannotChange(special, request);
        }

        store.ChangeAttributes(local, on & ~Attributes.ReadOnly, ~(on | Attributes.ReadOnly));
        SetNumbers(local, request);
        if (target.Value is null && !local.Has(Attributes.ReadOnly) && local.State.Special?.Refusal is null)
        {
            store.Clear(local);
        }

        return Finish(local, target.Value, target.Append, on);
    }

    private Presence NewPresence(in ZshRequest request) =>
        options[Option.TypesetToUnset] || (options[Option.PosixBuiltins] && (request.On.Has('r') || request.On.Has('x'))) ? Presence.Declared : Presence.Set;

    private Parameter Start(Parameter parameter, Operand? value, bool append, Attributes on)
    {
        if (value is null && parameter.Has(Attributes.Export))
        {
            store.FreezeExport(parameter, asAbsent: true);
        }

        return Finish(parameter, value, append, on);
    }

    private Parameter Finish(Parameter parameter, Operand? value, bool append, Attributes on)
    {
        if (value is not null)
        {
            assigner.Assign(parameter, value, append);
        }

        if ((on & Attributes.ReadOnly) != 0)
        {
            store.ChangeAttributes(parameter, Attributes.ReadOnly);
        }

        return parameter;
    }

    private void SetNumbers(Parameter parameter, in ZshRequest request)
    {
        if (request.Base is { } radix)
        {
            store.SetBase(parameter, parameter.Kind != ParameterKind.Integer || radix is >= 2 and <= 36 ? radix : throw (request with { On = request.On.With('i') }).BaseError!);
        }

        if (request.Width is { } width)
        {
            store.SetWidth(parameter, width);
        }
    }

    private void ApplyToElement(in Target target, in ZshRequest request)
    {
        CheckName(target.Name, request);
        Parameter? array = store.Top(target.Name);
        string? refusal = request.On.Has('r') ? "can't create readonly array elements"
            : request.IsLocal && store.Current != store.Global && array?.Home != store.Current ? "can't create local array elements"
            : (request.On & Letters.Of("iEF")).Any ? "inconsistent array element or slice assignment"
            : (request.On & Letters.Of("aA")).Any && !IsList(target.Value) ? "inconsistent type for assignment"
            : null;
        if (refusal is not null)
        {
            throw request.Error(ErrorKind.InvalidSubscript, $"{target.Label}: {refusal}", target.Name);
        }

        host.AssignElement(target.Name, target.Subscript!, target.Value ?? new TextOperand(""), target.Append);
    }
}
