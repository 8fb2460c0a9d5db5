### a pattern needs no setting under set -u
set -u; : >a.x; echo *.x
PS1='\w'; cd /; echo "${PS1@P}"
--- output
a.x
/
### set lists the functions, except in POSIX mode
probe() { :; }
set | grep -c '^probe ()'
set -o posix; set | grep -c '^probe ()'; true
--- output
1
0
### declare -F tells the line under extdebug
:
probe() { :; }
shopt -s extdebug; declare -F probe | cut -d' ' -f1,2
--- output
probe 2
### a tilde needs a name that is written out
rest=/a; joined=~$rest; echo $joined ~$rest ~"/a" ~/$rest x=~$rest
list=~/b:~$rest; echo $list
--- output
~/a ~/a ~/a /home/user//a x=~/a
/home/user/b:~/a
### a backslash from a value in a replacement
with='\e \\ \& &' text=abc
echo "${text/b/$with}" "${text/b/"$with"}" "${text/b/\&&'&'}" "${text/b/${none:-"&"}}" ${text/a/~/}
shopt -u patsub_replacement; echo "${text/b/$with}"
--- output
a\e \ & bc a\e \\ \& &c a&b&c a&c /home/user/bc
a\e \\ \& &c
### nocasematch acts on a replacement, and not on a trim
shopt -s nocasematch; text=ABC; echo ${text/b/-} ${text#a}
--- output
A-C ABC
### the longest alternative matches
[[ 'x <= y' =~ (\<|\<=) ]]; echo "${BASH_REMATCH[1]}"
[[ abcd =~ ^(a|ab)(c|bcd)? ]]; echo "${BASH_REMATCH[0]}"
[[ aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa! =~ ^(a+|b)* ]]; echo ${#BASH_REMATCH[0]}
--- output
<=
abcd
44
### more special variables
[[ $EPOCHREALTIME =~ ^[0-9]{10}\.[0-9]{6}$ ]] && echo time
(( SRANDOM >= 0 && SRANDOM < 2**32 && SRANDOM != SRANDOM )) && echo random
BASH_ARGV0=renamed; echo $0 ${#BASH_VERSINFO[@]}
--- output
time
random
renamed 6
### the folder stack without a change of folder
cd /; pushd -n /usr; pushd -n /etc; echo "${DIRSTACK[@]}"; dirs +1; dirs -0; popd -n; pwd
dirs word 2>/dev/null; echo $?
--- output
/ /usr
/ /etc /usr
/ /etc /usr
/etc
/usr
/ /usr
/
2
### jobs lists what is running
jobs; sleep 5 & first=$!; sleep 6 &
jobs; [[ $(jobs -p | head -n 1) == "$first" ]] && jobs -r | wc -l
kill $(jobs -p); wait 2>/dev/null; jobs -r
--- output
[1]-  Running                 sleep 5 &
[2]+  Running                 sleep 6 &
2
### time
TIMEFORMAT='%0R %0lR %%'; { time echo a | cat; } 2>&1
{ time -p false; } 2>&1 | tr -d 0-9; TIMEFORMAT=; time false; echo $?
unset TIMEFORMAT; { time; } 2>&1 | tr -d 0-9; times | tr -d 0-9
probe() { time -p a | b; select x in a; do :; done; }; declare -f probe
--- output
a
0 0m0s %
real .
user .
sys .
1

real	m.s
user	m.s
sys	m.s
m.s m.s
m.s m.s
probe () 
{ 
    time -p a | b;
    select x in a;
    do
        :;
    done
}
### select
PS3='which? '
select word in one two; do echo "<$word|$REPLY>"; done 2>&1 <<<$'2\n\n9'; echo $?
--- output
1) one
2) two
which? <two|2>
which? 1) one
2) two
which? <|9>
which? 
1
### a lone negation
!; echo $?
--- output
1
### a coprocess with a name is read
probe() { coproc helper ( cat ); coproc other { cat; }; }; echo read
--- output
read
### a substitution has the aliases of the time when it runs
shopt -s expand_aliases
probe() { echo "$(greet)" "`greet`"; }
alias greet='echo one'
probe
alias greet='echo two'
probe
--- output
one one
two two
### both ends of a substituted pipe
read -t 0.05 <> <(:); echo $?
exec {both}<> <(:); echo through >&$both; read -u $both line; echo $line
--- output
142
through
### a descriptor by its name under /proc
{ echo inner >/proc/self/fd/3; } 3>kept; echo "<$(<kept)>"
--- output
<inner>
### the ERR trap is told of a subshell
trap 'echo "$BASH_COMMAND"' ERR
( true; exit 1 )
true
--- output
( true; exit 1 )
### allexport takes functions
set -a; probe() { :; }; set +a; declare -pF probe
--- output
declare -fx probe
### command -p describes the standard program
PATH=/nowhere; command -pv cat; echo $PATH
--- output
/bin/cat
/nowhere
### an alias follows a closing brace
shopt -s expand_aliases; alias attempt='(' rescue=') ||'
attempt { false; } rescue { echo rescued; }
--- output
rescued
### a bad number in a comparison
[[ 08 -eq 8 ]] 2>/dev/null; echo $?
--- output
1
### work goes on in a removed folder
mkdir gone; cd gone; rmdir ../gone; basename /a/b; touch made 2>/dev/null; echo $?
cd ..; touch made; echo *
--- output
b
1
made
### the number of a descriptor is no alias
shopt -s expand_aliases; alias 2='echo alias'
{ echo group; } 2>/dev/null
2>/dev/null echo simple; 2 >&1
--- output
group
simple
alias
