using System.Text;
using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Writing;

/// <summary>
/// Writes an export: a line for each parameter, which first removes whatever has its name and then declares it as a
/// global.
/// </summary>
internal abstract class ScriptWriter(DialectName dialect, Action<string> warn)
{
    private readonly HashSet<string> written = [];

    /// <summary>The parameter whose line is being made.</summary>
    private Parameter? current;

    protected string ShellName { get; } = FileHeader.NameOf(dialect);

    /// <summary>Passes a warning on, unless it has been given already.</summary>
    protected Action<string> Warn { get; } = Once(warn);

    public static ScriptWriter For(
        DialectName dialect, IParameterCatalog zshCatalog, Action<string> warn) => dialect switch
        {
            DialectName.Zsh => new ZshWriter(zshCatalog, warn),
            DialectName.Bash => new BashWriter(warn),
            _ => new YashWriter(dialect, warn),
        };

    public string Write(IEnumerable<Parameter> parameters)
    {
        StringBuilder script = new(FileHeader.For(dialect) + "\n");
        foreach (Parameter parameter in parameters.SelectMany(PartsOf).Where(parameter => written.Add(parameter.Name)))
        {
            current = parameter;
            if (Obstacle(parameter) is { } obstacle)
            {
                Warn($"{parameter.Name}: {obstacle}; it is left out");
                continue;
            }

            script.Append(string.Join("; ", Commands(parameter))).Append('\n');
            Limits.FileSize.Check(script.Length);
        }

        return script.ToString();
    }

    public static bool NeedsNoQuotes(string text) =>
        text != "" && text.All(c => c < 0x80 && (char.IsLetterOrDigit(c) || "_./:+,-".IndexOf(c) >= 0));

    /// <summary>Single quotes, which never stand twice in a row, so that zsh's RC_QUOTES changes nothing.</summary>
    protected static string SingleQuoted(string text) =>
        text == "" ? "''" : string.Join("\\'", text.Split('\'').Select(part => part == "" ? "" : $"'{part}'"));

    protected static string Letters(Parameter parameter, string wanted) =>
        string.Concat(wanted.Where(AttributeLetters.Of(parameter).Has));

    protected abstract IEnumerable<string> Commands(Parameter parameter);

    protected abstract string QuoteSpecials(string text);

    /// <summary>
    /// What is written when a parameter is asked for. Without ties, a pair is two parameters; of a built-in pair, the
    /// scalar is enough.
    /// </summary>
    protected virtual IEnumerable<Parameter> PartsOf(Parameter parameter) =>
        parameter.Tie is not { } tie || (parameter.IsSpecial && !parameter.IsList)
            ? [parameter]
            : [tie.Scalar, tie.Array];

    /// <summary>Why the shell cannot be given this parameter in any form, if it cannot.</summary>
    protected virtual string? Obstacle(Parameter parameter)
    {
        // A terminal's size is only a number to the other shells.
        bool isZshs = parameter is { IsSpecial: true, Name: not ("COLUMNS" or "LINES") }
            && OwnedNames.Has(DialectName.Zsh, parameter.Name);
        if (isZshs || OwnedNames.Has(dialect, parameter.Name))
        {
            return "the shell sets this parameter itself";
        }

        return HasName(parameter) ? null : $"{ShellName} has no such names";
    }

    protected virtual bool HasName(Parameter parameter) =>
        Names.IsIdentifier(parameter.Name) && Characters.IsAscii(parameter.Name);

    protected void WarnOfLoss(bool applies, string lack) => Losses.Warn(Warn, current!, ShellName, applies, lack);

    protected string Quote(string text) => NeedsNoQuotes(text) ? text : QuoteSpecials(Holdable(text));

    protected string List(IEnumerable<string> words) => $"({Texts.Join(" ", [.. words.Select(Quote)])})";

    /// <summary>The nearest text that the shell can hold, with a warning if that is another.</summary>
    protected string Holdable(string text)
    {
        if (dialect != DialectName.Zsh && text.IndexOf('\0') >= 0)
        {
            WarnOfLoss(true, "NUL characters; they are left out");
            text = text.Replace("\0", "");
        }

        if (Characters.FirstSurrogate(text) == text.Length)
        {
            return text;
        }

        bool holdsBytes = dialect is DialectName.Zsh or DialectName.Bash;
        text = Utf8Text.Normalize(text);
        string nearest = holdsBytes
            ? Utf8Text.Decode(Utf8Text.Encode(text))
            : Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
        WarnOfLoss(nearest != text, "way to hold text that is not valid Unicode; U+FFFD stands for it");
        return nearest;
    }

    private static Action<string> Once(Action<string> warn)
    {
        HashSet<string> given = [];
        return message =>
        {
            if (given.Add(message))
            {
                warn(message);
            }
        };
    }
}
