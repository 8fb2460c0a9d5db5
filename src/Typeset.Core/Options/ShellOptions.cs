using System.Runtime.CompilerServices;
using Typeset.Core.Text;

namespace Typeset.Core.Options;

/// <summary>
/// Every option's state at one moment. Options that change nothing here are kept by name, so that they read back.
/// </summary>
internal readonly record struct OptionState(OptionSet Active, string[] Flipped);

/// <summary>One dialect's options as they are now.</summary>
internal sealed class ShellOptions(DialectName dialect)
{
    private static readonly OptionSet Common = OptionSet.Of(
        Option.CaseGlob, Option.CaseMatch, Option.Clobber, Option.Exec, Option.Glob, Option.Multibyte,
        Option.Unset, Option.SourcePath);

    private static readonly OptionSet ZshDefaults = Common | OptionSet.Of(
        Option.BadPattern, Option.BareGlobQual, Option.Equals, Option.EvalLineno, Option.FunctionArgzero,
        Option.GlobalExport, Option.GlobStar, Option.LastPipe, Option.Multios, Option.NoMatch, Option.PromptPercent,
        Option.Aliases, Option.DebugBeforeCmd);

    private static readonly OptionSet PosixDefaults = Common | OptionSet.Of(
        Option.CPrecedences, Option.GlobSubst, Option.OctalZeroes, Option.ShFileExpansion, Option.ShGlob,
        Option.ShNullCmd, Option.ShWordSplit, Option.AppendCreate);

    private static readonly OptionSet BashDefaults =
        PosixDefaults
            | OptionSet.Of(
                Option.BashRematch, Option.BsdEcho, Option.KshArrays, Option.PatsubReplacement, Option.PromptSubst);

    private OptionSet active = DefaultsOf(dialect);
    private string[] flipped = [];

    public DialectName Dialect { get; } = dialect;

    public OptionTable Table => this[Option.ShOptionLetters] ? OptionTable.WithShLetters : OptionTable.Of(Dialect);

    public OptionSet Active => active;

    public OptionState State
    {
        get => new(active, flipped);
        set => (active, flipped) = value;
    }

    public PatternOptions Patterns =>
        (this[Option.ShGlob] ? 0 : PatternOptions.Groups)
        | (this[Option.ExtendedGlob] ? PatternOptions.Extended : 0)
        | (this[Option.KshGlob] ? PatternOptions.Ksh : 0)
        | (Dialect == DialectName.Zsh ? 0 : PatternOptions.Lenient);

    /// <summary>An assignment does more than store its value, so no short cut may be taken.</summary>
    public bool WatchesAssignments => this[Option.AllExport] || this[Option.WarnNestedVar];

    public bool this[Option option]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => active.Has(option);
        set => active = active.With(option, value);
    }

    public bool this[NamedOption option]
    {
        get
        {
            bool isOn = option.Effect == Option.None
                ? option.Default != flipped.Contains(option.Name)
                : this[option.Effect];
            return isOn != option.Inverted;
        }

        set
        {
            if (option.Effect != Option.None)
            {
                this[option.Effect] = value != option.Inverted;
            }
            else if (this[option] != value)
            {
                flipped = flipped.Contains(option.Name)
                    ? [.. flipped.Where(name => name != option.Name)]
                    : [.. flipped, option.Name];
            }
        }
    }

    /// <summary>The value of <c>$-</c>. It shows <c>i</c> even where that is no letter of <c>set</c>.</summary>
    public string Letters => string.Concat(
        Table.Letters.Where(letter => this[letter.Value])
            .Select(letter => letter.Key)
            .Union(this[Option.Interactive] ? "i" : ""));

    public static OptionSet DefaultsOf(DialectName dialect) => dialect switch
    {
        DialectName.Zsh => ZshDefaults,
        DialectName.Bash => BashDefaults,
        _ => PosixDefaults | OptionSet.Of(Option.Aliases, Option.IgnoreBraces),
    };
}
