using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Execution;
using Typeset.Core.Execution.State;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins;

/// <summary><c>set</c>: options, the positional parameters, and zsh's <c>-A name</c>.</summary>
internal sealed class SetBuiltin(Call call)
{
    private readonly Shell shell = call.Shell;
    private readonly Queue<string> words = new(call.Arguments);
    private (string Name, bool ReplacesAll)? array;
    private char sorting;

    public static int Run(Call call) =>
        call.Arguments.Count == 0 ? call.Rules.ListParameters(call) : new SetBuiltin(call).Apply();

    public static int ListAsZsh(Call call)
    {
        Shell shell = call.Shell;
        ZshParameterPrinter printer = new(shell.Store, shell.Options, shell.Process.Warn, keepsSecrets: false);
        foreach (Parameter parameter in shell.Store.All().FindAll(parameter => parameter.IsSet))
        {
            shell.Write(printer.Assignment(parameter, withValue: !parameter.Has(Attributes.HideValue)) + "\n");
        }

        return 0;
    }

    public static int ListAsBash(Call call)
    {
        int status = call.Shell.Declarations.Run("typeset", []);
        return call.Shell.Options[Option.PosixBuiltins] ? status : call.Shell.Declarations.Run("typeset", [new("-f")]);
    }

    private int Apply()
    {
        bool hasEnd = false;
        while (!hasEnd
            && words.Count > 0
            && words.Peek() is ['-' or '+', ..]
            && (array is null || shell.Options[Option.KshArrays]))
        {
            string word = words.Dequeue();
            if (word is "-" && call.Rules.SetDashEndsTracing)
            {
                TrySet(shell.Options.Table.Find('x'), '+');
                TrySet(shell.Options.Table.Find('v'), '+');
                break;
            }

            hasEnd = word is "--" or "-" || (word is "+" && !call.Rules.SetDashEndsTracing);
            if (!hasEnd && ApplyFlags(word) is { } refusal)
            {
                return call.Rules.FailuresAreFatal
                    ? throw call.Error(ErrorKind.InvalidOption, refusal)
                    : Switches.Usage(call, refusal);
            }
        }

        List<string> values = sorting is '-' or '+'
            ? new Sorting(call.Process.Checkpoint) { Descends = sorting == '+' }.Of(words)
            : [.. words];
        if (array is { } target)
        {
            AssignArray(target.Name, target.ReplacesAll, values);
        }
        else if (values.Count > 0 || hasEnd)
        {
            call.Process.Call.Positional = new IndexedArray(values);
        }

        return 0;
    }

    /// <returns>Why a flag is refused, if one is.</returns>
    private string? ApplyFlags(string word) =>
        word.Skip(1).Select(letter => ApplyFlag(word[0], letter)).FirstOrDefault(refusal => refusal is not null);

    private string? ApplyFlag(char sign, char letter)
    {
        switch (letter)
        {
            case 'A' when call.Rules.SetAndShiftTakeArrays && words.Count > 0:
                array = (words.Dequeue(), sign == '-');
                return null;
            case 's' when call.Rules.SetAndShiftTakeArrays:
                sorting = sign;
                return null;
            case 'o' when words.Count == 0:
                OptionBuiltins.ListAll(call, asCommands: sign == '+');
                return null;
            case 'o':
                string name = words.Dequeue();
                return TrySet(shell.Options.Table.Find(name), sign) ? null : $"no such option: {name}";
            default:
                return TrySet(shell.Options.Table.Find(letter), sign) ? null : $"bad option: {sign}{letter}";
        }
    }

    private bool TrySet(NamedOption? option, char sign)
    {
        if (option is not null)
        {
            OptionBuiltins.Set(shell, option, sign == '-');
        }

        return option is not null;
    }

    // With +A, the old elements beyond the new ones stay.
    private void AssignArray(string name, bool replacesAll, List<string> values)
    {
        IEnumerable<string> kept = !replacesAll && shell.Assigner.Find(name) is { Kind: ParameterKind.Array } old
            ? old.Items.Skip(values.Count)
            : [];
        try
        {
            shell.Assign(name, new ListOperand([.. values, .. kept]));
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidArgument)
        {
            shell.Report(error);
            shell.Process.Command.Flow = Flow.Exit;
        }
    }
}
