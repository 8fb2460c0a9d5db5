using Typeset.Core.Declarations;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Syntax;

namespace Typeset.Core.Builtins.Functions;

/// <summary>
/// <c>typeset -f</c> and <c>readonly -f</c> in yash and yash-rs. The call's arguments are its operands.
/// </summary>
internal sealed class YashFunctions(
    Call call, Flags flags, Func<string, string> quote, Func<string, Statement, string> print)
{
    public int Run()
    {
        if (call.Arguments.Count > 0)
        {
            return call.Arguments.Aggregate(0, (status, name) => status | Apply(name));
        }

        call.Process.Functions.All.ToList().ForEach(Show);
        HostFunctions.Show(call, _ => !flags.On.Has('r'), namesOnly: false);
        return 0;
    }

    private int Apply(string name)
    {
        if (call.Process.Functions.Find(name) is not { } function)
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
            call.Process.Functions.Define(function with { IsReadOnly = function.IsReadOnly || flags.On.Has('r') });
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

        string name = quote(function.Name);
        string definition = print(name, function.Body.Syntax);
        string letters = call.Name == "readonly" ? "-f" : "-fr";
        string marking = $"{call.Name} {letters} {(function.Name is ['-', ..] ? "-- " : "")}{name}\n";
        call.Write(definition + "\n" + (function.IsReadOnly ? marking : ""));
    }
}
