using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions.Editing;

/// <summary>Makes and ends ties. Unlike <c>typeset -T</c>, a new pair starts from either half's value.</summary>
internal sealed class TieEditor(ShellProcess process) : Editor(process)
{
    public void Tie(TieDeclaration tie, Action<string> warn)
    {
        ZshRequest request = RequestOf(tie.ToFlags());
        Operand? value = tie.Value ?? ElementsToKeep(tie, warn);
        bool isText = value?.AsText is not null;
        Target scalar = Target.Named(tie.Scalar) with { Value = isText ? value : null };
        Target array = Target.Named(tie.Array) with { Value = isText ? null : value };
        Store.Atomically(() =>
        {
            if (request.IsLocal && Store.Top(tie.Scalar) is { IsList: false })
            {
                Store.InheritValue(Store.SlotOf(tie.Scalar));
            }

            Apply(scalar, array, tie.Separator, request);
        });
    }

    public void Apply(Target scalar, Target array, string? separator, ZshRequest request)
    {
        if (Commands.Ties.Apply(scalar, array, separator, request with { On = request.On.With('T') }) is { } refusal)
        {
            throw refusal;
        }
    }

    /// <returns>The other half.</returns>
    public Parameter Untie(Parameter half)
    {
        if (half is not { Tie: { } tie, IsSpecial: false })
        {
            throw TypesetException.About(
                half.Name, ErrorKind.InvalidTie, half.Tie is null ? "it is not tied" : "a built-in pair stays tied");
        }

        Store.Separate(tie);
        return tie.PartnerOf(half);
    }

    private ListOperand? ElementsToKeep(TieDeclaration tie, Action<string> warn)
    {
        if (Store.Find(tie.Array) is not { Kind: ParameterKind.Array, Tie: null, Items: [_, ..] items })
        {
            return null;
        }

        if (Store.Find(tie.Scalar) is not { IsList: false } scalar || scalar.Unpadded() is not ([_, ..] and var text))
        {
            return new([.. items]);
        }

        if (text != items.Join(tie.Separator ?? Store.SeparatorFor(text)))
        {
            warn($"{tie.Scalar} and {tie.Array} have different values, and the pair takes that of {tie.Scalar}");
        }

        return null;
    }
}
