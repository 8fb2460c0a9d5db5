using System.Text;
using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;
using Typeset.Core.Transfer.Pairs;

namespace Typeset.Core.Transfer.Writing;

/// <summary>Writes scalars as a .env file, each in a spelling that the usual readers agree on, if it has one.</summary>
internal static class DotEnvWriter
{
    // As if every name were set, so that whatever a reader might expand raises a doubt or changes the value.
    private static readonly DotEnvContext AnyContext = new(_ => "", _ => true);

    public static string Write(IEnumerable<Parameter> parameters, Action<string> warn)
    {
        StringBuilder file = new(FileHeader.DotEnv + "\n");
        HashSet<string> written = [];
        IEnumerable<Parameter> scalars = parameters.Select(parameter => parameter.Tie?.Scalar ?? parameter);
        foreach (Parameter parameter in scalars.Where(parameter => written.Add(parameter.Name)))
        {
            if (Obstacle(parameter) is { } obstacle)
            {
                warn($"{parameter.Name}: {obstacle}; it is left out");
                continue;
            }

            file.Append(LineOf(parameter.Name, TextOf(parameter), warn)).Append('\n');
            Limits.FileSize.Check(file.Length);
        }

        return file.ToString();
    }

    // What a program would get if it were exported, but with every digit of a float, and an integer in decimal.
    private static string TextOf(Parameter parameter) =>
        Utf8Text.Normalize(Presentation.CaseAscii(parameter, Losses.PlainText(parameter)));

    private static string? Obstacle(Parameter parameter) => parameter switch
    {
        { IsList: true } => "a .env file has no arrays",
        { IsSet: false } => "it has no value",
        { Slot.IsBuiltIn: true } when OwnedNames.Has(DialectName.Zsh, parameter.Name) =>
            "the shell sets this parameter itself",
        _ when parameter.Has(Attributes.Reference) => "a .env file has no name references",
        _ when !DotEnvParser.IsName(parameter.Name) => "a .env file has no such names",
        _ when TextOf(parameter) is var text && (text.IndexOf('\0') >= 0 || TextFile.FirstInvalid(text) >= 0) =>
            "a .env file cannot hold a NUL or text that is not valid Unicode",
        _ => null,
    };

    private static string LineOf(string name, string text, Action<string> warn)
    {
        if (text == "" || ScriptWriter.NeedsNoQuotes(text))
        {
            return $"{name}={text}";
        }

        string quoted = $"{name}='{text}'";
        string escaped = $"{name}=\"{Backslashes.Before("\\\"$", text).Replace("\r", @"\r")}\"";
        string[] spellings = [quoted, $"{name}=\"{text}\"", escaped, $"{name}={text}"];
        if (Array.Find(spellings, line => AllRead(line, text)) is { } agreed)
        {
            return agreed;
        }

        warn($"{name}: no spelling of this value suits every reader; Typeset and Docker Compose read this one exactly");
        bool needsEscapes = text.IndexOfAny(['\'', '\r']) >= 0 || text is [.., '\\'];
        return needsEscapes ? escaped : quoted;
    }

    private static bool AllRead(string line, string text)
    {
        try
        {
            return DotEnvParser.Parse(line).Take(2).ToList() is [{ Fault: null, Doubt: null } pair]
                && new DotEnvValue(pair, AnyContext) is { Doubts: [] } value && value.Text == text;
        }
        catch (TypesetException)
        {
            return false;
        }
    }
}
