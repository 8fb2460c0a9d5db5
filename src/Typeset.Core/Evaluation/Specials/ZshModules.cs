using Typeset.Core.Evaluation.Builtins;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Evaluation.Specials;

/// <summary>The tables of zsh's <c>parameter</c> and <c>mapfile</c> modules. Those for what Typeset lacks, such as aliases and jobs, are plain data.</summary>
internal static class ZshModules
{
    public const string Associations = "aliases builtins commands dis_aliases dis_builtins dis_functions dis_functions_source dis_galiases dis_saliases"
        + " functions functions_source galiases history jobdirs jobstates jobtexts mapfile modules nameddirs options parameters saliases termcap terminfo"
        + " userdirs usergroups widgets";

    public const string Arrays = "dirstack dis_patchars dis_reswords funcfiletrace funcsourcetrace funcstack functrace historywords keymaps patchars"
        + " reswords zsh_scheduled_events";

    public static Special BehaviourOf(string name, Runtime runtime)
    {
        Shell zsh = runtime.ShellOf(DialectName.Zsh);
        return name switch
        {
            "commands" => Commands(zsh),
            "builtins" => Table(() => BuiltinTable.NamesIn(zsh).Select(builtin => (builtin, "defined"))),
            "functions" => Table(() => runtime.Functions.All.Select(function => (function.Name, FunctionCommands.BodyText(function)))),
            "options" => Table(() => zsh.Options.Table.Entries.Select(entry => (entry.Key, zsh.Options[entry.Value] ? "on" : "off"))) with { Assigned = table => SetOptions(zsh, table) },
            "parameters" => Table(() => runtime.Store.All().Where(parameter => parameter.Exists).Select(parameter => (parameter.Name, string.Join("-", Presentation.TypeWords(parameter))))),
            "dirstack" => new(stack => stack.State.Content = new IndexedArray(runtime.FolderStack)),
            "funcstack" => new(stack => stack.State.Content = new IndexedArray(runtime.Frame.Outward().Where(frame => frame.Kind > FrameKind.Script).Select(frame => frame.Name))),
            _ => new(),
        };
    }

    private static Special Table(Func<IEnumerable<(string Key, string Value)>> read) => new(parameter =>
    {
        Association entries = [];
        foreach ((string key, string value) in read())
        {
            entries[key] = value;
        }

        parameter.State.Content = entries;
    });

    // Like zsh, it reads the folders once for each value of PATH.
    private static Special Commands(Shell shell)
    {
        string? listedPath = null;
        Special table = Table(() => Programs.Folders(shell).Reverse().Where(folder => folder != "")
            .SelectMany(folder => shell.Runtime.Platform.Files.ListNames(shell.Runtime.Resolve(folder)).Select(name => (name, $"{folder}/{name}"))));
        return new(parameter =>
        {
            string path = string.Join("\0", Programs.Folders(shell));
            if (path != listedPath || ((Association)parameter.State.Content!).Count == 0)
            {
                table.Load!(parameter);
                listedPath = path;
            }
        });
    }

    private static void SetOptions(Shell shell, Parameter table)
    {
        foreach (KeyValuePair<string, string> entry in (Association)table.State.Content!)
        {
            NamedOption option = shell.Options.Table.Find(entry.Key) ?? throw new TypesetException(ErrorKind.InvalidOption, $"no such option: {entry.Key}");
            shell.Options[option] = entry.Value is "on" or "off" ? entry.Value == "on" : throw new TypesetException(ErrorKind.InvalidArgument, $"invalid value: {entry.Value}");
        }
    }
}
