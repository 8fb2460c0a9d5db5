using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Writing;

/// <summary>Writes what both yash and yash-rs read.</summary>
internal sealed class YashWriter(DialectName dialect, Action<string> warn) : ScriptWriter(dialect, warn)
{
    protected override bool HasName(Parameter parameter) =>
        parameter.IsList
            ? Names.IsIdentifier(parameter.Name)
            : parameter.Name is not ("" or ['-' or '+', ..]) && parameter.Name.IndexOf('=') < 0;

    // yash has no escapes. A CR is kept apart from a newline, so that the two never pass for a Windows line end.
    protected override string QuoteSpecials(string text) => SingleQuoted(text).Replace("\r\n", "\r''\n");

    protected override IEnumerable<string> Commands(Parameter parameter)
    {
        WarnOfLosses(parameter);
        string name = Quote(parameter.Name);
        string declaration = $"typeset -g{Letters(parameter, "xr")} {name}";
        yield return $"unset {name}";
        if (parameter is { IsSet: true, IsList: true })
        {
            IEnumerable<string> words = parameter.Kind == ParameterKind.Array
                ? parameter.Items
                : parameter.Entries.OrderBy(entry => entry.Key, Characters.Order)
                    .SelectMany(entry => new[] { entry.Key, entry.Value });
            yield return $"{parameter.Name}={List(words)}";
        }

        yield return parameter is { IsSet: true, IsList: false }
            ? $"{declaration}={Quote(Losses.PlainText(parameter))}"
            : declaration;
    }

    private void WarnOfLosses(Parameter parameter)
    {
        Losses.WarnOutsideZsh(Warn, parameter, ShellName,
            Attributes.Casing | Attributes.Tag | Attributes.Reference | Attributes.Arithmetic);
        WarnOfLoss(parameter.Kind == ParameterKind.Integer && !parameter.IsSpecial, "integers; it is written as text");
        WarnOfLoss(parameter.Kind == ParameterKind.Association, "associative arrays; it is a list of keys and values");
        WarnOfLoss(
            parameter.Kind == ParameterKind.Array && parameter.Items.IsSparse, "sparse arrays; the gaps are closed");
        WarnOfLoss(parameter is { IsList: true, IsSet: false }, "arrays without a value; the type is left out");
    }
}
