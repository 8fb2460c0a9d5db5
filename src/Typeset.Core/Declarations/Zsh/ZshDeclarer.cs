using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>Applies a zsh declaration to one name: makes the parameter, converts it, or changes its attributes.</summary>
internal sealed class ZshDeclarer(IDeclarationHost host, ZshAssigner assigner)
{
    private static readonly Letters FloatKinds = Letters.Of("EF");
    private static readonly Letters NumericKinds = Letters.Of("iEF");

    private readonly ParameterStore store = host.Store;
    private readonly ShellOptions options = host.Options;

    private Attributes ExportOfAll => options[Option.AllExport] ? Attributes.Export : Attributes.None;

    public static void CheckName(string name, in ZshRequest request)
    {
        if (!Names.IsIdentifier(name) && name != "0")
        {
            string cause = name == "" || Characters.IsDigit(name[0]) ? "not an identifier" : "not valid in this context";
            throw request.Error(ErrorKind.InvalidName, $"{cause}: {name}", name);
        }
    }

    /// <summary>The parameter that the request would change, as against hide or create.</summary>
    public Parameter? Reused(Slot slot, in ZshRequest request)
    {
        Parameter? parameter = !request.IsLocal || slot.Top?.Home == store.Current ? slot.Top : slot.In(store.Current);
        return parameter is not null && (parameter.IsSet || parameter.IsSpecial || OutlastsRedeclaring(parameter, request)) && (!request.IsLocal || parameter.Home == store.Current) ? parameter : null;
    }

    /// <summary>Makes a parameter afresh, as a change of type does, but without its old value.</summary>
    public Parameter Renew(in Target target, in ZshRequest request) => Reused(store.SlotOf(target.Name), request) is { } existing
        ? Convert(existing, target, request, keepsValue: false)
        : Create(store.SlotOf(target.Name), target, request);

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

    // zsh starts afresh on a parameter that was declared without a value, unless POSIX forbids it. From PowerShell nothing is dropped.
    private bool OutlastsRedeclaring(Parameter valueless, in ZshRequest request) =>
        (valueless.Exists && (host.NeedsAtomicOperands || request.On.Has('T')))
        || ((options[Option.PosixBuiltins] || host.NeedsAtomicOperands) && valueless.Has(Attributes.ReadOnly | Attributes.Export));

    /// <summary>In a script, unsetting a local tied array only empties it and ends the tie, as in zsh.</summary>
    public bool UntiesInPlaceOfUnsetting(Parameter parameter)
    {
        bool unties = parameter is { Tie: not null, IsList: true, IsSpecial: false, Level: > 0 } && !host.NeedsAtomicOperands;
        if (unties)
        {
            store.Untie(parameter.Tie!);
        }

        return unties;
    }

    private Parameter Change(Parameter parameter, in Target target, in ZshRequest request)
    {
        if (IsList(target.Value) && !parameter.IsList)
        {
            CheckTakesList(parameter, request);
        }

        bool wasReadOnly = parameter.Has(Attributes.ReadOnly);
        if (wasReadOnly && request.Off.Has('r') && parameter.IsSpecial)
        {
            throw CannotChange(parameter, request);
        }

        if (ChangesKind(parameter, request, target.Value) && !SwitchesSeconds(parameter, request))
        {
            return Convert(parameter, target, request, keepsValue: true);
        }

        if (wasReadOnly && options[Option.PosixBuiltins] && !request.On.Has('r') && request.Command != "export")
        {
            throw ParameterStore.ReadOnlyError(parameter.Name);
        }

        CheckFits(parameter.IsList, target, request);
        if (request.On.Has('U') && (!wasReadOnly || request.Off.Has('r')))
        {
            store.RemoveDuplicates(parameter);
        }

        if (parameter.Has(Attributes.Export) || request.On.Has('x'))
        {
            store.FreezeExport(parameter);
        }

        Attributes on = request.AttributesOn;
        store.ChangeAttributes(parameter, on & ~Attributes.ReadOnly, request.AttributesOff);
        SetNumbers(parameter, request);
        if (target.Value is null)
        {
            store.ReleaseExport(parameter);
        }

        Assign(parameter, target.Value, target.Append);
        return assigner.HasFailed ? parameter : Lock(parameter, on);
    }

    private static void CheckTakesList(Parameter parameter, in ZshRequest request)
    {
        if ((request.On & NumericKinds).Any || parameter.IsSpecial)
        {
            string cause = (request.On & NumericKinds).Any ? "non-array" : "non-array special";
            throw request.Error(ErrorKind.TypeMismatch, $"{parameter.Name}: can't assign array value to {cause}", parameter.Name);
        }
    }

    private static TypesetException CannotChange(Parameter special, in ZshRequest request) =>
        request.Error(ErrorKind.TypeMismatch, $"{special.Name}: can't change type of a special parameter", special.Name);

    private static bool IsList(Operand? value) => value is not (null or TextOperand or IntegerOperand or FloatOperand);

    public static bool ChangesKind(Parameter parameter, in ZshRequest request, Operand? value)
    {
        Letters kind = AttributeLetters.KindLetterOf(parameter);
        Letters changed = ((request.Off & kind) | (request.On - kind)) & AttributeLetters.Kinds;
        return (changed.Any && changed != FloatKinds) || (IsList(value) && !parameter.IsList) || (value is MapOperand && parameter.Kind != ParameterKind.Association);
    }

    private static void CheckFits(bool isList, in Target target, in ZshRequest request)
    {
        if (target.Value is not null && isList != IsList(target.Value) && !(isList && target.Append))
        {
            throw request.Error(ErrorKind.TypeMismatch, $"{target.Label}: inconsistent type for assignment", target.Name);
        }
    }

    private static ParameterKind KindFor(in Target target, in ZshRequest request, bool wasList = false)
    {
        ParameterKind kind = AttributeLetters.KindOf(request.On);
        if (kind == ParameterKind.Scalar && IsList(target.Value))
        {
            kind = target.Value is MapOperand ? ParameterKind.Association : wasList ? kind : ParameterKind.Array;
        }

        CheckFits(kind >= ParameterKind.Array, target, request);
        return kind;
    }

    private static bool IsSeconds(Parameter parameter, in ZshRequest request) => parameter is { IsSpecial: true, Name: "SECONDS" } && (request.On & NumericKinds).Any;

    private bool SwitchesSeconds(Parameter parameter, in ZshRequest request)
    {
        if (IsSeconds(parameter, request))
        {
            store.SetNumericKind(parameter, AttributeLetters.KindOf(request.On));
        }

        return IsSeconds(parameter, request);
    }

    // Only readonly and export outlast a change of type. A scalar's or a number's text is assigned again.
    private Parameter Convert(Parameter parameter, in Target target, in ZshRequest request, bool keepsValue)
    {
        if (parameter.IsSpecial)
        {
            throw CannotChange(parameter, request);
        }

        // zsh lets a change of type overwrite a readonly value. Typeset lets only a script do that.
        ParameterKind kind = KindFor(target, request, parameter.IsList);
        if (host.NeedsAtomicOperands && !request.Off.Has('r'))
        {
            ParameterStore.GuardWrite(parameter);
        }

        if (UntiesInPlaceOfUnsetting(parameter))
        {
            store.ChangeAttributes(parameter, Attributes.None, Attributes.ReadOnly);
            throw request.Error(ErrorKind.TypeMismatch, $"can't change variable attribute: {target.Name}", target.Name);
        }

        if (parameter.Tie is { } tie)
        {
            ParameterStore.GuardWrite(tie.PartnerOf(parameter));
        }

        if (target is { Append: true, Value: MapOperand })
        {
            throw request.Error(ErrorKind.TypeMismatch, $"{target.Name}: inconsistent type for assignment", target.Name);
        }

        Attributes on = ((request.AttributesOn | (parameter.Attributes & (Attributes.ReadOnly | Attributes.Export))) & ~request.AttributesOff) | ExportOfAll;
        Operand? old = parameter.IsList || !parameter.IsSet || !keepsValue ? null : new TextOperand(parameter.Unpadded(options[Option.CBases], options[Option.OctalZeroes]));
        store.Reset(parameter, kind, on & ~Attributes.ReadOnly, old is null || kind >= ParameterKind.Array ? NewPresence(target, request) : Presence.Set);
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

        Attributes on = request.AttributesOn;
        if (hidden is { IsSpecial: true } && !request.On.Has('h') && (request.Off.Has('h') || !hidden.Has(Attributes.Hide)))
        {
            return LocalizeSpecial(hidden, target, request, on);
        }

        on |= ExportOfAll;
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
            parameter = store.Create(slot, scope, kind, NewPresence(target, request));
        }
        else
        {
            store.Reset(parameter, kind, presence: NewPresence(target, request));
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
        bool changesKind = ChangesKind(special, request, (request.On & NumericKinds).Any ? null : target.Value);
        if ((changesKind && !IsSeconds(special, request)) || (request.Off.Has('r') && special.Has(Attributes.ReadOnly)))
        {
            throw CannotChange(special, request);
        }

        KindFor(target, request);
        Parameter local = store.LocalizeAsSet(special, store.Current);
        if (changesKind)
        {
            SwitchesSeconds(local, request);
        }

        // zsh makes it readonly before it has its value, and so fails. From PowerShell the value goes in first.
        store.ChangeAttributes(local, host.NeedsAtomicOperands ? on & ~Attributes.ReadOnly : on, ~(on | Attributes.ReadOnly));
        store.SetBase(local, (request.On & NumericKinds).Any ? 0 : local.Base);
        store.SetWidth(local, (on & Attributes.Padding) != 0 ? 0 : local.Width);
        SetNumbers(local, request);
        Operand? value = local.IsList && target.Value?.AsText == "" ? new ListOperand([]) : target.Value;
        bool empties = value is null && !special.Has(Attributes.ReadOnly) && !local.Has(Traits.SecondHalf) && !KeepsOuterValue(special);
        if (empties)
        {
            store.ChangeAttributes(local, Attributes.None, Attributes.ReadOnly);
            store.Clear(local);
        }

        // Emptying a pair counts as assigning to it, and so reaches the environment.
        if (empties && local.Tie is not null)
        {
            assigner.ExportChangedIfAll(local);
            return Lock(local, on);
        }

        return Start(local, value, target.Append, on);
    }

    private static bool KeepsOuterValue(Parameter special) => special.State.Special is { } behaviour && (behaviour.Refusal is not null || (behaviour.StartsLocalsUnchanged && special.Level == 0));

    private Presence NewPresence(in Target target, in ZshRequest request) =>
        target.Value is not null ? Presence.Set
        : options[Option.TypesetToUnset] ? Presence.Declared
        : options[Option.PosixBuiltins] && (request.On.Has('r') || request.On.Has('x')) && !request.On.Has('T') ? Presence.Unset
        : Presence.Set;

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
        try
        {
            Assign(parameter, value, append);
        }
        catch (TypesetException error) when (error.Kind is ErrorKind.InvalidExpression or ErrorKind.InvalidArgument)
        {
            Lock(parameter, on);
            throw;
        }

        return Lock(parameter, on);
    }

    private void Assign(Parameter parameter, Operand? value, bool append)
    {
        if (value is not null)
        {
            assigner.Assign(parameter, value, append);
        }
    }

    private Parameter Lock(Parameter parameter, Attributes on)
    {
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
        KindFor(target, request);
        string? refusal = request.On.Has('r') ? "can't create readonly array elements"
            : request.IsLocal && store.Current != store.Global && array?.Home != store.Current ? "can't create local array elements"
            : (request.On & NumericKinds).Any || request.On.Has('A') || (request.On.Has('a') && target.Value is null) ? "inconsistent array element or slice assignment"
            : null;
        if (refusal is not null)
        {
            throw request.Error(ErrorKind.InvalidSubscript, $"{target.Label}: {refusal}", target.Name);
        }

        host.AssignElement(target.Name, target.Subscript!, target.Value ?? new TextOperand(""), target.Append);
    }
}
