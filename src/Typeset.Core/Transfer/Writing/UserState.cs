using Typeset.Core.Evaluation;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Transfer.Writing;

/// <summary>Chooses what an export without names holds.</summary>
internal static class UserState
{
    /// <summary>Every parameter in sight but those that the shell owns, and its settings where they are as they started.</summary>
    public static List<Parameter> Of(Runtime runtime)
    {
        IParameterCatalog zsh = runtime.ShellOf(DialectName.Zsh).Catalog;
        ParameterStore fresh = FreshStore(runtime.Platform);
        return [.. runtime.Store.All().Where(parameter => parameter.Exists && IsUsers(parameter)), .. OfOtherDialects(runtime, zsh)];

        bool IsUsers(Parameter parameter)
        {
            if (!parameter.Slot.IsBuiltIn || (!parameter.IsSpecial && parameter.Level > 0))
            {
                return true;
            }

            // zsh's private names are the shell's own, or stand for a parameter that is written anyway, as path does for PATH.
            bool isSetting = !OwnedNames.Has(DialectName.Zsh, parameter.Name) && !zsh.IsPrivate(parameter.Name);
            return isSetting && (IsTouched(parameter) || (parameter.Tie is { } tie && IsTouched(tie.Array)));
        }

        bool IsTouched(Parameter setting) =>
            setting.Slot.Mirrored is not null || Snapshot.Of(setting)?.Matches(Snapshot.Of(fresh.Top(setting.Name))) == false;
    }

    private static ParameterStore FreshStore(IPlatform platform)
    {
        MemoryEnvironment empty = new(platform.Environment.HasWindowsRules);
        return new Runtime(new HostPlatform(empty, platform.Files, platform.Programs, platform.Machine), DialectName.Zsh).Store;
    }

    // To bash and yash, names such as path and status are ordinary ones, which the store keeps apart from zsh's.
    private static List<Parameter> OfOtherDialects(Runtime runtime, IParameterCatalog zsh)
    {
        List<Parameter> found = [];
        Shell current = runtime.Current;
        foreach (DialectName dialect in new[] { DialectName.Bash, DialectName.Yash, DialectName.YashRs })
        {
            runtime.Current = runtime.ShellOf(dialect);
            found.AddRange(runtime.Store.All(zsh.IsPrivate).Where(parameter => parameter.Exists && !parameter.Slot.IsBuiltIn));
        }

        runtime.Current = current;
        return found;
    }
}
