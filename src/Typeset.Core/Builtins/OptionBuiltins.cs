using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;
using Typeset.Core.Options;

namespace Typeset.Core.Builtins;

/// <summary><c>setopt</c>, <c>unsetopt</c>, <c>emulate</c> and <c>shopt</c>.</summary>
internal static class OptionBuiltins
{
    public static int Setopt(Call call)
    {
        ShellOptions options = call.Shell.Options;
        bool on = call.Name == "setopt";
        if (call.Arguments.Count > 0)
        {
            return SetEach(call, call.Arguments, on);
        }

        if (options[Option.KshOptionPrint])
        {
            ListAll(call, asCommands: false);
            return 0;
        }

        // zsh names each option in the sense in which it is off by default.
        foreach (NamedOption option in options.Table.Entries.Select(entry => entry.Value))
        {
            bool isChanged = options[option] != option.Default;
            if (isChanged == on)
            {
                call.Write($"{(option.Default ? "no" : "")}{option.Name}\n");
            }
        }

        return 0;
    }

    /// <summary><c>set -o</c> and <c>set +o</c>.</summary>
    public static void ListAll(Call call, bool asCommands)
    {
        Shell shell = call.Shell;
        foreach (NamedOption entry in shell.Options.Table.Entries.Select(entry => entry.Value))
        {
            bool negates = call.Rules.ListsOptionsNegated && entry.Default;
            string name = negates ? "no" + entry.Name : entry.Name;
            bool isOn = shell.Options[entry] != negates;
            shell.Write(asCommands ? $"set {(isOn ? '-' : '+')}o {name}\n" : Row(call, name, isOn));
        }
    }

    public static int Emulate(Call call)
    {
        Shell shell = call.Shell;
        (string flags, List<string> words) = SplitFlags(call);
        if (words.Count == 0)
        {
            call.Write(Emulation.NameOf(shell.Options) + "\n");
            return 0;
        }

        OptionState before = shell.Options.State;
        OptionState? sticky = shell.StickyOptions;
        shell.Options.State = Emulation.Apply(before, words[0], resetAll: flags.Contains('R'));
        shell.Options[Option.LocalOptions] |= flags.Contains('L');
        shell.Options[Option.LocalTraps] |= flags.Contains('L');
        int code = words.IndexOf("-c");
        int status = SetEach(call, [.. words.Take(code < 0 ? words.Count : code).Skip(1)], on: true);
        if (code < 0)
        {
            return status;
        }

        try
        {
            shell.StickyOptions = shell.Options.State;
            return code + 1 < words.Count
                ? ScriptRunner.Run(shell, words[code + 1], FrameKind.Eval, "(eval)")
                : call.Fail(ErrorKind.InvalidArgument, "string expected after -c");
        }
        finally
        {
            shell.Options.State = before;
            shell.StickyOptions = sticky;
        }
    }

    public static int Shopt(Call call)
    {
        ShellOptions options = call.Shell.Options;
        (string flags, List<string> names) = SplitFlags(call);
        OptionTable table = flags.Contains('o') ? options.Table : OptionTable.Shopt;
        bool? wanted = flags.Contains('s') || flags.Contains('u') ? flags.Contains('s') : null;
        IEnumerable<string> listed = table.Entries
            .Where(entry => wanted is null || options[entry.Value] == wanted)
            .Select(entry => entry.Key);
        int status = 0;
        foreach (string name in names.Count > 0 ? names : listed)
        {
            if (table.Find(name) is not { } option)
            {
                status = call.Fail(ErrorKind.InvalidOption, $"{name}: invalid shell option name");
            }
            else if (wanted is not null && names.Count > 0)
            {
                options[option] = wanted.Value;
            }
            else
            {
                bool isOn = options[option];
                status |= isOn || names.Count == 0 ? 0 : 1;
                string command = flags.Contains('o') ? $"set {(isOn ? '-' : '+')}o" : $"shopt -{(isOn ? 's' : 'u')}";
                string line = flags.Contains('p') ? $"{command} {name}\n" : Row(call, name, isOn);
                call.Write(flags.Contains('q') ? "" : line);
            }
        }

        return status;
    }

    /// <summary>NO_EXEC ends with the script, which runs nothing more, so it is a flow and never a setting.</summary>
    public static void Set(Shell shell, NamedOption option, bool on)
    {
        if (option.Effect != Option.Exec)
        {
            shell.Options[option] = on;
        }
        else if (on == option.Inverted && !shell.Options[Option.Interactive])
        {
            shell.Process.Command.Flow = Flow.NoExec;
        }
    }

    private static (string Flags, List<string> Operands) SplitFlags(Call call)
    {
        List<string> flags = [.. call.Arguments.TakeWhile(word => word is ['-', ..])];
        return (string.Concat(flags), [.. call.Arguments.Skip(flags.Count)]);
    }

    private static string Row(Call call, string name, bool isOn) =>
        Wording.Fill(call.Rules.OptionColumn, name) + (isOn ? "on\n" : "off\n");

    // A word is a name, or letters after a sign; "-o" and "+o" give the sign to the next name.
    private static int SetEach(Call call, IReadOnlyList<string> words, bool on)
    {
        ShellOptions options = call.Shell.Options;
        int status = 0;
        for (int i = 0; i < words.Count; i++)
        {
            string word = words[i];
            bool turnsOn = word is ['+', ..] ? !on : on;
            if (word is "-o" or "+o" && i + 1 < words.Count)
            {
                word = words[++i];
            }

            IEnumerable<NamedOption?> named = word is ['-' or '+', ..]
                ? word.TrimStart('-', '+').Select(options.Table.Find)
                : [options.Table.Find(word)];
            foreach (NamedOption? option in named)
            {
                if (option is null)
                {
                    status = call.Fail(ErrorKind.InvalidOption, $"no such option: {word}");
                }
                else
                {
                    Set(call.Shell, option, turnsOn);
                }
            }
        }

        return status;
    }
}
