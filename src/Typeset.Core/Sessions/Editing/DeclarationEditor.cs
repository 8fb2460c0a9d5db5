using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions.Editing;

/// <summary>Declares as <c>typeset</c> does, but starts from the value that is there, and never drops it.</summary>
internal sealed class DeclarationEditor(ShellProcess process) : Editor(process)
{
    /// <param name="own">The parameter to change; null where zsh's rules choose one, or make one.</param>
    public void Declare(Declaration declaration, Parameter? own)
    {
        ZshRequest request = RequestOf(declaration.ToFlags());
        Target target = Target.Named(declaration.Name);
        Slot slot = Store.SlotOf(target.Name);
        Parameter? existing = own ?? Commands.Declarer.Reused(slot, request);
        if (target.Subscript is not null)
        {
            DeclareElement(declaration, existing, request);
        }
        else if (existing is null && StartOf(declaration, slot) is { } outer)
        {
            DeclareOnCopy(declaration, outer, slot, request);
        }
        else
        {
            Change(declaration, existing, request);
        }
    }

    public bool IsLocal(Declaration declaration) => RequestOf(declaration.ToFlags()).IsLocal;

    private void Apply(Parameter? existing, Target target, ZshRequest request)
    {
        if ((request.BaseError ?? request.ReferenceError()) is { } error)
        {
            throw error;
        }

        if (existing is not null && CannotFailHalfway(existing, target, request))
        {
            Commands.Declarer.Apply(existing, target, request);
        }
        else
        {
            ApplyAtomically(existing, target, request);
        }
    }

    // Such changes need no transaction, which would copy a whole array to add one element.
    private static bool CannotFailHalfway(Parameter existing, in Target target, in ZshRequest request) =>
        !request.Selected.Any && request is { Base: null, Width: null }
        && !existing.IsNumeric && !(existing.HoldsNumbers && target.Value is MapOperand)
        && (target.Append || target.Subscript is not null || target.Value is TextOperand);

    private static Target TargetOf(Declaration declaration) =>
        Target.Named(declaration.Name) with
        {
            Value = declaration.Kind == ParameterKind.Array ? declaration.Value?.AsList() : declaration.Value,
            Append = declaration.Append,
        };

    // -Integer alone means the elements of a list that is given, or that is there and stays.
    private static Declaration WithIntegerList(Declaration declaration, Parameter? holder)
    {
        ParameterKind? kind = declaration.Value switch
        {
            _ when declaration is not { Kind: ParameterKind.Integer, Base: null } => null,
            MapOperand => ParameterKind.Association,
            ListOperand => holder?.Kind == ParameterKind.Association ? holder.Kind : ParameterKind.Array,
            _ => holder is { IsList: true } && (declaration.Value is null || declaration.Adds) ? holder.Kind : null,
        };
        return kind is null
            ? declaration
            : declaration with { Kind = kind, On = declaration.On | Attributes.Arithmetic };
    }

    private static Declaration KeepingValue(Declaration declaration, Parameter holder, in ZshRequest request)
    {
        bool converts = ZshKinds.Changes(holder, request, null);
        ParameterKind kind = declaration.Kind ?? ParameterKind.Scalar;
        string? loss = converts ? Losses.OfConversion(holder, kind) : null;
        if (loss is not null && holder.Tie is null && Rewrapped(holder, kind) is { } same)
        {
            return declaration with { Value = declaration.Value ?? same };
        }

        if (!converts && request.MakesIntegerList && !holder.HoldsNumbers)
        {
            loss = holder.Tie is not null ? "the elements of a tied array are texts"
                : Losses.TextsOf(holder).All(text => Losses.IsNumber(text, ParameterKind.Integer)) ? null
                : "not all of its elements are integers";
        }

        return loss is null
            ? declaration
            : throw TypesetException.About(
                holder.Name, ErrorKind.TypeMismatch, $"{loss}; give a new value with the type, or remove it first");
    }

    // A text and an array of that one text hold the same.
    private static Operand? Rewrapped(Parameter holder, ParameterKind kind) => (holder.Kind, kind) switch
    {
        ( < ParameterKind.Array, ParameterKind.Array) => new ListOperand([holder.Unpadded()]),
        (ParameterKind.Array, ParameterKind.Scalar) when holder.Items is [var only] => new TextOperand(only),
        _ => null,
    };

    // What is added to, and a list of folders that is only given attributes, would otherwise start empty.
    private Parameter? StartOf(Declaration declaration, Slot slot)
    {
        Parameter? outer = slot.In(Store.Current) is { Exists: false } ? null : slot.Top;
        while (outer is not null && outer.Scope.Order > Store.Current.Order)
        {
            outer = outer.Outer;
        }

        bool needsValue = declaration.Adds || (declaration.Value is null && outer?.Tie is { ListsFolders: true });
        return needsValue && outer is { IsSet: true } && (declaration.On & Attributes.Hide) == 0
            && NameReferences.HolderOf(Process, outer) is { IsSet: true } holder
            ? holder
            : null;
    }

    // A new local of a special parameter has its type.
    private Parameter? SpecialBehind(Declaration declaration) =>
        Store.Top(declaration.Name) is { IsSpecial: true } special
        && ((declaration.On | special.Attributes) & Attributes.Hide) == 0
            ? special
            : null;

    private void ApplyAtomically(Parameter? existing, Target target, ZshRequest request) =>
        Store.Atomically(() => Commands.Declarer.Apply(existing, target, request));

    private void DeclareOnCopy(Declaration declaration, Parameter outer, Slot slot, ZshRequest request) =>
        Store.Atomically(() => Change(declaration, Store.InheritAll(outer, slot), request));

    private void DeclareElement(Declaration declaration, Parameter? existing, ZshRequest request)
    {
        Target target = declaration.Prepend
            ? throw TypesetException.About(declaration.Name, ErrorKind.InvalidOption, "for -Prepend, give a -Key")
            : TargetOf(declaration);
        InSight(existing, () => Apply(existing, target, request));
    }

    private void Change(Declaration asked, Parameter? existing, ZshRequest request)
    {
        // Without a value it means the reference's own attributes, which are those that the host is shown.
        bool meansReference =
            existing?.Has(Attributes.Reference) == true && asked.Value is null && request.FitsReference;
        Parameter? holder = existing is null || meansReference ? existing : NameReferences.HolderOf(Process, existing);
        Declaration declaration = WithIntegerList(asked, holder);
        request = ReferenceEquals(declaration, asked) ? request : RequestOf(declaration.ToFlags());
        if (holder is not null && (declaration.Value is null || declaration.Adds))
        {
            declaration = KeepingValue(Additions.Resolve(declaration, holder), holder, request);
        }
        else if (declaration is { Value: { } value, Kind: null, KindOff: null } && !request.On.Has('n')
            && (holder ?? SpecialBehind(declaration)) is { } typed)
        {
            declaration = declaration with { Value = Fitted(value, typed) };
        }

        // In zsh a local PATH is not exported, which leaves programs with none.
        if (existing is null && SpecialBehind(declaration) is { Tie.ListsFolders: true, IsList: false } folders
            && folders.Has(Attributes.Export) && !request.Off.Has('x'))
        {
            request = request with { On = request.On.With('x') };
        }

        if (meansReference && !request.Off.Has('n'))
        {
            request = request with { On = request.On.With('n') };
        }

        Apply(existing, TargetOf(declaration), request);
        if (declaration.Base == 0 && holder is { Kind: ParameterKind.Integer })
        {
            Store.SetBase(holder, 0);
        }
    }
}
