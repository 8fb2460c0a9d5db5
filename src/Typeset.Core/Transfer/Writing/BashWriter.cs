using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Bash;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Writing;

internal sealed class BashWriter(Action<string> warn) : ScriptWriter(DialectName.Bash, warn)
{
    private const string FlagOrder = "aAinclutxr";

    protected override string QuoteSpecials(string text) =>
        Characters.IsPrintable(text) ? SingleQuoted(text) : BashQuoting.Single(text);

    protected override string? Obstacle(Parameter parameter) =>
        parameter.Has(Attributes.Reference) && parameter.IsSet && !References.IsTarget(parameter.Unpadded())
            ? "this reference does not hold a name"
            : base.Obstacle(parameter);

    protected override IEnumerable<string> Commands(Parameter parameter)
    {
        Losses.WarnOutsideZsh(Warn, parameter, ShellName);
        (string name, string late) = (parameter.Name, LateLetters(parameter));

        // "unset -v" alone would follow a nameref and remove its target.
        yield return $"unset -n {name}; unset -v {name}";
        string early = string.Concat(Letters(parameter, FlagOrder).Where(letter => late.IndexOf(letter) < 0));
        yield return $"declare -g{early} {name}{(parameter.IsSet ? "=" + Value(parameter) : "")}";
        if (late != "")
        {
            yield return $"declare -g{late} {name}";
        }
    }

    // bash refuses to declare such a reference in one step.
    private static bool IsOwnTarget(Parameter reference) =>
        reference.IsSet && Target.Named(reference.Text).Name == reference.Name;

    // These flags would change the value, or evaluate it, on its way in. zsh applies its case flags to a scalar later,
    // so there they come first.
    private string LateLetters(Parameter parameter)
    {
        bool isCasedByZsh = !parameter.IsList && !parameter.Has(Traits.ShowsOuterExport);
        bool changesCase = parameter.Kind == ParameterKind.Scalar
            && Presentation.Case(parameter, parameter.Text) != parameter.Text;
        WarnOfLoss(isCasedByZsh && changesCase, "way to keep the original case; it holds the changed text");
        string late = Letters(
            parameter, (parameter.Has(Attributes.Arithmetic) ? "i" : "") + (isCasedByZsh ? "" : "clu"));
        if (parameter.Has(Attributes.Reference) && !parameter.IsSet)
        {
            // Given beside -n they would be dropped, and with no target to pass them on to, they stay on the reference.
            late = Letters(parameter, "iclu");
        }
        else if (parameter.Has(Attributes.Reference))
        {
            late = IsOwnTarget(parameter) || Letters(parameter, "iclu") != "" ? Letters(parameter, "inclu") : "";
        }

        return late == "" ? "" : late + Letters(parameter, "r");
    }

    private string Value(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Array when parameter.Items.IsSparse =>
            Keyed(parameter.Items.Select((item, i) => (NumberText.Integer(parameter.Items.IndexAt(i)), item))),
        ParameterKind.Array => List(parameter.Items),
        ParameterKind.Association =>
            Keyed(parameter.Entries.Where(entry => CanBeKey(entry.Key)).Select(entry => (entry.Key, entry.Value))),
        _ => Quote(Losses.PlainText(parameter)),
    };

    private bool CanBeKey(string key)
    {
        bool isEmpty = Holdable(key) == "";
        WarnOfLoss(isEmpty, "empty keys; that entry is left out");
        return !isEmpty;
    }

    private string Keyed(IEnumerable<(string Key, string Value)> entries) =>
        $"({Texts.Join(" ", [.. entries.Select(entry => $"[{Quote(entry.Key)}]={Quote(entry.Value)}")])})";
}
