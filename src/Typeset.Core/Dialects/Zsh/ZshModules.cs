using System.Runtime.CompilerServices;
using Typeset.Core.Builtins.Functions;
using Typeset.Core.Builtins.Lookup;
using Typeset.Core.Builtins.Modules;
using Typeset.Core.Dialects.Specials;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Dialects.Zsh;

/// <summary>
/// The tables of zsh's <c>parameter</c> module. Those for what Typeset lacks, such as jobs, are plain data.
/// </summary>
internal static class ZshModules
{
    public const string Associations =
        "aliases commands dis_aliases dis_functions dis_galiases dis_saliases functions galiases nameddirs"
        + " options saliases";

    public const string ReadOnlyAssociations =
        "builtins dis_builtins dis_functions_source functions_source history jobdirs jobstates jobtexts modules"
        + " parameters termcap terminfo userdirs usergroups widgets";

    public const string Arrays = "dirstack";

    public const string ReadOnlyArrays =
        "dis_patchars dis_reswords funcfiletrace funcsourcetrace funcstack functrace historywords keymaps"
        + " patchars reswords zsh_scheduled_events";

    public static Special BehaviourOf(string name, ShellProcess process)
    {
        Shell zsh = process.ShellOf(DialectName.Zsh);
        return name switch
        {
            "aliases" or "dis_aliases" => AliasParameter.Of(zsh, AliasKind.Regular, areDisabled: name != "aliases"),
            "galiases" or "dis_galiases" => AliasParameter.Of(zsh, AliasKind.Global, areDisabled: name != "galiases"),
            "saliases" or "dis_saliases" => AliasParameter.Of(zsh, AliasKind.Suffix, areDisabled: name != "saliases"),
            "commands" => Commands(zsh),
            "modules" => Table(() => ModuleStates(new(zsh))),
            "nameddirs" => Table(() => process.State.NamedFolders.All) with
            {
                Assigned = table => process.State.NamedFolders = new((Association)table.State.Content!),
            },
            "functions_source" =>
                Table(() => process.Functions.All.Select(function => (function.Name, FileOf(function)))),
            "functrace" => List(() => CallTraces.Callers(process)),
            "funcfiletrace" => List(() => CallTraces.CallSites(process)),
            "funcsourcetrace" => List(() => CallTraces.Definitions(process)),
            "reswords" => List(() => Meaning.ReservedWords.Split(' ').Where(zsh.Grammar.IsReserved)),
            "dis_reswords" => List(() => zsh.Grammar.DisabledWords),
            "dis_builtins" => Table(() => zsh.DisabledBuiltins.Select(builtin => (builtin, "defined"))),
            "builtins" => Table(() => zsh.Dialect.Builtins.NamesIn(zsh).Select(builtin => (builtin, "defined"))),
            "functions" =>
                FunctionBodies(process, areDisabled: false) with { Assigned = table => SetFunctions(zsh, table) },
            "dis_functions" => FunctionBodies(process, areDisabled: true),
            "options" => OptionStates(zsh.Options) with { Assigned = table => SetOptions(zsh, table) },
            "parameters" => ParameterTypes(process.Store),
            "WATCH" => FollowsWatchList(zsh),
            "dirstack" => List(() => process.State.FolderStack) with
            {
                Assigned = stack => process.State.FolderStack = [.. (IndexedArray)stack.State.Content!],
            },
            "funcstack" => List(() => CallTraces.Names(process)),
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

    /// <param name="read">Gives null for a key that is not in the table.</param>
    private static Special Table(Func<IEnumerable<string>> keys, Func<string, string?> read) =>
        Table(() => keys().Select(key => (key, read(key)!)).Where(entry => entry.Item2 is not null)) with
        {
            ReadEntry = read,
        };

    private static Special List(Func<IEnumerable<string>> read) =>
        new(parameter => parameter.State.Content = new IndexedArray(read()));

    private static string FileOf(ShellFunction function) =>
        function.Body?.File ?? (Autoloader.Of(function)?.Folder is { } folder ? $"{folder}/{function.Name}" : "");

    private static IEnumerable<(string, string)> ModuleStates(ModuleLoader loader) =>
        loader.Autoloads.All.Select(feature => (feature.Value, "autoloaded"))
            .Concat(loader.Loaded.Select(name => (name, "loaded")));

    // Frameworks ask $+functions[name] again and again, so each body is printed only once.
    private static Special FunctionBodies(ShellProcess process, bool areDisabled)
    {
        ConditionalWeakTable<ShellFunction, string> texts = new();
        return Table(() => process.Functions.All.Select(function => function.Name), name =>
            process.Functions.Find(name) is { } function && function.IsDisabled == areDisabled
                ? texts.GetValue(function, FunctionCommands.BodyText)
                : null);
    }

    private static Special ParameterTypes(ParameterStore store) =>
        Table(() => store.All().Select(parameter => parameter.Name), name =>
            store.Find(name) is { } parameter ? string.Join("-", Presentation.TypeWords(parameter)) : null);

    // Any spelling of an option's name is a key, though only one is listed.
    private static Special OptionStates(ShellOptions options)
    {
        return new(Load) { ReadEntry = Read };

        void Load(Parameter parameter)
        {
            Association states = new() { Lookup = Read };
            foreach (KeyValuePair<string, NamedOption> entry in options.Table.Entries)
            {
                states[entry.Key] = StateOf(entry.Value);
            }

            parameter.State.Content = states;
        }

        string? Read(string name) => options.Table.Find(name) is { } option ? StateOf(option) : null;

        string StateOf(NamedOption option) => options[option] ? "on" : "off";
    }

    // Like zsh, it lists the folders once for each value of PATH, and again after rehash.
    private static Special Commands(Shell shell)
    {
        (string Path, HashedPrograms? Hashed)? listed = null;
        return new(Load)
        {
            ReadEntry = name => ProgramFinder.Listed(shell, name),
            EntryChanged = (name, path) => ProgramFinder.SetHashed(shell, ProgramFinder.Hashed(shell).With(name, path)),
        };

        void Load(Parameter parameter)
        {
            (string, HashedPrograms?) now =
                (string.Join("\0", ProgramFinder.Folders(shell)), shell.Process.State.HashedPrograms);
            if (now != listed || ((Association)parameter.State.Content!).Count == 0)
            {
                parameter.State.Content = ProgramFinder.Listed(shell);
                listed = now;
            }
        }
    }

    // The two follow each other, but zsh does not call them tied.
    // To the other dialects, watch is a name of their own.
    private static Special FollowsWatchList(Shell zsh) => new(
        scalar => zsh.Store.WithoutGuest(() => scalar.State.Content =
            zsh.Store.Top("watch") is { Kind: ParameterKind.Array } list ? list.Items.Join(":") : ""),
        scalar => zsh.Store.WithoutGuest(() =>
            zsh.Assigner.Assign("watch", new ListOperand(((string)scalar.State.Content!).Split(':')))));

    private static void SetFunctions(Shell shell, Parameter table)
    {
        (FunctionTable functions, Association bodies) = (shell.Process.Functions, (Association)table.State.Content!);
        foreach (ShellFunction gone in functions.All.Where(IsGone).ToList())
        {
            functions.Remove(gone.Name);
            TrapScopes.FollowFunction(shell, gone.Name);
        }

        foreach (KeyValuePair<string, string> entry in bodies)
        {
            if (functions.Find(entry.Key) is not { } old || FunctionCommands.BodyText(old) != entry.Value)
            {
                Block body = new Parser(entry.Value, shell.Grammar).ParseAll();
                FunctionBody code = new(body, shell, shell.Process.Call.Frame.File, firstLine: 0)
                {
                    Site = shell.Process.Here,
                };
                functions.Define(new(entry.Key, shell.Dialect, code));
                TrapScopes.FollowFunction(shell, entry.Key);
            }
        }

        bool IsGone(ShellFunction function) => !function.IsDisabled && !bodies.ContainsKey(function.Name);
    }

    private static void SetOptions(Shell shell, Parameter table)
    {
        foreach (KeyValuePair<string, string> entry in (Association)table.State.Content!)
        {
            NamedOption option = shell.Options.Table.Find(entry.Key)
                ?? throw new TypesetException(ErrorKind.InvalidOption, $"no such option: {entry.Key}");
            shell.Options[option] = entry.Value is "on" or "off"
                ? entry.Value == "on"
                : throw new TypesetException(ErrorKind.InvalidArgument, $"invalid value: {entry.Value}");
        }
    }
}
