using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Builtins.Reading;

/// <summary><c>read</c>. There is no terminal, so the options for prompts, echo and waiting are accepted and do nothing.</summary>
internal static class ReadBuiltin
{
    public static int RunZsh(Call call) => Switches.Apply(call, "Ad:eEk#nqrst#u#", RunZsh);

    public static int RunBash(Call call) => Switches.Apply(call, "a:d:ei:n:N:p:rst:u:", RunBash);

    public static int RunYash(Call call) => Switches.Apply(call, "AePp:r", RunYash);

    public static int DelimiterOf(Switches switches) => switches.ValueOf('d') switch
    {
        null => '\n',
        "" => '\0',
        string text => text[0],
    };

    public static Input? InputOf(Call call, Switches switches)
    {
        int descriptor = switches.CountOf('u', 0);
        return call.Process.Descriptors[descriptor] switch
        {
            Input input => input,
            null when descriptor == 0 => null,
            _ => throw Descriptors.Bad(descriptor),
        };
    }

    private static int RunZsh(Call call, Switches switches)
    {
        // The first name may carry a prompt after a question mark.
        List<string> names = [.. switches.Operands.Skip(1)];
        if (switches.Operands is [string first, ..] && first.Split('?')[0] is not "" and string name)
        {
            names.Insert(0, name);
        }

        if (switches['A'] && names.Count > 1)
        {
            return call.Fail(ErrorKind.InvalidArgument, "only one array argument allowed");
        }

        names = names.Count > 0 ? names : [switches['A'] ? "reply" : "REPLY"];
        if (switches['k'] || switches['q'])
        {
            return ReadKeys(call, switches, names[0]);
        }

        InputLine line = InputLine.Read(InputOf(call, switches), DelimiterOf(switches), switches['r']);
        LineFields fields = new(line, call.Shell.Expander.Separators, endMakesField: true);
        List<string> values = switches['A'] ? fields.All() : Distribute(fields, names.Count);
        if (switches['e'] || switches['E'])
        {
            call.WriteLines(values);
        }

        if (!switches['e'])
        {
            Store(call, names, values, endsWithArray: switches['A']);
        }

        return line.IsComplete ? 0 : 1;
    }

    private static int ReadKeys(Call call, Switches switches, string name)
    {
        if (!switches['u'])
        {
            return call.Fail(ErrorKind.NotSupported, "not interactive and can't open terminal");
        }

        InputLine keys = InputLine.Read(InputOf(call, switches), InputLine.NoDelimiter, isRaw: true, switches.CountOf('k', 1));
        bool succeeded = switches['q'] ? keys.Text is "y" or "Y" : keys.IsComplete;
        string answer = succeeded ? "y" : "n";
        string text = switches['q'] ? answer : keys.Text;
        call.Write(switches['e'] || switches['E'] ? text : "");
        Store(call, switches['e'] ? [] : [name], [text], endsWithArray: false);
        return succeeded ? 0 : 1;
    }

    private static int RunBash(Call call, Switches switches)
    {
        if (switches.FirstNonCount("nNu") is { } letter)
        {
            return call.Fail(ErrorKind.InvalidArgument, $"{switches.ValueOf(letter)}: invalid number");
        }

        if (switches.ValueOf('a') is { } target && call.Shell.Store.Find(target) is { Kind: ParameterKind.Association })
        {
            return call.Fail(ErrorKind.TypeMismatch, $"{target}: not an indexed array");
        }

        if (switches.ValueOf('t') == "0")
        {
            return InputOf(call, switches) is null ? 1 : 0;
        }

        int limit = switches.CountOf('N', switches.CountOf('n', int.MaxValue));
        int delimiter = switches['N'] ? InputLine.NoDelimiter : DelimiterOf(switches);
        InputLine line = InputLine.Read(InputOf(call, switches), delimiter, switches['r'], limit);
        IReadOnlyList<string> names = switches.ValueOf('a') is { } array ? [array] : switches.Operands;
        LineFields fields = new(line, names.Count == 0 || switches['N'] ? "" : call.Shell.Expander.Separators, endMakesField: false);
        List<string> values = switches['a'] ? fields.All() : Distribute(fields, Math.Max(1, names.Count));
        values = values.ConvertAll(value => value.Replace("\0", ""));
        Store(call, names.Count == 0 ? ["REPLY"] : names, values, endsWithArray: switches['a']);
        return line.IsComplete ? 0 : 1;
    }

    private static int RunYash(Call call, Switches switches)
    {
        if (switches.Operands.Count == 0)
        {
            return Switches.Usage(call, "this command requires an operand");
        }

        InputLine line = InputLine.Read(InputOf(call, switches), '\n', switches['r']);
        LineFields fields = new(line, call.Shell.Expander.Separators, endMakesField: false);
        List<string> values = switches['A']
            ? [.. switches.Operands.Skip(1).Select(_ => fields.Next()).ToList(), .. fields.All()]
            : Distribute(fields, switches.Operands.Count);
        Store(call, switches.Operands, values, endsWithArray: switches['A']);
        return line.IsComplete ? 0 : 1;
    }

    private static List<string> Distribute(LineFields fields, int count) =>
        [.. Enumerable.Range(1, count).Select(number => number < count ? fields.Next() : fields.Rest())];

    private static void Store(Call call, IReadOnlyList<string> names, List<string> values, bool endsWithArray)
    {
        for (int i = 0; i < names.Count; i++)
        {
            bool takesRest = endsWithArray && i == names.Count - 1;
            call.Shell.Assign(names[i], takesRest ? new ListOperand(values.GetRange(i, values.Count - i)) : new TextOperand(values[i]));
        }
    }
}
