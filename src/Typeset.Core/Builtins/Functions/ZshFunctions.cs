using Typeset.Core.Declarations;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.State;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Syntax.Printing;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Functions;

/// <summary>
/// zsh's <c>functions</c>, <c>autoload</c> and <c>typeset -f</c>, which are one command. The call holds only operands.
/// </summary>
internal sealed class ZshFunctions(Call call, Flags flags, string indentation = "\t")
{
    private static readonly Letters Marking = Letters.Of("uUtTkzW");

    private readonly FunctionTable table = call.Process.Functions;
    private readonly bool namesOnly = flags.NamesOnly || flags.Off.Has('f');
    private readonly bool changes = ((flags.On | flags.Off) & Marking).Any;

    private IEnumerable<ShellFunction> Enabled => table.All.Where(function => !function.IsDisabled);

    public static int Run(Call call) =>
        Switches.Apply(call, call.Name == "autoload" ? "+dkmrRtTUwWXz" : "+ckmMstTuUWx:z", Run);

    public static string IndentationOf(Switches switches) =>
        switches['x'] ? new string(' ', Math.Max(0, Math.Min(switches.CountOf('x', 0), Limits.Width.Maximum))) : "\t";

    public static string Print(ShellFunction function, string indentation = "\t")
    {
        string[] traced = function.IsTraced || function.IsTracedAlone ? ["# traced"] : [];
        string[] remarks = function.Body is null
            ? ["# undefined", .. traced, Autoloader.Of(function)!.Stub(function)]
            : traced;
        return new ZshPrinter(indentation).Function(
            ZshQuoting.Listing(function.Name), function.Body?.Syntax ?? new Block([]), remarks);
    }

    public int Run()
    {
        if (flags.Off.Has('u') || flags.On.Has('x') || (flags.On.Has('k') && flags.On.Has('z')))
        {
            return call.Fail(ErrorKind.InvalidOption, "invalid option(s)");
        }

        if (call.Arguments.Count == 0 && !flags.Off.Has('X'))
        {
            List();
            return 0;
        }

        return call.Arguments.Aggregate(0, (status, word) =>
            status | (flags.Given('m') ? ApplyToMatches(word) : ApplyToName(word)));
    }

    private static int Run(Call call, Switches switches)
    {
        Call operands = call with { Arguments = switches.Operands };
        Letters implied = Letters.Of(call.Name == "autoload" ? "u" : "");
        Flags given = switches.Flags with { On = switches.Flags.On.Without('x') | implied };
        return switches switch
        {
            _ when given.Given('M') => MathFunctionCommand.Declare(operands, switches),
            _ when switches.FirstNonCount("x") is not null =>
                call.Fail(ErrorKind.InvalidArgument, "number expected after -x"),
            _ when switches['w'] => throw TypesetException.Unsupported("autoload -w: a compiled file"),
            _ when switches['c'] => Copy(operands),
            _ when switches['X'] => Autoloader.RunInPlace(operands, switches.Flags),
            _ => new ZshFunctions(operands, given, IndentationOf(switches)).Run(),
        };
    }

    private static int Copy(Call call)
    {
        if (call.Arguments is not [var oldName, var newName])
        {
            return call.Fail(ErrorKind.InvalidArgument, "-c: requires two arguments");
        }

        if (call.Process.Functions.Find(oldName) is not { } function)
        {
            return call.Fail(ErrorKind.CommandNotFound, $"no such function: {oldName}");
        }

        ShellFunction? loaded = function.Body is null
            ? Autoloader.Of(function)!.Define(call.Shell, function)
            : function;
        if (loaded is null)
        {
            return 1;
        }

        call.Process.Functions.Define(loaded with { Name = newName });
        return 0;
    }

    private static Letters MarksOf(ShellFunction function) =>
        Autoloader.TraceMarksOf(function) | (Autoloader.Of(function)?.Marks.With('u') ?? default);

    private void List()
    {
        Letters wanted = (flags.On | flags.Off) & Marking;
        wanted = call.Name == "autoload" && wanted != Letters.Of("u") ? wanted.Without('u') : wanted;
        foreach (ShellFunction function in Enabled.Where(function => !changes || (MarksOf(function) & wanted).Any))
        {
            Show(function, namesOnly || (flags.Off & Marking).Any);
        }

        HostFunctions.Show(call, _ => !changes, namesOnly);
    }

    private int ApplyToMatches(string source)
    {
        Pattern pattern = call.Shell.Expander.PatternFrom(source);
        List<ShellFunction> matches = [.. Enabled.Where(function => pattern.IsMatch(function.Name))];
        int status = matches.Aggregate(0, (worst, function) => worst | Apply(function));
        HostFunctions.Show(call, name => !changes && pattern.IsMatch(name), namesOnly);
        return status;
    }

    private int ApplyToName(string word)
    {
        bool autoloads = flags.On.Has('u') || flags.On.Has('U');
        int slash = autoloads && Paths.IsAbsolute(word) ? word.LastIndexOf('/') : -1;
        string name = word.Substring(slash + 1);
        if (table.Find(name) is { IsDisabled: false } function && (slash < 0 || function.Body is not null))
        {
            return Apply(function);
        }

        if (!autoloads)
        {
            return !changes && HostFunctions.Show(call, name, namesOnly) ? 0 : 1;
        }

        // The functions that only set up an interactive shell, such as compinit, stay skipped.
        if (call.Table.Find(call.Shell, name) == InteractiveBuiltins.Skip)
        {
            return 0;
        }

        Autoloader loader = slash < 0
            ? new(Marks: default, FolderOfCaller(name))
            : new(Marks: default, word.Substring(0, slash)) { FallsBack = flags.On.Has('d') };
        return Apply(
            new(name, call.Shell.Dialect, Body: null) { Load = loader.Load, StickyOptions = call.Shell.StickyOptions });
    }

    // A function that was loaded by its path finds its helpers beside it.
    private string? FolderOfCaller(string name)
    {
        Frame? caller = call.Process.Call.Frame.Outward().FirstOrDefault(frame => frame.Kind == FrameKind.Function);
        string? folder = caller is null ? null : table.Find(caller.Name)?.Home;
        return folder is not null && call.Process.Platform.Files.Stat($"{folder}/{name}") is not null ? folder : null;
    }

    private int Apply(ShellFunction function)
    {
        if (!changes)
        {
            Show(function, namesOnly);
            return 0;
        }

        Letters marks = (MarksOf(function) - flags.Off - Letters.Of(flags.On.Has('k') || flags.On.Has('z') ? "kz" : ""))
            | flags.On;
        function = function with { IsTraced = marks.Has('t'), IsTracedAlone = marks.Has('T') };
        Autoloader? loader = Autoloader.Of(function) is { } old ? old with { Marks = marks & Letters.Of("Ukz") } : null;
        if (loader is { Folder: null } && (flags.On.Has('r') || flags.On.Has('R')) && call.Name == "autoload")
        {
            string? folder = loader.FolderWith(call.Shell, function, reportsMissing: flags.On.Has('R'));
            loader = loader with { Folder = folder is null ? null : Paths.Normalize(call.Process.Resolve(folder)) };
        }

        function = function with { Load = loader is null ? null : loader.Load };
        table.Define(function);
        bool hasFailed = flags.Off.Has('X')
            ? loader?.Define(call.Shell, function) is null
            : flags.On.Has('R') && call.Name == "autoload" && loader is { Folder: null };
        return hasFailed ? 1 : 0;
    }

    private void Show(ShellFunction function, bool nameAlone) =>
        call.Write((nameAlone ? function.Name : Print(function, indentation)) + "\n");
}
