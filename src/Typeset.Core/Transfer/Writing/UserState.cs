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
        IPlatform platform = runtime.Platform;
        IParameterCatalog builtIn = runtime.ShellOf(DialectName.Zsh).Catalog;
        ParameterStore fresh = new Runtime(new HostPlatform(new MemoryEnvironment(platform.Environment.HasWindowsRules), platform.Files, platform.Programs, platform.Machine), DialectName.Zsh).Store;
        return [.. runtime.Store.All().Where(parameter => parameter.Exists && IsUsers(parameter)), .. OfOtherDialects(runtime, builtIn)];

        // zsh's private names are the shell's own, or stand for a parameter that is written anyway, as path does for PATH.
        bool IsUsers(Parameter parameter) => !parameter.Slot.IsBuiltIn || (!parameter.IsSpecial && parameter.Level > 0)
            || (!OwnedNames.Has(DialectName.Zsh, parameter.Name) && !builtIn.IsPrivate(parameter.Name) && (IsTouched(parameter) || (parameter.Tie is { } tie && IsTouched(tie.Array))));

        bool IsTouched(Parameter setting) => setting.Slot.Mirrored is not null || !Snapshot.Of(setting)!.Matches(Snapshot.Of(fresh.Top(setting.Name)));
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
