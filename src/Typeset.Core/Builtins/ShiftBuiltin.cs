using Typeset.Core.Execution;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Builtins;

/// <summary><c>shift [-p] [count] [array ...]</c>. Only zsh takes the flag and the arrays.</summary>
internal static class ShiftBuiltin
{
    public static int Run(Call call)
    {
        Shell shell = call.Shell;
        bool fromEnd = call.Rules.SetAndShiftTakeArrays && call.Arguments is ["-p", ..];
        List<string> words = [.. call.Arguments.Skip(fromEnd ? 1 : 0).SkipWhile(word => word == "--")];
        bool hasCount = words.Count > 0 && ArrayNamed(words[0]) is null;
        long count = hasCount ? shell.Calculator.Evaluate(words[0]).Integer : 1;
        if (count < 0)
        {
            return call.Fail(ErrorKind.InvalidArgument, "argument to shift must be non-negative");
        }

        List<string> names = [.. words.Skip(hasCount ? 1 : 0)];
        if (names.Count == 0)
        {
            return Shift(call.Process.Call.Positional, rest => call.Process.Call.Positional = rest);
        }

        int status = 0;
        foreach (Parameter array in names.Select(ArrayNamed).OfType<Parameter>())
        {
            status |= Shift(array.Items, rest => shell.Store.SetItems(array, rest));
        }

        return status;

        Parameter? ArrayNamed(string name) =>
            call.Rules.SetAndShiftTakeArrays && shell.Assigner.Find(name) is { Kind: ParameterKind.Array } array
                ? array
                : null;

        int Shift(IndexedArray items, Action<IndexedArray> replace)
        {
            if (count > items.Count)
            {
                bool isSilent = call.Rules.ShiftFailsSilently && !call.Shell.Options[Option.ShiftVerbose];
                return isSilent ? 1 : call.Fail(ErrorKind.InvalidArgument, "shift count must be <= $#");
            }

            replace(new IndexedArray(items.Slice(fromEnd ? 0 : (int)count, items.Count - (int)count)));
            return 0;
        }
    }
}
