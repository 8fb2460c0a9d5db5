using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary><c>typeset -T SCALAR array separator</c>.</summary>
internal sealed class ZshTies(IDeclarationHost host, ZshDeclarer declarer, ZshAssigner assigner)
{
    private readonly ParameterStore store = host.Store;

    /// <returns>A failure after which a script goes on; those that end it are thrown.</returns>
    public TypesetException? Apply(Target scalar, Target array, string? separator, ZshRequest request)
    {
        if (CheckOperands(scalar, array, request) is { } badOperand)
        {
            return badOperand;
        }

        if (host.IsCalledByHost && separator is [_, _, ..] or [> '\x7F'])
        {
            return request.Error(
                ErrorKind.InvalidTie, $"a separator is one ASCII character, and {separator} is not", scalar.Name);
        }

        (Slot scalarSlot, Slot arraySlot) = (store.SlotOf(scalar.Name), store.SlotOf(array.Name));
        Parameter? reused = declarer.Reused(scalarSlot, request) ?? declarer.Inherited(scalarSlot, request);
        Parameter? special = IsBuiltInHalf(scalarSlot.Top) ? scalarSlot.Top
            : IsBuiltInHalf(arraySlot.Top) ? arraySlot.Top
            : null;
        if ((special is not null
            ? CheckSpecial(special, scalarSlot, arraySlot, separator)
            : CheckRetie(reused, array.Name)) is { } refusal)
        {
            return request.Error(ErrorKind.InvalidTie, refusal, scalar.Name);
        }

        if (special is not null && !arraySlot.Top!.IsList)
        {
            throw ZshKinds.CannotChange(special, request);
        }

        // zsh makes the array readonly before it assigns to it, and so fails. From PowerShell the value goes in first.
        bool locksLast = host.IsCalledByHost && request.On.Has('r');
        separator ??= store.SeparatorFor(ValueToSplit(scalar, array, scalarSlot));
        request = request with
        {
            On = locksLast ? request.On.Without('r') : request.On,
            Off = request.Off - AttributeLetters.Kinds,
        };
        Tie tie = special is not null || reused?.Tie is not null
            ? Redeclare(scalar, array, separator, request)
            : CreatePair(scalar, array, separator, reused, request);
        if (locksLast)
        {
            store.ChangeAttributes(tie.Scalar, Attributes.ReadOnly);
            store.ChangeAttributes(tie.Array, Attributes.ReadOnly);
        }

        return null;
    }

    private static bool IsBuiltInHalf(Parameter? parameter) => parameter is { IsSpecial: true, Tie: not null };

    private static string FirstByteOf(string separator) =>
        separator == "" ? "\0" : Utf8Text.ToBytes(separator).Substring(0, 1);

    private static string? ValueToSplit(Target scalar, Target array, Slot slot) =>
        scalar.Value?.AsText
        ?? (array.Value is null && slot.Top is { Kind: ParameterKind.Scalar, IsSet: true } old ? old.Text : null);

    private static TypesetException? CheckOperands(Target scalar, Target array, ZshRequest request)
    {
        if (scalar.Value is { AsText: null })
        {
            return request.Error(
                ErrorKind.InvalidTie, $"first argument of tie must be scalar: {scalar.Name}", scalar.Name);
        }

        if (array.Value is { AsText: not null })
        {
            return request.Error(
                ErrorKind.InvalidTie, $"second argument of tie must be array: {array.Name}", array.Name);
        }

        string? refusal = scalar.Label == array.Label ? "can't tie a variable to itself"
            : scalar.Subscript is not null || array.Subscript is not null ? "can't tie array elements"
            : scalar.Value is not null && array.Value is not null ? "only one tied parameter can have value"
            : null;
        if (refusal is not null)
        {
            throw request.Error(ErrorKind.InvalidTie, $"{refusal}: {scalar.Label}", scalar.Name);
        }

        ZshDeclarer.CheckName(array.Label, request);
        ZshDeclarer.CheckName(scalar.Label, request);
        return null;
    }

    private static string? CheckSpecial(Parameter special, Slot scalar, Slot array, string? separator)
    {
        Tie tie = special.Tie!;
        if (tie.PartnerOf(special).Slot != (special.Slot == scalar ? array : scalar)
            || scalar.Top?.IsSpecial != array.Top?.IsSpecial)
        {
            string partner = tie.PartnerOf(special).Name;
            return $"{special.Name} special parameter can only be tied to special parameter {partner}";
        }

        return separator is null || FirstByteOf(separator) == tie.Separator
            ? null
            : "cannot change the join character of special tied parameters";
    }

    private static string? CheckRetie(Parameter? scalar, string arrayName) => scalar?.Tie switch
    {
        null => null,
        { } tie when tie.Scalar != scalar => $"already tied as non-scalar: {scalar.Name}",
        { } tie when tie.Array.Name != arrayName => $"can't tie already tied scalar: {scalar.Name}",
        _ => null,
    };

    // Only the scalar is exported by the flag.
    private static ZshRequest ForArray(ZshRequest request) => request with { On = request.On.Without('x').With('a') };

    private Tie Redeclare(Target scalar, Target array, string separator, ZshRequest request)
    {
        if (declarer.Reused(store.SlotOf(scalar.Name), request) is { IsSpecial: false, Tie: { } tie }
            && FirstByteOf(separator) != tie.Separator && scalar.Value is null)
        {
            store.Tie(tie.Scalar, tie.Array, FirstByteOf(separator));
            scalar = scalar with { Value = new TextOperand(tie.Scalar.Text) };
        }

        try
        {
            return declarer.Apply(scalar, request)!.Tie!;
        }
        finally
        {
            // As with any operands, the array is declared even if the scalar fails.
            declarer.Apply(array, ForArray(request));
        }
    }

    // A scalar that was there keeps its value and stays exported. An array that was there is emptied.
    private Tie CreatePair(Target scalar, Target array, string separator, Parameter? reused, ZshRequest request)
    {
        Operand? old = reused is { IsList: false, Exists: true } ? assigner.TextOf(reused) : null;
        Operand? first = scalar.Value ?? (reused?.IsSet == true ? old : null);
        using Attribution? carried =
            first is not null && (scalar.Value ?? array.Value) is null ? store.WritingAs(reused!.Origin) : null;
        Parameter arrayHalf = declarer.Renew(array with { Value = null }, ForArray(request));
        Parameter scalarHalf;
        try
        {
            scalarHalf = declarer.Renew(scalar with { Value = null }, request);
        }
        catch (TypesetException) when (!host.IsCalledByHost)
        {
            store.Unset(arrayHalf);
            throw;
        }

        // The declaration itself may fill a readonly scalar.
        Attributes locked = scalarHalf.Attributes & Attributes.ReadOnly;
        store.Tie(scalarHalf, arrayHalf, FirstByteOf(separator));
        store.ChangeAttributes(scalarHalf, Attributes.None, locked);
        Assign(scalarHalf, arrayHalf, first, toArray: false);
        store.ChangeAttributes(scalarHalf, locked);
        Operand? items = array.Value is ListOperand { Items.Count: 0 } && !host.IsCalledByHost ? null : array.Value;
        Assign(scalarHalf, arrayHalf, items ?? (scalar.Value is null ? old : null), items is not null);
        return scalarHalf.Tie!;
    }

    private void Assign(Parameter scalar, Parameter array, Operand? value, bool toArray)
    {
        if (value is not null)
        {
            assigner.Assign(toArray ? array : scalar, value, append: false);
        }
    }
}
