using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Builtins.Writing;

/// <summary><c>echo</c>. A word that is not wholly options is text; yash's takes no options at all.</summary>
internal static class EchoBuiltin
{
    public static int Run(Call call)
    {
        (Shell shell, IReadOnlyList<string> words) = (call.Shell, call.Arguments);
        bool isYash = shell.Options.Dialect is DialectName.Yash or DialectName.YashRs;
        (bool decodes, bool endsLine, int first) = (!shell.Options[Option.BsdEcho], true, 0);
        for (; !isYash && first < words.Count && words[first] is ['-', _, ..] word && word.Skip(1).All(letter => letter is 'n' or 'e' or 'E'); first++)
        {
            endsLine &= !word.Contains('n');
            decodes = word.LastIndexOfAny(['e', 'E']) is >= 0 and int last ? word[last] == 'e' : decodes;
        }

        first += shell.IsZsh && first < words.Count && words[first] == "-" ? 1 : 0;
        words = first == 0 ? words : [.. words.Skip(first)];
        EscapeStyle style = shell.IsZsh ? EscapeStyle.Echo : isYash ? EscapeStyle.YashEcho : EscapeStyle.BashEcho;
        bool stopped = false;
        string text = Texts.Join(" ", decodes ? DecodeAll(words, style, out stopped) : words);
        call.Write(endsLine && !stopped ? text + "\n" : text);
        return 0;
    }

    /// <summary>Decodes each word, up to the first <c>\c</c>.</summary>
    public static List<string> DecodeAll(IReadOnlyList<string> words, EscapeStyle style, out bool stopped)
    {
        List<string> decoded = new(words.Count);
        stopped = false;
        while (decoded.Count < words.Count && !stopped)
        {
            decoded.Add(Escapes.Decode(words[decoded.Count], style, out stopped));
        }

        return decoded;
    }
}
