namespace Typeset.Core.Options;

/// <summary>The options that zsh's <c>emulate</c> sets for each shell that it knows.</summary>
internal static class Emulation
{
    private static readonly OptionSet Native = ShellOptions.DefaultsOf(DialectName.Zsh);

    private static readonly OptionSet Untouched = OptionSet.Of(
        Option.CaseGlob, Option.CaseMatch, Option.CBases, Option.ForceFloat, Option.KshZeroSubscript, Option.Multibyte,
        Option.Xtrace, Option.BashRematch, Option.KshTypeset, Option.DebugBeforeCmd, Option.Interactive, Option.AutoPushd);

    private static readonly OptionSet Plain =
        Native & ~OptionSet.Of(Option.BareGlobQual, Option.Equals, Option.EvalLineno, Option.GlobalExport, Option.Multios);

    private static readonly OptionSet Bourne =
        (Plain & ~OptionSet.Of(Option.BadPattern, Option.FunctionArgzero, Option.NoMatch)) | OptionSet.Of(
            Option.BourneEmulation, Option.CPrecedences, Option.GlobSubst, Option.KshArrays, Option.KshAutoload,
            Option.PosixBuiltins, Option.PosixIdentifiers, Option.ShFileExpansion, Option.ShGlob, Option.ShNullCmd,
            Option.ShWordSplit, Option.TypesetSilent, Option.TypesetToUnset,
            Option.AliasFuncDef, Option.PosixAliases, Option.PosixTraps);

    public static OptionState Apply(OptionState state, string shell, bool resetAll)
    {
        // Only the first letter counts, after the "r" of a restricted shell.
        OptionSet wanted = shell.TrimStart('r').FirstOrDefault() switch
        {
            's' or 'b' => Bourne | OptionSet.Of(Option.BsdEcho, Option.IgnoreBraces, Option.OctalZeroes),
            'k' => Bourne | OptionSet.Of(Option.KshGlob, Option.LocalOptions, Option.LocalTraps),
            'c' => Plain.With(Option.Unset, isOn: false) | OptionSet.Of(Option.CPrecedences, Option.GlobAssign, Option.GlobSubst),
            _ => Native,
        };
        return resetAll
            ? new(wanted.With(Option.Interactive, state.Active.Has(Option.Interactive)), [])
            : state with { Active = (state.Active & Untouched) | (wanted & ~Untouched) };
    }

    public static string NameOf(ShellOptions options)
    {
        if (!options[Option.BourneEmulation])
        {
            return "zsh";
        }

        return options[Option.KshGlob] ? "ksh" : "sh";
    }
}
