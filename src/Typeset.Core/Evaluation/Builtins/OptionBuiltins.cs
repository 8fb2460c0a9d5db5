using Typeset.Core.Options;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary><c>setopt</c>, <c>unsetopt</c>, <c>emulate</c> and <c>shopt</c>.</summary>
internal static class OptionBuiltins
{
    public static int Setopt(Call call)
    {
        (ShellOptions options, bool on) = (call.Shell.Options, call.Name == "setopt");
        if (call.Arguments.Count > 0)
        {
            return SetEach(call, call.Arguments, on);
        }

        // zsh names each option in the sense in which it is off by default.
        foreach (NamedOption option in options.Table.Entries.Select(entry => entry.Value).Where(option => options[option] != option.Default == on))
        {
            call.Write($"{(option.Default ? "no" : "")}{option.Name}\n");
        }

        return 0;
    }

    /// <summary><c>set -o</c> and <c>set +o</c>.</summary>
    public static void ListAll(Shell shell, bool asCommands)
    {
        foreach (NamedOption entry in shell.Options.Table.Entries.Select(entry => entry.Value))
        {
            bool negates = shell.IsZsh && entry.Default;
            (string name, bool isOn) = (negates ? "no" + entry.Name : entry.Name, shell.Options[entry] != negates);
            shell.Write(asCommands ? $"set {(isOn ? '-' : '+')}o {name}\n" : $"{(shell.IsZsh ? name.PadRight(22) : name.PadRight(15) + "\t")}{(isOn ? "on" : "off")}\n");
        }
    }

    public static int Emulate(Call call)
    {
        Shell shell = call.Shell;
        string flags = string.Concat(call.Arguments.TakeWhile(word => word is ['-', ..]));
        List<string> words = [.. call.Arguments.SkipWhile(word => word is ['-', ..])];
        if (words.Count == 0)
        {
            call.Write(Emulation.NameOf(shell.Options) + "\n");
            return 0;
        }

        (OptionState before, OptionState? sticky) = (shell.Options.State, shell.StickyOptions);
        shell.Options.State = Emulation.Apply(before, words[0], resetAll: flags.Contains('R'));
        shell.Options[Option.LocalOptions] |= flags.Contains('L');
        int code = words.IndexOf("-c");
        int status = SetEach(call, [.. words.Take(code < 0 ? words.Count : code).Skip(1)], on: true);
        if (code < 0)
        {
            return status;
        }

        try
        {
            shell.StickyOptions = shell.Options.State;
            return code + 1 < words.Count ? Scripts.Run(shell, words[code + 1], FrameKind.Eval, "(eval)") : call.Fail(ErrorKind.InvalidArgument, "string expected after -c");
        }
        finally
        {
            (shell.Options.State, shell.StickyOptions) = (before, sticky);
        }
    }

    public static int Shopt(Call call)
    {
        ShellOptions options = call.Shell.Options;
        string flags = string.Concat(call.Arguments.TakeWhile(word => word is ['-', ..]));
        List<string> names = [.. call.Arguments.SkipWhile(word => word is ['-', ..])];
        OptionTable table = flags.Contains('o') ? options.Table : OptionTable.Shopt;
        bool? wanted = flags.Contains('s') ? true : flags.Contains('u') ? false : null;
        int status = 0;
        foreach (string name in names.Count > 0 ? names : table.Entries.Where(entry => options[entry.Value] != !wanted).Select(entry => entry.Key))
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
                call.Write(flags.Contains('q') ? "" : flags.Contains('p') ? $"shopt -{(isOn ? 's' : 'u')} {name}\n" : $"{name,-15}\t{(isOn ? "on" : "off")}\n");
            }
        }

        return status;
    }

    // A word is a name, or letters after a sign; "-o" and "+o" give the sign to the next name.
    private static int SetEach(Call call, IReadOnlyList<string> words, bool on)
    {
        ShellOptions options = call.Shell.Options;
        int status = 0;
        for (int i = 0; i < words.Count; i++)
        {
            (string word, bool turnsOn) = (words[i], on != words[i] is ['+', ..]);
            word = word is "-o" or "+o" && i + 1 < words.Count ? words[++i] : word;
            IEnumerable<NamedOption?> named = word is ['-' or '+', ..] ? word.TrimStart('-', '+').Select(options.Table.Find) : [options.Table.Find(word)];
            foreach (NamedOption? option in named)
            {
                if (option is null)
                {
                    status = call.Fail(ErrorKind.InvalidOption, $"no such option: {word}");
                }
                else
                {
                    options[option] = turnsOn;
                }
            }
        }

        return status;
    }
}
