using Typeset.Core.Dialects;
using Typeset.Core.Dialects.Zsh;
using Typeset.Core.Execution;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Transfer.Writing;

/// <summary>Chooses what an export without names holds.</summary>
internal static class UserState
{
    /// <summary>
    /// Every parameter in sight but those that the shell owns, and its settings where they are as they started.
    /// </summary>
    public static List<Parameter> Of(ShellProcess process)
    {
        IParameterCatalog zsh = process.ShellOf(DialectName.Zsh).Catalog;
        ParameterStore fresh = FreshStore(process.Platform);
        return
        [
            .. process.Store.All().Where(parameter => parameter.Exists && IsUsers(parameter)),
            .. OfOtherDialects(process, zsh),
        ];

        bool IsUsers(Parameter parameter)
        {
            // A special that is not built in belongs to a module, or is private.
            if (parameter.IsSpecial && !parameter.Slot.IsBuiltIn)
            {
                return false;
            }

            if (!parameter.Slot.IsBuiltIn || (!parameter.IsSpecial && parameter.Level > 0))
            {
                return true;
            }

            // zsh's private names are the shell's own, or stand for a parameter that is written anyway, as path does
            // for PATH.
            bool isSetting = !OwnedNames.Has(DialectName.Zsh, parameter.Name) && !zsh.IsPrivate(parameter.Name);
            return isSetting && (IsTouched(parameter) || (parameter.Tie is { } tie && IsTouched(tie.Array)));
        }

        bool IsTouched(Parameter setting) =>
            setting.Slot.Mirrored is not null
                || Snapshot.Of(setting)?.Matches(Snapshot.Of(fresh.Top(setting.Name))) == false;
    }

    private static ParameterStore FreshStore(IPlatform platform)
    {
        MemoryEnvironment empty = new(platform.Environment.HasWindowsRules);
        return new ShellProcess(
            new HostPlatform(empty, platform.Files, platform.Programs, platform.Machine), ZshDialect.Instance).Store;
    }

    // To bash and yash, names such as path and status are ordinary ones, which the store keeps apart from zsh's.
    private static List<Parameter> OfOtherDialects(ShellProcess process, IParameterCatalog zsh)
    {
        List<Parameter> found = [];
        Shell current = process.Current;
        foreach (DialectName dialect in new[] { DialectName.Bash, DialectName.Yash, DialectName.YashRs })
        {
            process.Current = process.ShellOf(dialect);
            found.AddRange(
                process.Store.All(zsh.IsPrivate).Where(parameter => parameter.Exists && !parameter.Slot.IsBuiltIn));
        }

        process.Current = current;
        return found;
    }
}
