### types of what the shell sets
for n in ARGC argv status pipestatus EGID EUID GID UID USERNAME LINENO OPTARG OPTIND PPID RANDOM SECONDS SHLVL signals TTY TTYIDLE ZSH_NAME ZSH_VERSION CPUTYPE HOST LOGNAME MACHTYPE OLDPWD OSTYPE PWD VENDOR; do echo $n ${(tP)n}; done
--- output
ARGC integer-readonly-special
argv array-special
status integer-readonly-special
pipestatus array-special
EGID integer-special
EUID integer-special
GID integer-special
UID integer-special
USERNAME scalar-special
LINENO integer-readonly-special
OPTARG scalar-special
OPTIND integer-special
PPID integer-readonly-special
RANDOM integer-special
SECONDS integer-special
SHLVL integer-export-special
signals array
TTY scalar
TTYIDLE integer-readonly-special
ZSH_NAME scalar
ZSH_VERSION scalar
CPUTYPE scalar
HOST scalar
LOGNAME scalar-export
MACHTYPE scalar
OLDPWD scalar-export
OSTYPE scalar
PWD scalar-export
VENDOR scalar
### types of the signs
echo ${(t)#} ${(t)?} ${(t)$} ${(t)!} ${(t)-} ${(t)*} ${(t)@} ${(t)0} ${(t)_}
--- output
integer-readonly-special integer-readonly-special integer-readonly-special integer-readonly-special scalar-readonly-special array-readonly-special array-readonly-special scalar-special scalar-special
### settings and their defaults
typeset -p histchars HISTCHARS HISTSIZE IFS KEYTIMEOUT LISTMAX MAILCHECK NULLCMD PS1 PS2 PS3 PS4 PROMPT PROMPT2 PROMPT3 PROMPT4 prompt SAVEHIST SPROMPT TIMEFMT TMPPREFIX WORDCHARS COLUMNS LINES OPTIND OPTARG
--- output
typeset histchars='!^#'
typeset HISTCHARS='!^#'
typeset -i10 HISTSIZE=30
typeset IFS=$' \t\n\C-@'
typeset -i KEYTIMEOUT=40
typeset -i LISTMAX=100
typeset -i MAILCHECK=60
typeset NULLCMD=cat
typeset PS1=''
typeset PS2=''
typeset PS3='?# '
typeset PS4='+%N:%i> '
typeset PROMPT=''
typeset PROMPT2=''
typeset PROMPT3='?# '
typeset PROMPT4='+%N:%i> '
typeset prompt=''
typeset -i10 SAVEHIST=0
typeset SPROMPT='zsh: correct '\''%R'\'' to '\''%r'\'' [nyae]? '
typeset TIMEFMT='%J  %U user %S system %P cpu %*E total'
typeset TMPPREFIX=/tmp/zsh
typeset WORDCHARS='*?_-.[]~=/&;!#$%^(){}<>'
typeset -i10 COLUMNS=0
typeset -i10 LINES=0
typeset -i10 OPTIND=1
typeset OPTARG=''
### types of the settings
for n in histchars HISTCHARS HISTSIZE HOME IFS KEYTIMEOUT LC_ALL LISTMAX MAILCHECK NULLCMD PS1 PROMPT prompt READNULLCMD SAVEHIST SPROMPT TIMEFMT TMPPREFIX WORDCHARS COLUMNS LINES; do echo $n ${(tP)n}; done
--- output
histchars scalar-special
HISTCHARS scalar-special
HISTSIZE integer-special
HOME scalar-export-special
IFS scalar-special
KEYTIMEOUT integer
LC_ALL scalar-export-special
LISTMAX integer
MAILCHECK integer
NULLCMD scalar-special
PS1 scalar-special
PROMPT scalar-special
prompt scalar-special
READNULLCMD scalar-special
SAVEHIST integer-special
SPROMPT scalar-special
TIMEFMT scalar
TMPPREFIX scalar
WORDCHARS scalar-special
COLUMNS integer-special
LINES integer-special
### what starts unset
for n in ARGV0 BAUD DIRSTACKSIZE ERRNO FCEDIT HISTFILE LANG LC_COLLATE LC_CTYPE LC_MESSAGES LC_NUMERIC LC_TIME MAIL POSTEDIT REPORTTIME REPLY reply RPROMPT RPS1 STTY TERM TMOUT ZBEEP ZDOTDIR; do print -n ${(P)+n}; done; echo
--- output
000000000000000000000000
### which of those are special
for n in ARGV0 BAUD DIRSTACKSIZE ERRNO FCEDIT HISTFILE LANG LC_COLLATE LC_CTYPE LC_MESSAGES LC_NUMERIC LC_TIME MAIL POSTEDIT REPORTTIME REPLY reply RPROMPT RPS1 STTY TERM TMOUT ZBEEP ZDOTDIR; do [[ $n == (LANG|LC_*) ]] && typeset $n=C || typeset $n=1; echo $n ${(tP)n}; done 2>/dev/null
--- output
ARGV0 scalar
BAUD scalar
DIRSTACKSIZE scalar
ERRNO integer-special
FCEDIT scalar
HISTFILE scalar
LANG scalar-special
LC_COLLATE scalar-special
LC_CTYPE scalar-special
LC_MESSAGES scalar-special
LC_NUMERIC scalar-special
LC_TIME scalar-special
MAIL scalar
POSTEDIT scalar-special
REPORTTIME scalar
REPLY scalar
reply scalar
RPROMPT scalar-special
RPS1 scalar-special
STTY scalar
TERM scalar-special
TMOUT scalar
ZBEEP scalar
ZDOTDIR scalar
### prompts have two names
PROMPT=a; echo $PS1 $prompt; PS2=b; echo $PROMPT2; RPROMPT=c; echo $RPS1; HISTCHARS=xyz; echo $histchars
--- output
a a
b

xyz
### a local prompt is put back
PS1=outer; f() { local PROMPT=inner; echo $PS1; }; f; echo $PS1
--- output
inner
outer
### the history size is at least 1
HISTSIZE=-5; SAVEHIST=-5; echo $HISTSIZE $SAVEHIST
--- output
1 0
### a local history size starts unchanged
f() { local HISTSIZE; echo $HISTSIZE; local SHLVL; echo $SHLVL; }; f
--- output
30
0
### a special keeps its type
eval 'typeset -a HOME'; eval 'typeset +i SHLVL'; eval 'HOME=(a)'; eval 'typeset HOME=(a)'; f() { local -i HOME; }; eval f; echo $HOME
--- output, error
/home/user
### a special stays special when unset
unset HOME; echo ${+HOME}; HOME=/x; echo ${(t)HOME}
--- output
0
scalar-export-special
### a readonly special stays so
readonly HOME; typeset +r HOME; echo unreached
--- output, status 1, error
### a readonly special keeps its value when local
readonly HOME; f() { local HOME; echo $HOME ${(t)HOME}; }; f
--- output
/home/user scalar-local-readonly-special
### a local special cannot be readonly with a value
f() { local -r HOME=/x; }; f
--- output, status 1, error
### a local special is special, and empty
f() { local HOME; echo "[$HOME]" ${(t)HOME}; }; f; echo $HOME
--- output
[] scalar-local-special
/home/user
### -h makes an ordinary local
f() { local -h RANDOM=x status=y; echo $RANDOM $status ${(t)RANDOM}; }; f
--- output
x y scalar-local-hide
### -h on the special hides it from every local
typeset -h SECONDS; f() { local SECONDS=x; echo $SECONDS; }; g() { local +h SECONDS; echo ${(t)SECONDS}; }; f; g
--- output
x
integer-local-special
### what only the shell sets is readonly
for n in status ARGC LINENO PPID TTYIDLE; do eval "$n=1"; echo $?; done
--- output, error
1
1
1
1
1
### -p leaves those out
typeset -p status ARGC LINENO PPID; echo $?
--- output
0
### status follows the last command
(exit 3); echo $status; true | (exit 2) | false; echo $pipestatus
--- output
3
0 2 1
### argv is the positional parameters
set -- a b; argv[2]=x; argv+=(y); echo $@ $ARGC; 5=z; echo $#; unset argv; echo $#
--- output
a x y 3
5
0
### a local argv is put back
f() { local argv=(x y); echo $1; }; set -- a; f b; echo $1
--- output
x
a
### a seed repeats the numbers
RANDOM=7; a=($RANDOM $RANDOM); RANDOM=7; b=($RANDOM $RANDOM); [[ $a == $b && $a[1] != $a[2] ]] && echo same
--- output
same
### SECONDS counts from what is assigned
SECONDS=100; echo $(( SECONDS / 10 ))
--- output
10
### SECONDS may be a float
typeset -F SECONDS=100; echo ${(t)SECONDS} $(( SECONDS >= 100 && SECONDS < 110 )); typeset -i SECONDS; echo ${(t)SECONDS}; typeset -a SECONDS
--- output, status 1, error
float-special 1
integer-special
### a local SECONDS has its own start
SECONDS=100; f() { local -F SECONDS; echo $(( SECONDS < 10 )); }; f; (SECONDS=0); echo ${(t)SECONDS} $(( SECONDS / 10 ))
--- output
1
integer-special 10
### LINENO counts within a function
f() {
echo $LINENO
}
echo $LINENO; f
--- output
4
1
### IFS joins and splits
a=(x y); f() { local IFS=,; echo "$a"; }; f; echo "$a"; unset IFS; echo "$a"
--- output
x,y
x y
x y
### a local IFS starts empty
a=(x y); f() { local IFS; echo "$a"; }; f
--- output
xy
### OPTIND starts again in a function
OPTIND=3; f() { echo $OPTIND; local OPTIND=5; }; f; echo $OPTIND
--- output
1
3
### PWD follows cd
cd /usr; cd /; echo $PWD $OLDPWD; printenv PWD OLDPWD
--- output
/ /usr
/
/usr
### programs get SHLVL
printenv SHLVL; SHLVL+=1; printenv SHLVL
--- output
1
2
### the last argument
: a b; echo $_
--- output
b
### zero can be assigned
f() { 0=x; echo $0; }; f
--- output
x
### assigning the same user changes nothing
echo ${(t)UID}; f() { local UID; echo ${(t)UID}; }; f
--- output
integer-special
integer-local-special
### module parameters hide themselves
f() { local options=1 functions=(a) commands; echo ${(t)options} ${(t)functions} ${(t)commands}; }; f
--- output
scalar-local array-local scalar-local
### parameters tells the types
typeset -i n; f() { local -a l; echo $parameters[n] $parameters[l] ${+parameters[nope]}; }; f
--- output
integer array-local 0
### options can be read and set
echo $options[extendedglob]; options[extendedglob]=on; [[ -o extendedglob ]] && echo on
--- output
off
on
### the watch parameters
echo ${(t)watch} ${(t)WATCH}; echo $LOGCHECK ${(t)LOGCHECK} $WATCHFMT; watch=(a b); echo $WATCH; WATCH=x:y:z; echo $#watch
--- output
array-special scalar-special
60 integer %n has %a %l from %m.
a:b
3
### a subshell does not use up RANDOM
RANDOM=1; a=$(echo $RANDOM); b=$RANDOM; echo $(( a == b )); RANDOM=1; (RANDOM=2); echo $(( a == RANDOM ))
--- output
1
1
### functions can be read, defined and unset
functions[f]='echo hi'; f; echo ${+functions[f]}; unset 'functions[f]'; echo ${+functions[f]}
--- output
hi
1
0
### readonly module tables
echo ${+builtins[echo]} ${+parameters}; echo ${(t)builtins} ${(t)parameters} ${(t)options}; : $funcstack; echo ${(t)funcstack}
--- output
1 1
association-readonly-hide-hideval-special association-readonly-hide-hideval-special association-hide-hideval-special
array-readonly-hide-hideval-special
### DIRSTACKSIZE limits the stack
DIRSTACKSIZE=3; pushd /usr; pushd /; pushd /tmp; pushd /usr; echo $dirstack
--- output
/tmp /
