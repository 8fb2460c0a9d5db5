using Typeset.Core.Builtins.Functions;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Syntax.Printing;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins;

/// <summary>
/// <c>trap</c>. It only keeps the traps: no handler of the process changes, since that is PowerShell.
/// </summary>
internal static class TrapBuiltin
{
    public static int RunZsh(Call call)
    {
        List<string> words = call.Operands();
        if (words.Count == 0)
        {
            return List(call, trap =>
                trap.Function is { } function ? ZshFunctions.Print(function) : ZshListing(call.Shell, trap));
        }

        if (words is ["-"])
        {
            call.Process.State.Traps?.All.ToList().ForEach(trap => TrapScopes.Set(call.Shell, trap.Event, null));
            return 0;
        }

        if (EventOf(call, words[0]) is not null || words[0] == "-")
        {
            return Set(call, code: null, words.Skip(words[0] == "-" ? 1 : 0));
        }

        return Parse(call.Shell, words[0]) is null
            ? call.Fail(ErrorKind.InvalidSyntax, "couldn't parse trap command")
            : Set(call, words[0], words.Skip(1));
    }

    public static int RunBash(Call call) => Switches.Apply(call, "lp", (_, switches) => switches switch
    {
        _ when switches['l'] => ListSignals(call),
        { Operands: [var only] } when !switches['p'] && EventOf(call, only, ignoresCase: true) is not null =>
            Set(call, code: null, [only], ignoresCase: true),
        _ => RunPosix(call, switches, trap =>
            $"trap -- {ZshQuoting.Single(trap.Code)} {(IsSignal(trap) ? "SIG" : "")}{trap.Name}"),
    });

    public static int RunYash(Call call) =>
        Switches.Apply(call, "p", (_, switches) =>
            RunPosix(call, switches, trap => $"trap -- {YashQuoting.Yash(trap.Code)} {trap.Name}"));

    private static bool IsSignal(Trap trap) => trap.Event is > TrapEvent.Exit and < TrapEvent.Debug;

    private static int RunPosix(Call call, Switches switches, Func<Trap, string> show) => switches.Operands switch
    {
        { Count: 0 } => List(call, show),
        var names when switches['p'] => names.Max(name => EventOf(call, name, ignoresCase: true) is { } trapped
            ? List(call, show, only: trapped)
            : Unknown(call, name)),
        [var first, ..] words when Descriptors.NumberIn(first) is not null =>
            Set(call, code: null, words, ignoresCase: true),
        { Count: 1 } => Switches.Usage(call, "not enough arguments"),
        var words => Set(call, words[0] == "-" ? null : words[0], words.Skip(1), ignoresCase: true),
    };

    private static int Set(Call call, string? code, IEnumerable<string> names, bool ignoresCase = false)
    {
        int status = 0;
        foreach (string name in names)
        {
            if (EventOf(call, name, ignoresCase) is not { } trapped)
            {
                status = Unknown(call, name);
                continue;
            }

            string spelling = Signals.Names.ElementAtOrDefault((int)trapped) ?? name.ToUpperInvariant();
            TrapScopes.Set(call.Shell, trapped, code is null ? null : new(trapped, spelling, call.Shell.Dialect, code));
        }

        return status;
    }

    private static TrapEvent? EventOf(Call call, string word, bool ignoresCase = false)
    {
        string name = ignoresCase ? word.ToUpperInvariant() : word;
        name = Descriptors.NumberIn(name) is { } number ? Signals.Names.ElementAtOrDefault(number) ?? name : name;
        return TrapScopes.EventNamed(call.Shell, name is ['S', 'I', 'G', ..] ? name.Substring("SIG".Length) : name);
    }

    private static int Unknown(Call call, string name) =>
        call.Fail(ErrorKind.InvalidArgument, call.Shell.Wording.WithSubject("undefined signal", name));

    private static int List(Call call, Func<Trap, string> show, TrapEvent? only = null)
    {
        IEnumerable<Trap> traps = call.Process.State.Traps?.All ?? [];
        call.WriteLines(
            traps.Where(trap => trap.Event == (only ?? trap.Event)).OrderBy(trap => trap.Event).Select(show));
        return 0;
    }

    private static int ListSignals(Call call)
    {
        const int Columns = 5;
        IEnumerable<string> entries = Signals.Names
            .Select((name, number) =>
                $"{NumberText.Integer(number),2}) SIG{name}{(number % Columns == 0 ? '\n' : '\t')}");
        call.Write(string.Concat(entries.Skip(1)).TrimEnd() + "\n");
        return 0;
    }

    // zsh keeps the tree, and so lists the code in its own layout.
    private static string ZshListing(Shell shell, Trap trap)
    {
        string code = Parse(shell, trap.Code) is { } tree ? new ZshPrinter().Command(tree) : trap.Code;
        return $"trap -- {ZshQuoting.Listing(code)} {trap.Name}";
    }

    private static Block? Parse(Shell shell, string code)
    {
        try
        {
            return new Parser(code, shell.Grammar).ParseAll();
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidSyntax)
        {
            return null;
        }
    }
}
