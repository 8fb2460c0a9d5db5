using System.Text;
using System.Text.RegularExpressions;
using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;
using Typeset.Core.Transfer.Pairs;

namespace Typeset.Core.Transfer.Writing;

/// <summary>Writes scalars in a format of names and values, as a new file or into one that is there.</summary>
internal abstract class PairWriter(Action<string> warn)
{
    protected Action<string> Warn => warn;

    protected abstract string Header { get; }

    /// <summary>What messages call such a file.</summary>
    protected abstract string Kind { get; }

    public static PairWriter For(TextFormat format, Action<string> warn) =>
        format == TextFormat.Literal ? new LiteralWriter(warn) : new DotEnvWriter(warn);

    /// <summary>Changes the value on each line that has one of the names, and adds the others at the end.</summary>
    /// <param name="file">The text to change, of which all else stays; null for a new file.</param>
    public string Write(IEnumerable<Parameter> parameters, string? file = null)
    {
        List<(string Name, string Text)> values = ValuesOf(parameters);
        Dictionary<string, string> texts = values.ToDictionary(value => value.Name, value => value.Text);
        file ??= Header;
        string lineEnd = Regex.Match(file, "\r?\n|\r") is { Success: true } first ? first.Value : "\n";
        (StringBuilder result, HashSet<string> present, int copied) = (new(), [], 0);
        foreach (Pair pair in Parse(file))
        {
            if (pair.Fault is { } fault)
            {
                throw new TypesetException(fault.Kind, $"line {NumberText.Integer(pair.Line)}: {fault.Cause}");
            }

            present.Add(pair.Name!);
            if (texts.TryGetValue(pair.Name!, out string? text) && !Gives(pair, text))
            {
                result.Append(file, copied, pair.Span.Start - copied).Append(Replacement(pair, text, lineEnd));
                copied = pair.Span.End;
            }
        }

        result.Append(file, copied, file.Length - copied);
        foreach ((string name, string text) in values.Where(value => !present.Contains(value.Name)))
        {
            bool startsLine = result.Length == 0 || result[result.Length - 1] is '\n' or '\r' or '\uFEFF';
            result.Append($"{(startsLine ? "" : lineEnd)}{name}{AfterName(name, text, lineEnd)}{lineEnd}");
            Limits.FileSize.Check(result.Length);
        }

        return result.ToString();
    }

    protected abstract IEnumerable<Pair> Parse(string file);

    protected abstract bool HasName(string name);

    /// <summary>The rest of a new entry.</summary>
    protected abstract string AfterName(string name, string text, string lineEnd);

    /// <summary>What takes the place of a pair's span.</summary>
    protected abstract string Replacement(Pair old, string text, string lineEnd);

    /// <summary>Whether every reader gets that text from the pair.</summary>
    protected abstract bool Gives(Pair pair, string text);

    protected virtual string? Obstacle(string text) => text.IndexOf('\0') >= 0 || TextFile.FirstInvalid(text) >= 0
        ? $"{Kind} cannot hold a NUL or text that is not valid Unicode"
        : null;

    // What a program would get if it were exported, but with every digit of a float, and an integer in decimal.
    private static string TextOf(Parameter parameter) =>
        Utf8Text.Normalize(Presentation.CaseAscii(parameter, Losses.PlainText(parameter)));

    private List<(string Name, string Text)> ValuesOf(IEnumerable<Parameter> parameters)
    {
        (List<(string, string)> values, HashSet<string> seen) = ([], []);
        IEnumerable<Parameter> scalars = parameters.Select(parameter => parameter.Tie?.Scalar ?? parameter);
        foreach (Parameter parameter in scalars.Where(parameter => seen.Add(parameter.Name)))
        {
            if (Obstacle(parameter) is { } obstacle)
            {
                warn($"{parameter.Name}: {obstacle}; it is left out");
            }
            else
            {
                values.Add((parameter.Name, TextOf(parameter)));
            }
        }

        return values;
    }

    private string? Obstacle(Parameter parameter) => parameter switch
    {
        { IsList: true } => $"{Kind} has no arrays",
        { IsSet: false } => "it has no value",
        { Slot.IsBuiltIn: true } when OwnedNames.Has(DialectName.Zsh, parameter.Name) =>
            "the shell sets this parameter itself",
        _ when parameter.Has(Attributes.Reference) => $"{Kind} has no name references",
        _ when !HasName(parameter.Name) => $"{Kind} has no such names",
        _ => Obstacle(TextOf(parameter)),
    };
}
