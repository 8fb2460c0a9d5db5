using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Syntax.Printing;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Builtins.Functions;

/// <summary><c>typeset -f</c> and <c>readonly -f</c> in yash and yash-rs. The call's arguments are its operands.</summary>
internal sealed class YashFunctions(Call call, Flags flags)
{
    private readonly bool isRust = call.Shell.Options.Dialect == DialectName.YashRs;

    public int Run()
    {
        if (call.Arguments.Count > 0)
        {
            return call.Arguments.Aggregate(0, (status, name) => status | Apply(name));
        }

        call.Runtime.Functions.All.ToList().ForEach(Show);
        HostFunctions.Show(call, _ => !flags.On.Has('r'), namesOnly: false);
        return 0;
    }

    private int Apply(string name)
    {
        if (call.Runtime.Functions.Find(name) is not { } function)
        {
            bool isShown = !flags.On.Has('r') && HostFunctions.Show(call, name, namesOnly: false);
            return isShown ? 0 : call.Fail(ErrorKind.CommandNotFound, $"no such function `{name}'");
        }

        if (flags.On.Has('p'))
        {
            Show(function);
        }
        else if (flags.Off.Has('r') && function.IsReadOnly)
        {
            return call.Fail(ErrorKind.ReadOnlyParameter, $"function `{name}' is read-only, and must stay so");
        }
        else
        {
            call.Runtime.Functions.Define(function with { IsReadOnly = function.IsReadOnly || flags.On.Has('r') });
        }

        return 0;
    }

    private void Show(ShellFunction function)
    {
        bool isFilteredOut = function.IsReadOnly ? flags.Off.Has('r') : flags.On.Has('r');
        if (function.Body is null || isFilteredOut)
        {
            return;
        }

        string name = isRust ? YashQuoting.YashRs(function.Name) : YashQuoting.Yash(function.Name);
        string definition = isRust
            ? new YashRsPrinter().Function(name, function.Body.Syntax)
            : new YashPrinter().Function(name, function.Body.Syntax);
        string marking = $"{call.Name} {(call.Name == "readonly" ? "-f" : "-fr")} {(function.Name is ['-', ..] ? "-- " : "")}{name}\n";
        call.Write(definition + "\n" + (function.IsReadOnly ? marking : ""));
    }
}
