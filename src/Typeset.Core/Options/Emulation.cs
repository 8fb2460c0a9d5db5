namespace Typeset.Core.Options;

/// <summary>The options that zsh's <c>emulate</c> sets for each shell that it knows.</summary>
internal static class Emulation
{
    // Those that bear on how a script runs. Without -R, no other is touched.
    private const string Portable = """
        aliases aliasfuncdef allexport appendcreate autocd badpattern bareglobqual bgnice braceccl bsdecho cdablevars
        chasedots chaselinks checkjobs checkrunningjobs clobber cprecedences cshjunkiehistory cshjunkieloops
        cshjunkiequotes cshnullcmd cshnullglob equals errexit errreturn evallineno exec extendedglob functionargzero
        glob globalexport globassign globdots globstarshort globsubst histsubstpattern hup ignorebraces
        ignoreclosebraces ksharrays kshautoload kshglob kshoptionprint localloops localoptions localpatterns
        localtraps magicequalsubst multifuncdef multios nomatch nullglob numericglobsort octalzeroes pathdirs
        pathscript pipefail posixaliases posixargzero posixbuiltins posixcd posixidentifiers posixjobs posixstrings
        posixtraps pushdignoredups pushdminus pushdtohome rcexpandparam rcquotes shfileexpansion shglob shnullcmd
        shoptionletters shortloops shortrepeat shwordsplit typesetsilent typesettounset unset warncreateglobal
        warnnestedvar
        """;

    // How each emulation differs from zsh's defaults.
    private const string Foreign = """
        nobareglobqual nocheckjobs nocheckrunningjobs cprecedences noequals noevallineno noglobalexport globsubst nohup
        nomultifuncdef nomultios nonotify
        """;

    private const string Bourne = $"""
        {Foreign} aliasfuncdef appendcreate nobadpattern nobanghist nobgnice nofunctionargzero interactivecomments
        ksharrays kshautoload nonomatch pathscript posixaliases posixbuiltins posixcd posixidentifiers posixjobs
        posixstrings posixtraps nopromptpercent promptsubst rmstarsilent shfileexpansion shglob shnullcmd
        shoptionletters noshortloops shwordsplit typesetsilent typesettounset
        """;

    private static readonly OptionState Zsh = StateWith("");
    private static readonly OptionState Sh = StateWith($"{Bourne} bsdecho ignorebraces octalzeroes", isBourne: true);

    private static readonly OptionState Ksh = StateWith(
        $"{Bourne} kshglob kshoptionprint localoptions localtraps promptbang sharehistory singlelinezle",
        isBourne: true);

    private static readonly OptionState Csh = StateWith(
        $"{Foreign} cshjunkiehistory cshjunkieloops cshjunkiequotes cshnullcmd cshnullglob "
        + "extendedhistory globassign nounset");

    private static readonly HashSet<string> PortableNames = [.. Named(Portable).Select(option => option.Name)];

    private static readonly OptionSet PortableEffects =
        OptionSet.Of([Option.BourneEmulation, .. Named(Portable).Select(option => option.Effect)]);

    public static OptionState Apply(OptionState state, string shell, bool resetAll)
    {
        // Only the first letter counts, after the "r" of a restricted shell.
        OptionState wanted =
            shell.TrimStart('r').FirstOrDefault() switch { 's' or 'b' => Sh, 'k' => Ksh, 'c' => Csh, _ => Zsh };
        if (resetAll)
        {
            return wanted with
            {
                Active = wanted.Active.With(Option.Interactive, state.Active.Has(Option.Interactive)),
            };
        }

        string[] flipped = state.Flipped.Length + wanted.Flipped.Length == 0
            ? []
            :
            [
                .. state.Flipped.Where(name => !PortableNames.Contains(name)),
                .. wanted.Flipped.Where(PortableNames.Contains),
            ];
        return new((state.Active & ~PortableEffects) | (wanted.Active & PortableEffects), flipped);
    }

    public static string NameOf(ShellOptions options)
    {
        if (!options[Option.BourneEmulation])
        {
            return "zsh";
        }

        return options[Option.KshGlob] ? "ksh" : "sh";
    }

    private static IEnumerable<NamedOption> Named(string names) =>
        OptionTable.Words(names).Select(name => OptionTable.Of(DialectName.Zsh).Find(name)!);

    private static OptionState StateWith(string names, bool isBourne = false)
    {
        ShellOptions options = new(DialectName.Zsh) { [Option.BourneEmulation] = isBourne };
        foreach (NamedOption option in Named(names))
        {
            options[option] = true;
        }

        return options.State;
    }
}
