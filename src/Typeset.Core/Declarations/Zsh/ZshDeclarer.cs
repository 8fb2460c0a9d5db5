using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>
/// Applies a zsh declaration to one name: makes the parameter, converts it, or changes its attributes.
/// </summary>
internal sealed partial class ZshDeclarer(IDeclarationHost host, ZshAssigner assigner)
{
    private readonly ParameterStore store = host.Store;
    private readonly ShellOptions options = host.Options;

    private Attributes ExportOfAll => options[Option.AllExport] ? Attributes.Export : Attributes.None;

    public static void CheckName(string name, in ZshRequest request)
    {
        if (Names.IsIdentifier(name) || name == "0")
        {
            return;
        }

        if (name.Contains('[') && !name.EndsWith("+", StringComparison.Ordinal))
        {
            throw new TypesetException(ErrorKind.InvalidName, $"not an identifier: {name}") { Target = name };
        }

        string cause = name != "" && Characters.IsDigit(name[0]) ? "not an identifier" : "not valid in this context";
        throw request.Error(ErrorKind.InvalidName, $"{cause}: {name}", name);
    }

    /// <summary>The parameter that the request would change, as against hide or create.</summary>
    public Parameter? Reused(Slot slot, in ZshRequest request)
    {
        Parameter? parameter = !request.IsLocal || slot.Top?.Home == store.Current ? slot.Top : slot.In(store.Current);
        if (parameter is null || (request.IsLocal && parameter.Home != store.Current))
        {
            return null;
        }

        bool stays = parameter.IsSet || parameter.IsSpecial || parameter.Has(Attributes.Reference);
        return stays || OutlastsRedeclaring(parameter, request) ? parameter : null;
    }

    /// <summary>
    /// The local that a script file starts with, made now. With -h the request wants none of its meaning.
    /// </summary>
    public Parameter? Inherited(Slot slot, in ZshRequest request) =>
        request.IsLocal && !request.On.Has('h') ? store.InheritExport(slot) : null;

    /// <summary>Makes a parameter afresh, as a change of type does, but without its old value.</summary>
    public Parameter Renew(in Target target, in ZshRequest request) => Reused(
        store.SlotOf(target.Name), request) is { } existing
        ? Convert(existing, target, request, keepsValue: false)
        : Create(store.SlotOf(target.Name), target, request);

    public Parameter? Apply(in Target target, in ZshRequest request) =>
        Apply(Reused(store.SlotOf(target.Name), request), target, request);

    /// <summary>Changes the parameter given, or makes a new one.</summary>
    public Parameter? Apply(Parameter? existing, in Target target, in ZshRequest request)
    {
        if (request.On.Has('n'))
        {
            return DeclareReference(existing, target, request);
        }

        if (target.Subscript is null && existing?.Has(Attributes.Reference) == true)
        {
            return ApplyToReference(existing, target, request);
        }

        if (target.Subscript is null)
        {
            Slot slot = existing?.Slot ?? store.SlotOf(target.Name);

            // A new local path takes one text for its value, which the array that is there would refuse.
            bool replacesList = slot.Top is { IsList: true } && target is { Value.AsText: not null, Append: false };
            existing ??= replacesList ? null : Inherited(slot, request);
            return existing is null ? Create(slot, target, request) : Change(existing, target, request);
        }

        ApplyToElement(target, request);
        return null;
    }

    // zsh starts afresh on a parameter that was declared without a value, unless POSIX forbids it. From PowerShell
    // nothing is dropped.
    private bool OutlastsRedeclaring(Parameter valueless, in ZshRequest request) =>
        (valueless.Exists && (host.IsCalledByHost || request.On.Has('T')))
        || ((options[Option.PosixBuiltins] || host.IsCalledByHost)
            && valueless.Has(Attributes.ReadOnly | Attributes.Export));

    /// <summary>In a script, unsetting a local tied array only empties it and ends the tie, as in zsh.</summary>
    public bool UntiesInPlaceOfUnsetting(Parameter parameter)
    {
        bool unties = parameter is { Tie: not null, IsList: true, IsSpecial: false, Level: > 0 }
            && !host.IsCalledByHost;
        if (unties)
        {
            store.Untie(parameter.Tie!);
        }

        return unties;
    }

    private Parameter Change(Parameter parameter, in Target target, in ZshRequest request)
    {
        if (ZshKinds.IsList(target.Value) && !parameter.IsList)
        {
            ZshKinds.CheckMayBecomeArray(parameter, request);
        }

        bool wasReadOnly = parameter.Has(Attributes.ReadOnly);
        if (wasReadOnly && request.Off.Has('r') && parameter.IsSpecial)
        {
            throw ZshKinds.CannotChange(parameter, request);
        }

        if (ZshKinds.Changes(parameter, request, target.Value) && !SwitchSeconds(parameter, request))
        {
            return Convert(parameter, target, request, keepsValue: true);
        }

        if (wasReadOnly && options[Option.PosixBuiltins] && !request.On.Has('r') && request.Command != "export")
        {
            throw ParameterStore.ReadOnlyError(parameter.Name);
        }

        ZshKinds.CheckFits(parameter.IsList, target, request);
        return ChangeAttributes(parameter, target, request);
    }

    // New attributes reach the environment only with the next assignment.
    private Parameter ChangeAttributes(Parameter parameter, in Target target, in ZshRequest request)
    {
        if (request.On.Has('U') && (!parameter.Has(Attributes.ReadOnly) || request.Off.Has('r')))
        {
            store.RemoveDuplicates(parameter);
            if (parameter.Tie is not null)
            {
                assigner.ExportChangedIfAll(parameter);
            }
        }

        if (parameter.Has(Attributes.Export) || request.On.Has('x'))
        {
            store.FreezeExport(parameter);
        }

        // What POSIX reserved stays unset only while it is being exported or made readonly.
        Attributes on = request.AttributesOn;
        if (parameter is { Exists: false, IsSpecial: false } && (on & (Attributes.ReadOnly | Attributes.Export)) == 0)
        {
            store.Revive(parameter);
        }

        store.ChangeAttributes(parameter, on & ~Attributes.ReadOnly, request.AttributesOff);
        SetNumbers(parameter, request);
        if (target.Value is null)
        {
            store.ReleaseExport(parameter);
        }

        Assign(parameter, target.Value, target.Append);
        return assigner.HasFailed ? parameter : Lock(parameter, on);
    }

    // Only readonly and export outlast a change of type. A scalar's or a number's text is assigned again.
    private Parameter Convert(Parameter parameter, in Target target, in ZshRequest request, bool keepsValue)
    {
        ParameterKind kind = parameter.IsSpecial
            ? throw ZshKinds.CannotChange(parameter, request)
            : ZshKinds.Choose(target, request, parameter.IsList);
        CheckMayConvert(parameter, target, request);
        bool mayLoseValue = host.IsCalledByHost && keepsValue && target.Value is null;
        if (mayLoseValue && Losses.OfConversion(parameter, kind) is { } loss)
        {
            host.WarnOfLoss($"{parameter.Name} has a new value, as in zsh: {loss}");
        }

        bool mayStayExported = parameter.IsSet
            || !parameter.Exists
            || kind != ParameterKind.Array
            || host.IsCalledByHost;
        Attributes kept = parameter.Attributes & (mayStayExported
            ? Attributes.ReadOnly | Attributes.Export
            : Attributes.ReadOnly);
        Attributes on =
            ((request.AttributesOn | kept | assigner.SecrecyOf(parameter)) & ~request.AttributesOff) | ExportOfAll;
        Operand? old = keepsValue && parameter is { IsList: false, IsSet: true } ? assigner.TextOf(parameter) : null;
        using Attribution? carried = target.Value is null && old is not null ? store.WritingAs(parameter.Origin) : null;
        Presence presence = old is null || kind >= ParameterKind.Array ? NewPresence(target, request) : Presence.Set;
        store.Reset(parameter, kind, on & ~Attributes.ReadOnly, presence);
        SetNumbers(parameter, request);
        if (target.Append && old is not null)
        {
            assigner.Assign(parameter, parameter.IsList ? new ListOperand(old.AsItems) : old, append: false);
        }

        return Start(parameter, target.Value ?? (parameter.IsList ? null : old), target.Append, on);
    }

    private void CheckMayConvert(Parameter parameter, in Target target, in ZshRequest request)
    {
        // zsh lets a change of type overwrite a readonly value. Typeset lets only a script do that.
        if (host.IsCalledByHost && !request.Off.Has('r'))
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
            throw ZshKinds.Inconsistent(target, request);
        }
    }

    private Parameter Create(Slot slot, in Target target, in ZshRequest request)
    {
        Parameter? hidden = slot.Top;
        if (hidden is null)
        {
            CheckName(target.Name, request);
        }
        else if (!request.IsLocal && ParameterStore.StandsForPrivate(hidden))
        {
            ParameterStore.GuardWrite(hidden);
        }

        Attributes on = request.AttributesOn;
        if (hidden is { IsSpecial: true }
            && !request.On.Has('h')
            && (request.Off.Has('h') || !hidden.Has(Attributes.Hide)))
        {
            return LocalizeSpecial(hidden, target, request, on);
        }

        on |= ExportOfAll;
        ParameterKind kind = ZshKinds.Choose(target, request);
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

    private Presence NewPresence(in Target target, in ZshRequest request)
    {
        if (target.Value is not null || !(options[Option.TypesetToUnset] || options[Option.PosixBuiltins]))
        {
            return Presence.Set;
        }

        Presence underPosix = (request.On.Has('r') || request.On.Has('x')) && !request.On.Has('T')
            ? Presence.Unset
            : Presence.Set;
        return options[Option.TypesetToUnset] ? Presence.Declared : underPosix;
    }

    // Gives a new parameter its value. Without a good one it stays out of the environment, and is still locked.
    private Parameter Start(Parameter parameter, Operand? value, bool append, Attributes on)
    {
        if (parameter.Has(Attributes.Export) && (value is null || parameter.IsNumeric))
        {
            store.FreezeExport(parameter, asAbsent: true);
        }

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
            bool isValid = parameter.Kind != ParameterKind.Integer || radix is >= 2 and <= 36;
            store.SetBase(parameter, isValid ? radix : throw (request with { On = request.On.With('i') }).BaseError!);
        }

        if (request.Width is { } width)
        {
            store.SetWidth(parameter, width);
        }
    }
}
