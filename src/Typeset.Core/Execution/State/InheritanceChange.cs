using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.State;

/// <summary>What a script changed in its process, besides parameters. Modules stay loaded, and jobs go on.</summary>
internal sealed record InheritanceChange(Inheritance Before, Inheritance After)
{
    /// <summary>A later state without this change. Every dialect must have its settings in all three.</summary>
    public Inheritance TakenFrom(Inheritance now) => now with
    {
        State = Reversed(Before.State, After.State, now.State),
        Shells =
        [
            .. now.Shells.Select((settings, i) =>
                Reversed(Before.Shells[i]!.Value, After.Shells[i]!.Value, settings!.Value)),
        ],
    };

    private static ProcessState Reversed(ProcessState before, ProcessState after, ProcessState now) => now with
    {
        Functions = now.Functions.Without(before.Functions, after.Functions),
        MathFunctions = Reversal.OfEntries(
            before.MathFunctions, after.MathFunctions, now.MathFunctions, function => function.Name),
        Modules = now.Modules with
        {
            Styles = Reversed(before.Modules.Styles, after.Modules.Styles, now.Modules.Styles),
        },
        NamedFolders = Reversed(before.NamedFolders, after.NamedFolders, now.NamedFolders),
        HashedPrograms = Reversal.OfValue(before.HashedPrograms, after.HashedPrograms, now.HashedPrograms),
        FolderStack = Reversal.OfValue(before.FolderStack, after.FolderStack, now.FolderStack),
        Traps = now.Traps is null ? null : now.Traps with
        {
            All = Reversal.OfEntries(
                before.Traps?.All ?? [], after.Traps?.All ?? [], now.Traps.All, trap => trap.Event),
        },
    };

    private static ShellSettings Reversed(ShellSettings before, ShellSettings after, ShellSettings now) => now with
    {
        Options = new(
            Reversed(before.Options.Active, after.Options.Active, now.Options.Active),
            Reversed(before.Options.Flipped, after.Options.Flipped, now.Options.Flipped)),
        DisabledBuiltins = Reversed(before.DisabledBuiltins, after.DisabledBuiltins, now.DisabledBuiltins),
        DisabledWords = Reversed(before.DisabledWords, after.DisabledWords, now.DisabledWords),
        Aliases = AliasTable.Empty.With(
        [
            .. Reversal.OfEntries(
                before.Aliases!.All, after.Aliases!.All, now.Aliases!.All, alias => (alias.Name, alias.IsSuffix)),
        ]),
    };

    private static OptionSet Reversed(OptionSet before, OptionSet after, OptionSet now) =>
        new(Reversal.OfBits(before.Low, after.Low, now.Low), Reversal.OfBits(before.High, after.High, now.High));

    private static string[] Reversed(IEnumerable<string> before, IEnumerable<string> after, IEnumerable<string> now) =>
        [.. Reversal.OfEntries(before, after, now, name => name)];

    private static NameTable<T> Reversed<T>(NameTable<T> before, NameTable<T> after, NameTable<T> now)
        where T : class =>
        new(Reversal.OfEntries(before.All, after.All, now.All, entry => entry.Name)
            .Select(entry => new KeyValuePair<string, T>(entry.Name, entry.Value)));
}
