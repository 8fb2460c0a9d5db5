using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary><c>typeset -T SCALAR array separator</c>.</summary>
internal sealed class ZshTies(ParameterStore store, ZshDeclarer declarer, ZshAssigner assigner)
{
    /// <returns>A failure after which a script goes on; those that end it are thrown.</returns>
    public TypesetException? Apply(Target scalar, Target array, string? separator, ZshRequest request)
    {
        if (CheckOperands(scalar, array, request) is { } badOperand)
        {
            return badOperand;
        }

        request = request with { On = request.On.Without('T'), Off = request.Off - AttributeLetters.Kinds };
        Slot scalarSlot = store.SlotOf(scalar.Name);
        Slot arraySlot = store.SlotOf(array.Name);
        Parameter? reused = declarer.Reused(scalarSlot, request);
        Parameter? special = scalarSlot.Top is { IsSpecial: true } top ? top : arraySlot.Top is { IsSpecial: true } other ? other : null;
        if ((special is not null ? CheckSpecial(special, scalarSlot, arraySlot, separator) : CheckRetie(reused, array.Name)) is { } refusal)
        {
            return request.Error(ErrorKind.InvalidTie, refusal, scalar.Name);
        }

        Tie tie = special is not null || reused?.Tie is not null
            ? Redeclare(scalar, array, request)
            : CreatePair(ref scalar, array, reused, request);
        if (special is null)
        {
            store.Tie(tie.Scalar, tie.Array, FirstByteOf(separator));
        }

        if ((scalar.Value ?? array.Value) is { } value)
        {
            assigner.Assign(scalar.Value is null ? tie.Array : tie.Scalar, value, append: false);
        }

        store.ChangeAttributes(tie.Scalar, request.AttributesOn & Attributes.ReadOnly);
        store.ChangeAttributes(tie.Array, request.AttributesOn & Attributes.ReadOnly);
        return null;
    }

    private static string FirstByteOf(string? separator) => separator switch { null => ":", "" => "\0", _ => Utf8Text.ToBytes(separator).Substring(0, 1) };

    private static TypesetException? CheckOperands(Target scalar, Target array, ZshRequest request)
    {
        if (scalar.Value is { AsText: null })
        {
            return request.Error(ErrorKind.InvalidTie, $"first argument of tie must be scalar: {scalar.Name}", scalar.Name);
        }

        if (array.Value is { AsText: not null })
        {
            return request.Error(ErrorKind.InvalidTie, $"second argument of tie must be array: {array.Name}", array.Name);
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
        if (special.Tie is not { } tie || tie.Scalar.Slot != scalar || tie.Array.Slot != array || scalar.Top?.IsSpecial != array.Top?.IsSpecial)
        {
            return special.Tie is null || special.IsList != (special.Slot == array)
                ? $"{special.Name}: can't change type of a special parameter"
                : $"{special.Name} special parameter can only be tied to special parameter {special.Tie.PartnerOf(special).Name}";
        }

        return separator is null || FirstByteOf(separator) == tie.Separator ? null : "cannot change the join character of special tied parameters";
    }

    private static string? CheckRetie(Parameter? scalar, string arrayName) => scalar?.Tie switch
    {
        null => null,
        { } tie when tie.Scalar != scalar => $"already tied as non-scalar: {scalar.Name}",
        { } tie when tie.Array.Name != arrayName => $"can't tie already tied scalar: {scalar.Name}",
        _ => null,
    };

    // Readonly waits until the value is in, and only the scalar is ever exported.
    private static ZshRequest ForHalf(ZshRequest request, bool isArray) =>
        request with { On = isArray ? request.On.Without('r').Without('x').With('a') : request.On.Without('r') };

    private Tie Redeclare(Target scalar, Target array, ZshRequest request)
    {
        Parameter arrayHalf = declarer.Apply(array with { Value = null }, ForHalf(request, isArray: true))!;
        Parameter scalarHalf = declarer.Apply(scalar with { Value = null }, ForHalf(request, isArray: false))!;
        return new Tie(scalarHalf, arrayHalf, "");
    }

    // A scalar that was there keeps its value and stays exported. An array that was there is emptied.
    private Tie CreatePair(ref Target scalar, Target array, Parameter? reused, ZshRequest request)
    {
        if (reused is not null)
        {
            if (!reused.IsList && reused.IsSet && scalar.Value is null && array.Value is null)
            {
                scalar = scalar with { Value = new TextOperand(reused.Unpadded()) };
            }

            request = reused.Has(Attributes.Export) && !request.Off.Has('x') ? request with { On = request.On.With('x') } : request;
            store.Unset(reused);
        }

        if (declarer.Reused(store.SlotOf(array.Name), request) is { } oldArray)
        {
            store.Unset(oldArray);
        }

        return Redeclare(scalar, array, request);
    }
}
