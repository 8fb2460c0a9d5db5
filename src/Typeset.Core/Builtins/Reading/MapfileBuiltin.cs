using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;
using Typeset.Core.Parameters;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Reading;

/// <summary>bash's <c>mapfile</c>, or <c>readarray</c>.</summary>
internal static class MapfileBuiltin
{
    private const int UsualQuantum = 5000;

    public static int Run(Call call) => Switches.Apply(call, "C:c:d:n:O:s:tu:", Run);

    private static int Run(Call call, Switches switches)
    {
        string name = switches.Operands.Count > 0 ? switches.Operands[0] : "MAPFILE";
        string? fault = switches switch
        {
            _ when switches.FirstNonCount("cnOsu") is { } letter => $"{switches.ValueOf(letter)}: invalid number",
            _ when switches.CountOf('c', 1) == 0 => "0: invalid callback quantum",
            _ when !Names.IsIdentifier(name) => $"`{name}': not a valid identifier",
            _ when call.Shell.Store.Find(name) is { Kind: ParameterKind.Association } =>
                $"{name}: not an indexed array",
            _ => null,
        };
        if (fault is not null)
        {
            return call.Fail(ErrorKind.InvalidArgument, fault);
        }

        List<string> lines = ReadLines(call, switches);
        if (!switches['O'] && !switches['C'])
        {
            call.Shell.Assign(name, new ListOperand(lines));
            return 0;
        }

        call.Shell.Assign(name, new ListOperand([]), append: switches['O']);
        for (int i = 0; i < lines.Count; i++)
        {
            string index = NumberText.Integer((long)switches.CountOf('O', 0) + i);
            if (switches.ValueOf('C') is { } callback && (i + 1) % switches.CountOf('c', UsualQuantum) == 0)
            {
                ScriptRunner.Run(
                    call.Shell, $"{callback} {index} {BashQuoting.Single(lines[i])}", FrameKind.Eval, call.Name);
            }

            call.Shell.Assign($"{name}[{index}]", lines[i]);
        }

        return 0;
    }

    private static List<string> ReadLines(Call call, Switches switches)
    {
        Input input = ReadBuiltin.InputOf(call, switches);
        int delimiter = ReadBuiltin.DelimiterOf(switches);
        int wanted = switches.CountOf('n', 0);
        int toSkip = switches.CountOf('s', 0);
        List<string> lines = [];
        while (wanted == 0 || lines.Count < wanted)
        {
            call.Process.Checkpoint();
            InputLine line = InputLine.Read(input, delimiter, isRaw: true);
            if (line is { IsComplete: false, Text: "" })
            {
                break;
            }

            if (toSkip > 0)
            {
                toSkip--;
                continue;
            }

            // bash's values end at a NUL.
            string text = line.IsComplete && !switches['t'] ? line.Text + (char)delimiter : line.Text;
            Limits.ArrayLength.Check(lines.Count + 1);
            lines.Add(text.Split('\0')[0]);
        }

        return lines;
    }
}
