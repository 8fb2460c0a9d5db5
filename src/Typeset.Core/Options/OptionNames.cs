namespace Typeset.Core.Options;

/// <summary>
/// Each shell's option names. A name that is also an <see cref="Option"/> has that effect, and so does
/// <c>name=option</c>, or its opposite with <c>name=!option</c>. The rest only read back; <c>+</c> marks those that
/// start on.
/// </summary>
internal static class OptionNames
{
    public const string Zsh = """
        aliases aliasfuncdef allexport +alwayslastprompt alwaystoend appendcreate +appendhistory autocd autocontinue
        +autolist +automenu autonamedirs +autoparamkeys +autoparamslash autopushd +autoremoveslash autoresume
        badpattern +banghist bareglobqual bashautolist bashrematch +beep +bgnice braceccl bsdecho caseglob casematch
        casepaths cbases cdablevars cdsilent chasedots chaselinks +checkjobs +checkrunningjobs clobber clobberempty
        combiningchars completealiases completeinword continueonerror correct correctall cprecedences cshjunkiehistory
        cshjunkieloops cshjunkiequotes cshnullcmd cshnullglob debugbeforecmd dvorak emacs equals errexit errreturn
        evallineno exec extendedglob extendedhistory +flowcontrol forcefloat functionargzero glob globalexport
        +globalrcs globassign globcomplete globdots globstarshort globsubst +hashcmds hashdirs hashexecutablesonly
        +hashlistall histallowclobber +histbeep histexpiredupsfirst histfcntllock histfindnodups histignorealldups
        histignoredups histignorespace histlexwords histnofunctions histnostore histreduceblanks +histsavebycopy
        histsavenodups histsubstpattern histverify +hup ignorebraces ignoreclosebraces ignoreeof incappendhistory
        incappendhistorytime interactive interactivecomments ksharrays kshautoload kshglob kshoptionprint kshtypeset
        kshzerosubscript +listambiguous +listbeep listpacked listrowsfirst +listtypes localloops localoptions
        localpatterns localtraps login longlistjobs magicequalsubst mailwarning markdirs menucomplete monitor
        multibyte +multifuncdef multios nomatch +notify nullglob numericglobsort octalzeroes overstrike pathdirs
        pathscript pipefail posixaliases posixargzero posixbuiltins posixcd posixidentifiers posixjobs posixstrings
        posixtraps printeightbit printexitvalue privileged promptbang +promptcr promptpercent +promptsp promptsubst
        pushdignoredups pushdminus pushdsilent pushdtohome rcexpandparam rcquotes +rcs recexact rematchpcre restricted
        rmstarsilent rmstarwait sharehistory shfileexpansion shglob shinstdin shnullcmd shoptionletters +shortloops
        shortrepeat shwordsplit singlecommand singlelinezle sourcetrace sunkeyboardhack transientrprompt trapsasync
        typesetsilent typesettounset unset verbose vi warncreateglobal warnnestedvar xtrace zle
        """;

    public const string ZshAliases = """
        braceexpand=noignorebraces dotglob=globdots hashall=hashcmds histappend=appendhistory histexpand=banghist
        log=nohistnofunctions mailwarn=mailwarning onecmd=singlecommand physical=chaselinks promptvars=promptsubst
        stdin=shinstdin trackall=hashcmds
        """;

    public const string ZshLetters = """
        0=correct 1=printexitvalue 2=nobadpattern 3=nonomatch 4=globdots 5=notify 6=bgnice 7=ignoreeof 8=markdirs
        9=autolist B=nobeep C=noclobber D=pushdtohome E=pushdsilent F=noglob G=nullglob H=rmstarsilent I=ignorebraces
        J=autocd K=nobanghist L=sunkeyboardhack M=singlelinezle N=autopushd O=correctall P=rcexpandparam Q=pathdirs
        R=longlistjobs S=recexact T=cdablevars U=mailwarning V=nopromptcr W=autoresume X=listtypes Y=menucomplete
        Z=zle a=allexport d=noglobalrcs e=errexit f=norcs g=histignorespace h=histignoredups i=interactive
        k=interactivecomments l=login m=monitor n=noexec p=privileged r=restricted s=shinstdin t=singlecommand
        u=nounset v=verbose w=chaselinks x=xtrace y=shwordsplit
        """;

    public const string Bash = """
        allexport braceexpand=!ignorebraces emacs errexit errtrace functrace +hashall histexpand history ignoreeof
        +interactive-comments keyword monitor noclobber=!clobber noexec=!exec noglob=!glob nolog notify nounset=!unset
        onecmd physical=chaselinks pipefail posix=posixbuiltins privileged verbose vi xtrace
        """;

    /// <summary>zsh's letters under SH_OPTION_LETTERS.</summary>
    public const string ZshLettersAsSh = """
        C=noclobber T=trapsasync X=markdirs a=allexport b=notify e=errexit f=noglob i=interactive l=login m=monitor
        n=noexec p=privileged r=restricted s=shinstdin t=singlecommand u=nounset v=verbose x=xtrace
        """;

    public const string BashLetters = """
        a=allexport b=notify e=errexit f=noglob h=hashall k=keyword m=monitor n=noexec p=privileged t=onecmd u=nounset
        v=verbose x=xtrace B=braceexpand C=noclobber E=errtrace H=histexpand P=physical T=functrace
        """;

    public const string BashShopt = """
        autocd assoc_expand_once cdable_vars=cdablevars cdspell checkhash checkjobs +checkwinsize +cmdhist compat31
        compat32 compat40 compat41 compat42 compat43 compat44 +complete_fullquote direxpand dirspell dotglob=globdots
        execfail expand_aliases=aliases extdebug extglob=kshglob +extquote failglob=nomatch +force_fignore
        +globasciiranges globskipdots=!globdotentries globstar gnu_errfmt histappend histreedit histverify
        +hostcomplete huponexit inherit_errexit=inheriterrexit +interactive_comments lastpipe lithist
        localvar_inherit=localvarinherit localvar_unset=localvarunset login_shell mailwarn no_empty_cmd_completion
        nocaseglob=!caseglob nocasematch=!casematch noexpand_translation nullglob patsub_replacement=patsubreplacement
        +progcomp progcomp_alias promptvars=promptsubst restricted_shell shift_verbose=shiftverbose sourcepath
        varredir_close xpg_echo=!bsdecho
        """;

    public const string Yash = """
        allexport braceexpand=!ignorebraces caseglob clobber cmdline +curasync +curbg +curstop dotglob=globdots emacs
        emptylastfield errexit errreturn exec extendedglob=globstar +forlocal glob hashondef histspace ignoreeof
        interactive +log login markdirs monitor notify nullglob pipefail posixlycorrect=posixbuiltins stdin +traceall
        unset verbose vi xtrace
        """;

    public const string YashLetters = """
        a=allexport b=notify C=noclobber e=errexit f=noglob h=hashondef m=monitor n=noexec u=nounset v=verbose x=xtrace
        """;
}
