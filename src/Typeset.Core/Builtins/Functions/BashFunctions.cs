using Typeset.Core.Declarations;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Options;
using Typeset.Core.Syntax.Printing;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Functions;

/// <summary>
/// bash's <c>declare -f</c> and <c>-F</c>, <c>export -f</c> and <c>readonly -f</c>. The call holds only operands.
/// </summary>
internal sealed class BashFunctions(Call call, Flags flags)
{
    private const string Attributes = "rtx";

    private readonly bool onlyMarks = call.Name is "export" or "readonly";
    private readonly bool namesOnly = flags.On.Has('F');

    public int Run()
    {
        if ("aAin".FirstOrDefault(flags.On.Has) is not '\0' and char letter && !onlyMarks && call.Arguments.Count > 0)
        {
            return call.Fail(ErrorKind.InvalidOption, $"-{letter}: invalid option");
        }

        if (call.Arguments.Count > 0)
        {
            return call.Arguments.Aggregate(0, (status, name) => status | Apply(name));
        }

        Letters wanted = flags.On & Letters.Of(Attributes);
        foreach (ShellFunction function in call.Process.Functions.All)
        {
            if (!wanted.Any || (Letters.Of(AttributesOf(function)) & wanted).Any)
            {
                Show(function, withAttributes: true);
            }
        }

        HostFunctions.Show(call, _ => !wanted.Any, namesOnly);
        return 0;
    }

    private static string AttributesOf(ShellFunction function) =>
        (function.IsReadOnly ? "r" : "") + (function.IsTraced ? "t" : "") + (function.IsExported ? "x" : "");

    private int Apply(string name)
    {
        bool changes = onlyMarks || (!flags.On.Has('p') && Attributes.Any(flags.Given));
        if (call.Process.Functions.Find(name) is not { } function)
        {
            return !changes && HostFunctions.Show(call, name, namesOnly) ? 0 : Missing(name);
        }

        if (!changes)
        {
            Show(function, withAttributes: flags.On.Has('p'));
            return 0;
        }

        if (function.IsReadOnly && flags.Off.Has('r'))
        {
            return call.Fail(ErrorKind.ReadOnlyParameter, $"{name}: readonly function");
        }

        Letters kept = (Letters.Of(AttributesOf(function)) | flags.On) - flags.Off;
        call.Process.Functions.Define(
            function with { IsReadOnly = kept.Has('r'), IsTraced = kept.Has('t'), IsExported = kept.Has('x') });
        return 0;
    }

    private int Missing(string name) => name switch
    {
        _ when onlyMarks => call.Fail(ErrorKind.CommandNotFound, $"{name}: not a function"),
        _ when flags.On.Has('p') => call.Fail(ErrorKind.CommandNotFound, $"{name}: not found"),
        _ when name.Contains('=') => call.Fail(ErrorKind.InvalidName, "cannot use `-f' to make functions"),
        _ => 1,
    };

    private void Show(ShellFunction function, bool withAttributes)
    {
        string attributes = AttributesOf(function);
        string declaration = $"declare -f{attributes} {function.Name}\n";
        if (namesOnly || function.Body is null)
        {
            string place = function.Body is { } body && call.Shell.Options[Option.ExtDebug]
                ? $" {NumberText.Integer(body.FirstLine)} {body.File}"
                : "";
            call.Write(withAttributes ? declaration : function.Name + place + "\n");
            return;
        }

        string definition = BashPrinter.Function(function.Name, function.Body.Syntax) + "\n";
        call.Write(withAttributes && attributes != "" ? definition + declaration : definition);
    }
}
