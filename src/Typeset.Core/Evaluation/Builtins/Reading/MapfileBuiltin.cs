using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Builtins.Reading;

/// <summary>bash's <c>mapfile</c>, or <c>readarray</c>.</summary>
internal static class MapfileBuiltin
{
    private const int UsualQuantum = 5000;

    public static int Run(Call call) => Switches.Apply(call, "C:c:d:n:O:s:tu:", Run);

    private static int Run(Call call, Switches switches)
    {
        string name = switches.Operands.Count > 0 ? switches.Operands[0] : "MAPFILE";
        string? fault = switches.FirstNonCount("cnOsu") is { } letter ? $"{switches.ValueOf(letter)}: invalid number"
            : switches.CountOf('c', 1) == 0 ? "0: invalid callback quantum"
            : !Names.IsIdentifier(name) ? $"`{name}': not a valid identifier"
            : call.Shell.Store.Find(name) is { Kind: ParameterKind.Association } ? $"{name}: not an indexed array"
            : null;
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
                Scripts.Run(call.Shell, $"{callback} {index} {BashQuoting.Single(lines[i])}", FrameKind.Eval, call.Name);
            }

            call.Shell.Assign($"{name}[{index}]", lines[i]);
        }

        return 0;
    }

    private static List<string> ReadLines(Call call, Switches switches)
    {
        (Input? input, int delimiter, int wanted) = (ReadBuiltin.InputOf(call, switches), ReadBuiltin.DelimiterOf(switches), switches.CountOf('n', 0));
        List<string> lines = [];
        for (long skipped = switches.CountOf('s', 0); wanted == 0 || lines.Count < wanted;)
        {
            call.Runtime.Checkpoint();
            InputLine line = InputLine.Read(input, delimiter, isRaw: true);
            if (line is { IsComplete: false, Text: "" })
            {
                break;
            }

            if (skipped-- <= 0)
            {
                Limits.ArrayLength.Check(lines.Count + 1);
                lines.Add((line.IsComplete && !switches['t'] ? line.Text + (char)delimiter : line.Text).Split('\0')[0]);
            }
        }

        return lines;
    }
}
