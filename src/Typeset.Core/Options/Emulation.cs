namespace Typeset.Core.Options;

/// <summary>The options that zsh's <c>emulate</c> sets for each shell that it knows.</summary>
internal static class Emulation
{
    private const Option Untouched = Option.CaseGlob | Option.CaseMatch | Option.CBases | Option.ForceFloat | Option.KshZeroSubscript
        | Option.Multibyte | Option.Xtrace | Option.BashRematch | Option.KshTypeset;

    private const Option Plain = ShellOptions.ZshDefaults
        & ~(Option.BareGlobQual | Option.Equals | Option.EvalLineno | Option.GlobalExport | Option.Multios);

    private const Option Bourne = (Plain & ~(Option.BadPattern | Option.FunctionArgzero | Option.NoMatch))
        | Option.BourneEmulation | Option.CPrecedences | Option.GlobSubst | Option.KshArrays | Option.KshAutoload
        | Option.PosixBuiltins | Option.PosixIdentifiers | Option.ShFileExpansion | Option.ShGlob | Option.ShNullCmd
        | Option.ShWordSplit | Option.TypesetSilent | Option.TypesetToUnset;

    public static OptionState Apply(OptionState state, string shell, bool resetAll)
    {
        // Only the first letter counts, after the "r" of a restricted shell.
        Option wanted = shell.TrimStart('r').FirstOrDefault() switch
        {
            's' or 'b' => Bourne | Option.BsdEcho | Option.IgnoreBraces | Option.OctalZeroes,
            'k' => Bourne | Option.KshGlob | Option.LocalOptions,
            'c' => (Plain & ~Option.Unset) | Option.CPrecedences | Option.GlobAssign | Option.GlobSubst,
            _ => ShellOptions.ZshDefaults,
        };
        return resetAll ? new(wanted, []) : state with { Active = (state.Active & Untouched) | (wanted & ~Untouched) };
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
