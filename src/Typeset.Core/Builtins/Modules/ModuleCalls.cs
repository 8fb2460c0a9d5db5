using Typeset.Core.Arithmetic;
using Typeset.Core.Execution;
using Typeset.Core.Execution.State;

namespace Typeset.Core.Builtins.Modules;

/// <summary>How commands and arithmetic reach the features of modules.</summary>
internal static class ModuleCalls
{
    public static Builtin? FindBuiltin(Shell shell, string name) =>
        new ModuleLoader(shell).Offers("b:" + name) ? Run : null;

    public static IEnumerable<string> BuiltinNames(Shell shell)
    {
        NameTable<string> features = shell.Process.State.Modules.Features;
        return features.All.Concat(new ModuleLoader(shell).Autoloads.All)
            .Where(feature => feature.Name[0] == 'b')
            .Select(feature => new Feature(feature.Name).Name);
    }

    /// <summary>Null if no module offers the function.</summary>
    public static Number? CallMath(Shell shell, string name, IReadOnlyList<Number> arguments)
    {
        if (new ModuleLoader(shell).Use("f:" + name) is not MathFeature function)
        {
            return null;
        }

        string Written() => $"{name}({string.Join(",", arguments)})";
        return arguments.Count >= function.Fewest && arguments.Count <= function.Most
            ? function.Call(shell, arguments)
            : throw new TypesetException(ErrorKind.InvalidExpression, $"wrong number of arguments: {Written()}");
    }

    /// <summary>Null unless a module offers the function, and it takes text.</summary>
    public static Func<string, Number>? FindTextMath(Shell shell, string name) =>
        new ModuleLoader(shell).Use("f:" + name) is MathFeature { CallOnText: { } call }
            ? text => call(shell, text)
            : null;

    private static int Run(Call call)
    {
        Feature? feature;
        try
        {
            feature = new ModuleLoader(call.Shell).Use("b:" + call.Name);
        }
        catch (TypesetException error) when (error.CanSurvive)
        {
            return call.Fail(error.Kind, error.Message);
        }

        return feature is BuiltinFeature builtin
            ? builtin.Run(call)
            : call.Fail(ErrorKind.CommandNotFound, "no such builtin");
    }
}
