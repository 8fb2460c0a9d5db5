using System.Globalization;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Parameters;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Builtins.Reading;

/// <summary><c>read</c>, whose options each shell has chosen for itself.</summary>
internal static class ReadBuiltin
{
    private const int AfterAlarm = 142;

    public static int RunZsh(Call call) => Switches.Apply(call, "Ad:eEk#nqrst#u#", RunZsh);

    public static int RunBash(Call call) => Switches.Apply(call, "a:d:ei:n:N:p:rst:u:", RunBash);

    public static int RunYash(Call call) => Switches.Apply(call, "AePp:r", RunYash);

    public static int DelimiterOf(Switches switches) => switches.ValueOf('d') switch
    {
        null => '\n',
        "" => '\0',
        string text => text[0],
    };

    public static Input InputOf(Call call, Switches switches) => Files.InputAt(call.Process, switches.CountOf('u', 0));

    /// <summary>At a terminal it shows the prompt first, and may hide what is typed or take it without Enter.</summary>
    private static InputLine Ask(Call call, Input input, Question question, Func<InputLine> read)
    {
        if (!input.File.IsTerminal)
        {
            return read();
        }

        using IDisposable? settings = question.IsSecret || question.TakesKeys
            ? call.Process.Platform.Programs.ChangeTerminal(input.File, question.IsSecret, question.TakesKeys)
            : null;
        call.Shell.WriteError(question.Prompt ?? "");
        return read();
    }

    private static double? SecondsIn(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double seconds)
            ? seconds
            : null;

    private static int RunZsh(Call call, Switches switches)
    {
        // The first name may carry a prompt after a question mark.
        IReadOnlyList<string> names = switches.Operands;
        string? prompt = null;
        if (names is [string first, ..] && (first == "" || first.IndexOf('?') >= 0))
        {
            string[] parts = first.Split(['?'], 2);
            (names, prompt) = ([.. parts[0] == "" ? [] : parts.Take(1), .. names.Skip(1)], parts.ElementAtOrDefault(1));
        }

        if (switches['A'] && names.Count > 1)
        {
            return call.Fail(ErrorKind.InvalidArgument, "only one array argument allowed");
        }

        names = names.Count > 0 ? names : [switches['A'] ? "reply" : "REPLY"];
        bool takesKeys = switches['k'] || switches['q'];
        Input input = InputOf(call, switches);
        if (takesKeys && !switches['u'] && !input.File.IsTerminal)
        {
            return call.Fail(ErrorKind.NotSupported, "not interactive and can't open terminal");
        }

        // zsh waits only for the first byte.
        if (switches['t'] && !input.IsReady(Deadline.After(SecondsIn(switches.ValueOf('t') ?? "0") ?? 0)))
        {
            return 1;
        }

        Question question = new(prompt, switches['s'], takesKeys || switches['d']);
        if (takesKeys)
        {
            int count = switches.CountOf('k', 1);
            return StoreKeys(
                call,
                switches,
                names[0],
                Ask(call, input, question, () => InputLine.Read(input, InputLine.NoDelimiter, isRaw: true, count)));
        }

        InputLine line = Ask(call, input, question, () => InputLine.Read(input, DelimiterOf(switches), switches['r']));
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

    private static int StoreKeys(Call call, Switches switches, string name, InputLine keys)
    {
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

        Input input = InputOf(call, switches);
        if (switches.ValueOf('t') is { } timeout)
        {
            if (SecondsIn(timeout) is not { } seconds)
            {
                return call.Fail(ErrorKind.InvalidArgument, $"{timeout}: invalid timeout specification");
            }

            input.Deadline = Deadline.After(seconds);
            if (seconds == 0)
            {
                return input.IsReady(input.Deadline) ? 0 : 1;
            }
        }

        int limit = switches.CountOf('N', switches.CountOf('n', int.MaxValue));
        int delimiter = switches['N'] ? InputLine.NoDelimiter : DelimiterOf(switches);
        Question question = new(switches.ValueOf('p'), switches['s'], switches['n'] || switches['N'] || switches['d']);
        InputLine line = Ask(call, input, question, () => InputLine.Read(input, delimiter, switches['r'], limit));
        IReadOnlyList<string> names = switches.ValueOf('a') is { } array ? [array] : switches.Operands;
        LineFields fields =
            new(line, names.Count == 0 || switches['N'] ? "" : call.Shell.Expander.Separators, endMakesField: false);
        List<string> values = switches['a'] ? fields.All() : Distribute(fields, Math.Max(1, names.Count));
        values = values.ConvertAll(value => value.Replace("\0", ""));
        Store(call, names.Count == 0 ? ["REPLY"] : names, values, endsWithArray: switches['a']);
        return input.HasTimedOut ? AfterAlarm : line.IsComplete ? 0 : 1;
    }

    private static int RunYash(Call call, Switches switches)
    {
        if (switches.Operands.Count == 0)
        {
            return Switches.Usage(call, "this command requires an operand");
        }

        Input input = InputOf(call, switches);
        InputLine line = Ask(call, input, new(switches.ValueOf('p')), () => InputLine.Read(input, '\n', switches['r']));
        LineFields fields = new(line, call.Shell.Expander.Separators, endMakesField: false);
        List<string> values = switches['A']
            ? [.. switches.Operands.Skip(1).Select(_ => fields.Next()).ToList(), .. fields.All()]
            : Distribute(fields, switches.Operands.Count);
        Store(call, switches.Operands, values, endsWithArray: switches['A']);
        return line.IsComplete ? 0 : 1;
    }

    private static List<string> Distribute(LineFields fields, int count)
    {
        List<string> values = new(count);
        while (values.Count < count)
        {
            values.Add(values.Count < count - 1 ? fields.Next() : fields.Rest());
        }

        return values;
    }

    private static void Store(Call call, IReadOnlyList<string> names, List<string> values, bool endsWithArray)
    {
        for (int i = 0; i < names.Count; i++)
        {
            bool takesRest = endsWithArray && i == names.Count - 1;
            call.Shell.Assign(
                names[i],
                takesRest ? new ListOperand(values.GetRange(i, values.Count - i)) : new TextOperand(values[i]));
        }
    }

    private readonly record struct Question(string? Prompt, bool IsSecret = false, bool TakesKeys = false);
}
