using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Writing;

/// <summary><c>printf [-v name] format [argument ...]</c>.</summary>
internal static class PrintfBuiltin
{
    public static int Run(Call call) =>
        call.Rules.Writing.FormatMayStartWithDash && call.Arguments is [not ("--" or ['-', 'v', ..]), ..]
            ? Print(call, call.Arguments[0], call.ArgumentsFrom(1), name: null)
            : Switches.Apply(call, call.Rules.Writing.TakesNoOptions ? " " : "v:", Run);

    /// <summary>Formats into a parameter, if one is named, or else onto a descriptor.</summary>
    public static int Print(Call call, string format, IReadOnlyList<string> arguments, string? name, int descriptor = 1)
    {
        Formatter formatter = new(call, arguments);
        List<string> rounds = formatter.Run(format);
        string text = Utf8Text.Normalize(rounds is [var only] ? only : string.Concat(rounds));
        if (name is null)
        {
            call.Shell.Write(text, descriptor);
        }
        else if (call.Rules.Writing.AssignsFreely
            && rounds.Count > 1
            && call.Shell.Assigner.Find(name) is { Kind: ParameterKind.Array })
        {
            call.Shell.Assign(name, new ListOperand(rounds));
        }
        else
        {
            call.Shell.Assign(name, call.Rules.Writing.AssignsFreely ? text : text.Split('\0')[0]);
        }

        return formatter.Status;
    }

    private static int Run(Call call, Switches switches)
    {
        if (switches.Operands.Count == 0)
        {
            return Switches.Usage(call, "not enough arguments");
        }

        string? name = switches.ValueOf('v');
        return !call.Rules.Writing.AssignsFreely && name is not null && !Names.IsIdentifier(Target.Named(name).Name)
            ? call.Fail(ErrorKind.InvalidName, $"`{name}': not a valid identifier", status: 2)
            : Print(call, switches.Operands[0], [.. switches.Operands.Skip(1)], name);
    }
}
