using Typeset.Core.Declarations;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Functions;

/// <summary>Loads a function from the file of its name.</summary>
/// <param name="Marks">Those of -U, -k and -z that were given.</param>
/// <param name="Folder">Where the file is, if that is settled; otherwise <c>fpath</c> is searched.</param>
internal sealed record Autoloader(Letters Marks, string? Folder)
{
    /// <summary><c>fpath</c> is searched too, after <see cref="Folder"/>.</summary>
    public bool FallsBack { get; init; }

    /// <summary>The loader that a function is waiting for, if any.</summary>
    public static Autoloader? Of(ShellFunction function) => function.Load?.Target as Autoloader;

    public static Letters TraceMarksOf(ShellFunction function) =>
        Letters.Of((function.IsTraced ? "t" : "") + (function.IsTracedAlone ? "T" : ""));

    /// <summary><c>autoload -X</c>: loads the function that is running, and runs it with the same arguments.</summary>
    public static int RunInPlace(Call call, Flags flags)
    {
        if (call.Process.Call.Frame.Outward()
            .FirstOrDefault(frame => frame.Kind == FrameKind.Function) is not { } frame)
        {
            return call.Fail(ErrorKind.InvalidArgument, "bad autoload");
        }

        Autoloader loader = new(flags.On, call.Arguments.Count > 0 ? call.Arguments[0] : null);
        ShellFunction unloaded = new(frame.Name, call.Shell.Dialect, Body: null) { Load = loader.Load };
        return FunctionRunner.Call(call.Process, unloaded, call.Process.Call.Positional.Clone());
    }

    /// <summary>The command that zsh shows in place of a body that is not loaded yet.</summary>
    public string Stub(ShellFunction function)
    {
        Letters marks = Marks | TraceMarksOf(function);
        return "builtin autoload -X" + string.Concat("UtTkz".Where(marks.Has)) + (Folder is null ? "" : " " + Folder);
    }

    /// <summary>The function to run for this call. If it cannot be loaded, that is one that only fails.</summary>
    public ShellFunction Load(Shell shell, ShellFunction function)
    {
        ShellFunction? loaded = Define(shell, function, ending: "");
        if (loaded is { Body.Syntax: Block } && IsKshStyle(shell, function))
        {
            // In ksh's style, running the file is what defines the function.
            FunctionRunner.Call(shell.Process, loaded, []);
            ShellFunction? defined = shell.Process.Functions.Find(function.Name);
            bool isDefined = defined is { Body: not null } && defined.Body != loaded.Body;
            loaded = isDefined ? defined : Report(shell, function, "function not defined by file");
        }

        return loaded ?? Failing(shell, function);
    }

    /// <summary>
    /// Reads the file into the function table without running it; null after a failure, which is reported.
    /// </summary>
    public ShellFunction? Define(Shell shell, ShellFunction function) =>
        Define(
            shell,
            function,
            ending: IsKshStyle(shell, function) ? $"\n{ZshQuoting.Listing(function.Name)} \"$@\"" : "");

    public string? FolderWith(Shell shell, ShellFunction function, bool reportsMissing)
    {
        ShellProcess process = shell.Process;
        IEnumerable<string> folders = Folder is null
            ? SearchPath(process)
            : [Folder, .. FallsBack ? SearchPath(process) : []];
        string? found = folders.Select(folder => folder == "" ? "." : folder).FirstOrDefault(HasFile);
        if (found is null && reportsMissing)
        {
            Report(shell, function, "function definition file not found");
        }

        return found;

        bool HasFile(string folder) =>
            process.Platform.Files.Stat(process.Resolve($"{folder}/{function.Name}"))?.Kind == FileKind.Regular;
    }

    private static IndexedArray SearchPath(ShellProcess process) =>
        process.Store.Find("fpath") is { Kind: ParameterKind.Array } fpath ? fpath.Items : [];

    private static ShellFunction Failing(Shell shell, ShellFunction function)
    {
        Block body = new Parser("builtin false", shell.Grammar.Whole()).ParseAll();
        return function with { Body = new FunctionBody(body, shell, function.Name, firstLine: 0) };
    }

    private static ShellFunction? Report(
        Shell shell, ShellFunction function, string cause, ErrorKind kind = ErrorKind.CommandNotFound)
    {
        shell.Report(new TypesetException(kind, $"{function.Name}: {cause}") { Target = function.Name });
        return null;
    }

    private bool IsKshStyle(Shell shell, ShellFunction function) => Marks.Has('k')
        || ((function.StickyOptions ?? shell.Options.State).Active.Has(Option.KshAutoload) && !Marks.Has('z'));

    private ShellFunction? Define(Shell shell, ShellFunction function, string ending)
    {
        string? stock = Folder is null ? StockFunctions.TextOf(function.Name) : null;
        string? folder = FolderWith(shell, function, reportsMissing: stock is null);
        if (folder is null && stock is null)
        {
            return null;
        }

        string path = folder is null ? function.Name : $"{folder}/{function.Name}";
        try
        {
            Grammar grammar = Marks.Has('U') || folder is null ? shell.Grammar.WithoutAliases() : shell.Grammar;
            string text = folder is null ? stock! : Files.ReadText(shell.Process, path);
            Block file = new Parser(text + ending, grammar).ParseAll();

            Origin site = folder is null ? shell.Process.Here : shell.Process.SiteOf(path);

            // The file is the body, unless all that it does is to define this function.
            FunctionBody body = file.Statements is [FunctionDefinition { Names: [var name] } only]
                && name.Literal == function.Name
                ? new(only.Body, shell, path, only.Line) { Site = site }
                : new(file, shell, path, firstLine: 0) { Site = site };
            ShellFunction loaded = function with { Body = body, Load = null, Home = Folder };
            shell.Process.Functions.Define(loaded);
            return loaded;
        }
        catch (TypesetException error) when (!error.EndsEverything)
        {
            string line = error.Line > 0 ? NumberText.Integer(error.Line) + ":" : "";
            return Report(shell, function, $"{path}:{line} {error.Message}", error.Kind);
        }
    }
}
