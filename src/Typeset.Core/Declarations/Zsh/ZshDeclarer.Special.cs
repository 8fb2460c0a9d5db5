using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Zsh;

// Operands that are no ordinary parameter: specials, and elements.
internal sealed partial class ZshDeclarer
{
    private static bool KeepsOuterValue(Parameter special) => special.Has(Attributes.ReadOnly)
        || special.State.Special is { Refusal: not null }
        || special is { Level: 0, State.Special.StartsLocalsUnchanged: true };

    private bool SwitchSeconds(Parameter parameter, in ZshRequest request)
    {
        bool switches = ZshKinds.SwitchesSeconds(parameter, request);
        if (switches)
        {
            store.SetNumericKind(parameter, AttributeLetters.KindOf(request.On));
        }

        return switches;
    }

    private Parameter LocalizeSpecial(Parameter special, in Target target, in ZshRequest request, Attributes on)
    {
        bool changesKind = ZshKinds.Changes(special, request, request.NamesNumber ? null : target.Value);
        if ((changesKind && !ZshKinds.SwitchesSeconds(special, request))
            || (request.Off.Has('r') && special.Has(Attributes.ReadOnly)))
        {
            throw ZshKinds.CannotChange(special, request);
        }

        ZshKinds.Choose(target, request);
        Parameter local = store.LocalizeAsSet(special, store.Current);
        SwitchSeconds(local, request);

        // zsh makes it readonly before it has its value, and so fails. From PowerShell the value goes in first.
        store.ChangeAttributes(
            local, host.IsCalledByHost ? on & ~Attributes.ReadOnly : on, ~(on | Attributes.ReadOnly));
        store.SetBase(local, request.NamesNumber ? 0 : local.Base);
        store.SetWidth(local, (on & Attributes.Padding) != 0 ? 0 : local.Width);
        SetNumbers(local, request);
        if (target.Value is null && !local.Has(Traits.SecondHalf) && !KeepsOuterValue(special))
        {
            WarnOfLostFolders(special, "is now an empty local, as in zsh; give it a value, or add -g");
            StartEmpty(local, on);
            if (NewPresence(target, request) == Presence.Unset)
            {
                store.MarkValueless(local, Presence.Unset);
            }

            return local;
        }

        if (!local.IsList && special.Has(Attributes.Export) && !local.Has(Attributes.Export) && !request.Off.Has('x'))
        {
            WarnOfLostFolders(special, "is now a local that programs do not get, as in zsh; write local -x");
        }

        return Start(
            local, local.IsList && target.Value?.AsText == "" ? new ListOperand([]) : target.Value, target.Append, on);
    }

    private void WarnOfLostFolders(Parameter special, string loss)
    {
        if (host.IsCalledByHost && special.Tie is { ListsFolders: true, Scalar.Text: [_, ..] })
        {
            host.WarnOfLoss($"{special.Name} {loss}");
        }
    }

    private Parameter StartEmpty(Parameter special, Attributes on)
    {
        store.ChangeAttributes(special, Attributes.None, Attributes.ReadOnly);
        store.Clear(special);
        if (special.Tie is null)
        {
            return Start(special, null, append: false, on);
        }

        // Emptying a pair counts as assigning to it, and so reaches the environment.
        assigner.ExportChangedIfAll(special);
        return Lock(special, on);
    }

    private void ApplyToElement(in Target target, in ZshRequest request)
    {
        CheckName(target.Name, request);
        bool isElsewhere = request.IsLocal
            && store.Current != store.Global
            && store.Top(target.Name)?.Home != store.Current;
        string? refusal = ZshKinds.Choose(target, request) switch
        {
            _ when request.On.Has('r') => "can't create readonly array elements",
            _ when isElsewhere => "can't create local array elements",
            ParameterKind.Scalar => null,
            ParameterKind.Array when target.Value is not null => null,
            _ => "inconsistent array element or slice assignment",
        };
        if (refusal is not null)
        {
            throw request.Error(ErrorKind.InvalidSubscript, $"{target.Label}: {refusal}", target.Name);
        }

        host.AssignElement(target.Name, target.Subscript!, target.Value ?? new TextOperand(""), target.Append);
    }
}
