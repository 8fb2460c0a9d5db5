using Typeset.Core.Builtins.Modules.Datetime;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Langinfo;

/// <summary>zsh/langinfo. It describes the C locale, which is the one that Typeset acts in.</summary>
internal static class LanginfoModule
{
    private static readonly string[] LocaleNames = ["LC_ALL", "LC_CTYPE", "LANG"];

    public static Feature[] Features() =>
        [new ParameterFeature("langinfo", ParameterKind.Association, BehaviourIn) { IsReadOnly = false }];

    private static Special BehaviourIn(ShellProcess process) =>
        new(table => table.State.Content = Describe(process.Store));

    private static Association Describe(ParameterStore store)
    {
        string? locale = LocaleNames
            .Select(name => store.Find(name) is { IsList: false } setting ? setting.Unpadded() : "")
            .FirstOrDefault(value => value != "");
        Association facts = new()
        {
            ["CODESET"] = locale is "C" or "POSIX" ? "ANSI_X3.4-1968" : "UTF-8",
            ["D_T_FMT"] = TimeNames.LayoutOf('c')!,
            ["D_FMT"] = TimeNames.LayoutOf('x')!,
            ["T_FMT"] = TimeNames.LayoutOf('X')!,
            ["T_FMT_AMPM"] = TimeNames.LayoutOf('r')!,
            ["AM_STR"] = "AM",
            ["PM_STR"] = "PM",
            ["RADIXCHAR"] = ".",
            ["YESEXPR"] = "^[yY]",
            ["NOEXPR"] = "^[nN]",
            ["CRNCYSTR"] = "-",
        };
        foreach (string empty in "THOUSEP ERA ERA_D_FMT ERA_D_T_FMT ERA_T_FMT ALT_DIGITS".Split(' '))
        {
            facts[empty] = "";
        }

        AddNames(facts, "DAY_", TimeNames.Days);
        AddNames(facts, "MON_", TimeNames.Months);
        return facts;
    }

    private static void AddNames(Association facts, string prefix, IReadOnlyList<string> names)
    {
        for (int i = 0; i < names.Count; i++)
        {
            string key = prefix + NumberText.Integer(i + 1);
            (facts[key], facts["AB" + key]) = (names[i], TimeNames.Short(names[i]));
        }
    }
}
