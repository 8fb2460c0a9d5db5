using Typeset.Core.Builtins.Folders;
using Typeset.Core.Expansion.Prompts;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Writing;

/// <summary>zsh's <c>print</c>.</summary>
internal static class PrintBuiltin
{
    private const int UsualTabStop = 8;

    public static int Run(Call call) => Switches.Apply(call, "abcC:Def:ilmnNoOpPrRsSu:v:x:X:z", Print);

    private static int Print(Call call, Switches switches)
    {
        if (Fault(call, switches) is { } fault)
        {
            return call.Fail(ErrorKind.InvalidArgument, fault);
        }

        if (switches['s'] || switches['S'] || switches['z'])
        {
            return InteractiveBuiltins.Skip(call with { Name = "print to the history or the line editor" });
        }

        IReadOnlyList<string> words = Select(call, switches, out bool stopped);
        if (switches.ValueOf('f') is { } format)
        {
            bool matchedNothing = switches['m'] && words.Count == 0;
            return matchedNothing
                ? 0
                : PrintfBuiltin.Print(call, format, words, switches.ValueOf('v'), switches.CountOf('u', 1));
        }

        string text = Arrange(call, switches, words, stopped);
        if (switches.ValueOf('v') is { } name)
        {
            call.Shell.Assign(name, text);
        }
        else
        {
            call.Shell.Write(text, switches.CountOf('u', 1));
        }

        return 0;
    }

    private static string? Fault(Call call, Switches switches) => switches switch
    {
        _ when switches['e'] && !switches['R'] => "bad option: -e",
        _ when switches['p'] => "-p: no coprocess",
        _ when switches['m'] && switches.Operands.Count == 0 => "no pattern specified",
        _ when switches.FirstNonCount("uCxX") is { } letter =>
            $"number expected after -{letter}: {switches.ValueOf(letter)}",
        _ when switches.CountOf('C', 1) == 0 => "invalid number of columns: 0",
        _ when switches.CountOf('x', 1) == 0 || switches.CountOf('X', 1) == 0 =>
            "positive integer expected after -x: 0",
        _ when switches['u'] && call.Process.Descriptors[switches.CountOf('u', 1)] is not { CanWrite: true } =>
            $"bad file number: {switches.ValueOf('u')}",
        _ => null,
    };

    private static IReadOnlyList<string> Select(Call call, Switches switches, out bool stopped)
    {
        IReadOnlyList<string> words = switches.Operands;
        if (switches['m'])
        {
            words = [.. words.Skip(1).Where(call.Shell.Expander.PatternFrom(words[0]).IsMatch)];
        }

        stopped = false;
        if (!switches['f'] && (switches['e'] || !(switches['r'] || switches['R'])))
        {
            words = switches['b']
                ? [.. words.Select(word => Escapes.DecodeWithFlags(word, "oce"))]
                : EchoBuiltin.DecodeAll(words, switches['e'] ? EscapeStyle.Echo : EscapeStyle.Print, out stopped);
        }

        words = switches['P'] ? [.. words.Select(word => ZshPrompt.ExpandWhole(call.Shell.Expander, word))] : words;
        words = switches['D'] ? [.. words.Select(word => FolderStackBuiltins.Abbreviate(call.Shell, word))] : words;
        return switches['o'] || switches['O']
            ? new Sorting(call.Process.Checkpoint) { IgnoresCase = switches['i'], Descends = switches['O'] }.Of(words)
            : words;
    }

    private static string Arrange(Call call, Switches switches, IReadOnlyList<string> words, bool stopped)
    {
        string ending = switches['N'] ? "\0" : "\n";
        if (switches['c'] || switches['C'])
        {
            int screenWidth = Switches.TryNumber(call.Shell.TextOf("COLUMNS"), out int columns) ? columns : 0;
            return Columns.Lay(words, switches.CountOf('C', 0), screenWidth, across: switches['a'], ending);
        }

        string separator = switches['N'] ? "\0" : " ";
        string text = Texts.Join(switches['l'] ? "\n" : separator, words);
        if (switches['x'] || switches['X'])
        {
            text = Columns.ExpandTabs(
                text, switches.CountOf('X', switches.CountOf('x', UsualTabStop)), everywhere: switches['X']);
        }

        return stopped || switches['n'] || (switches['v'] && !switches['l']) ? text : text + ending;
    }
}
