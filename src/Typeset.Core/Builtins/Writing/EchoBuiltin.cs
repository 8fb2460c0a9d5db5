using Typeset.Core.Execution;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Writing;

/// <summary><c>echo</c>. A word that is not wholly options is text; yash's takes no options at all.</summary>
internal static class EchoBuiltin
{
    public static int Run(Call call)
    {
        Shell shell = call.Shell;
        IReadOnlyList<string> words = call.Arguments;
        bool decodes = !shell.Options[Option.BsdEcho];
        bool endsLine = true;
        int first = 0;
        for (; !call.Rules.Writing.TakesNoOptions && first < words.Count && IsOptions(words[first]); first++)
        {
            string word = words[first];
            endsLine &= !word.Contains('n');
            decodes = word.LastIndexOfAny(['e', 'E']) is >= 0 and int last ? word[last] == 'e' : decodes;
        }

        first += call.Rules.DashEndsOptions && first < words.Count && words[first] == "-" ? 1 : 0;
        words = first == 0 ? words : [.. words.Skip(first)];
        bool stopped = false;
        string text = Texts.Join(" ", decodes ? DecodeAll(words, call.Rules.Writing.EchoEscapes, out stopped) : words);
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

    private static bool IsOptions(string word) =>
        word is ['-', _, ..] && word.Skip(1).All(letter => letter is 'n' or 'e' or 'E');
}
