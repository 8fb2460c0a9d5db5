using Typeset.Core.Builtins.Modules.Datetime;
using Typeset.Core.Builtins.Modules.FileCommands;
using Typeset.Core.Builtins.Modules.Langinfo;
using Typeset.Core.Builtins.Modules.Mapfile;
using Typeset.Core.Builtins.Modules.Mathfunc;
using Typeset.Core.Builtins.Modules.Stat;
using Typeset.Core.Builtins.Modules.SystemCalls;
using Typeset.Core.Builtins.Modules.Zselect;
using Typeset.Core.Builtins.Modules.Zutil;
using Typeset.Core.Execution.State;

namespace Typeset.Core.Builtins.Modules;

/// <summary>The modules that Typeset has, and those that it skips.</summary>
internal static class ModuleTable
{
    private const string Tables = "aliases builtins commands dirstack dis_aliases dis_builtins dis_functions"
        + " dis_functions_source dis_galiases dis_patchars dis_reswords dis_saliases funcfiletrace funcsourcetrace"
        + " funcstack functions functions_source functrace galiases history historywords jobdirs jobstates jobtexts"
        + " modules nameddirs options parameters patchars reswords saliases userdirs usergroups";

    private static readonly Module[] Modules =
    [
        new("zsh/main", []),
        new("zsh/datetime", DatetimeModule.Features()),
        new("zsh/files", FilesModule.Features()),
        new("zsh/langinfo", LanginfoModule.Features()),
        new("zsh/mapfile", MapfileModule.Features()),
        new("zsh/mathfunc", MathfuncModule.Features()),
        new("zsh/param/private", [new("b:private")]) { LoadsItself = true },
        new("zsh/parameter", [.. Tables.Split(' ').Select(name => new Feature("p:" + name))]) { LoadsItself = true },
        new("zsh/regex", []),
        new("zsh/stat", [new BuiltinFeature("stat", StatBuiltin.Run), new BuiltinFeature("zstat", StatBuiltin.Run)]),
        new("zsh/system", SystemModule.Features()),
        new("zsh/zselect", [new BuiltinFeature("zselect", SelectBuiltin.Run)]),
        new("zsh/zutil",
        [
            new BuiltinFeature("zformat", FormatBuiltin.Run),
            new BuiltinFeature("zparseopts", ParseOptionsBuiltin.Run),
            new BuiltinFeature("zstyle", StyleBuiltin.Run),
        ])
        { LoadsItself = true },
    ];

    /// <summary>The module of each feature that is there without <c>zmodload</c>.</summary>
    public static NameTable<string> Autoloads { get; } = new(
        from module in Modules
        where module.LoadsItself
        from feature in module.Features
        select new KeyValuePair<string, string>(feature.Label, module.Name));

    public static Module? Find(string name) => Array.Find(Modules, module => module.Name == name);

    public static ParameterFeature? FindParameter(string name) =>
        Modules.Select(module => module.Find("p:" + name)).OfType<ParameterFeature>().FirstOrDefault();

    /// <summary>Whether it only serves the line editor, completion, prompts or the process's limits.</summary>
    public static bool IsSkipped(string name) =>
        name is "zsh/compctl" or "zsh/complete" or "zsh/complist" or "zsh/computil" or "zsh/deltochar"
            or "zsh/nearcolor" or "zsh/rlimits" or "zsh/termcap" or "zsh/terminfo" or "zsh/watch" or "zsh/zle"
            or "zsh/zleparameter";
}
