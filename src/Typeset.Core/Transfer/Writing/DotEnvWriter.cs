using Typeset.Core.Text;
using Typeset.Core.Transfer.Pairs;

namespace Typeset.Core.Transfer.Writing;

/// <summary>Writes scalars as a .env file, each in a spelling that the usual readers agree on, if it has one.</summary>
internal sealed class DotEnvWriter(Action<string> warn) : PairWriter(warn)
{
    // As if every name were set, so that whatever a reader might expand raises a doubt or changes the value.
    private static readonly DotEnvContext AnyContext = new(_ => "", _ => true);

    protected override string Header => FileHeader.DotEnv + "\n";

    protected override string Kind => "a .env file";

    protected override IEnumerable<Pair> Parse(string file) => DotEnvParser.Parse(file);

    protected override bool HasName(string name) => DotEnvParser.IsName(name);

    protected override string AfterName(string name, string text, string lineEnd) =>
        text == "" ? "=" : "=" + Spell(name, text, quote: null);

    // Without quotes, an empty value would take a comment for itself in some readers.
    protected override string Replacement(Pair old, string text, string lineEnd) =>
        old.Value is null ? "=" + Spell(old.Name!, text, quote: null) : Spell(old.Name!, text, old.Quote);

    protected override bool Gives(Pair pair, string text)
    {
        try
        {
            return pair is { Value: not null, Fault: null, Doubt: null }
                && new DotEnvValue(pair, AnyContext) is { Doubts: [] } value && value.Text == text;
        }
        catch (TypesetException)
        {
            return false;
        }
    }

    /// <param name="quote">The kind to use if it will do.</param>
    private string Spell(string name, string text, char? quote)
    {
        if (quote is null && ScriptWriter.NeedsNoQuotes(text))
        {
            return text;
        }

        string quoted = $"'{text}'";
        string escaped = $"\"{Backslashes.Before("\\\"$", text).Replace("\r", @"\r")}\"";
        string[] spellings = [quoted, $"\"{text}\"", escaped, text];
        if (spellings.OrderBy(spelling => spelling.FirstOrDefault() != quote).FirstOrDefault(AllRead) is { } agreed)
        {
            return agreed;
        }

        Warn($"{name}: no spelling of this value suits every reader; Typeset and Docker Compose read this one exactly");
        bool needsEscapes = text.IndexOfAny(['\'', '\r']) >= 0 || text is [.., '\\'];
        return needsEscapes ? escaped : quoted;

        bool AllRead(string spelling) =>
            Parse($"{name}={spelling}").Take(2).ToList() is [var pair] && Gives(pair, text);
    }
}
