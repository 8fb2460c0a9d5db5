### a module that does not exist fails to load, quietly with -s
zmodload zsh/teapot; print $?
zmodload -s zsh/teapot; print $?
zmodload -e zsh/teapot; print $?
--- output, error
1
1
1
### a module's features come with it and go with it
print ${+EPOCHSECONDS} $(whence -w strftime)
zmodload -i zsh/datetime
print ${+EPOCHSECONDS} $(whence -w strftime) $modules[zsh/datetime] $+builtins[strftime]
zmodload -e zsh/datetime && print loaded
zmodload -u zsh/datetime
print ${+EPOCHSECONDS} $(whence -w strftime)
--- output
0 strftime: none
1 strftime: builtin loaded 1
loaded
0 strftime: none
### a module loaded in a subshell is gone after it, and a job has its parent's
(zmodload zsh/datetime); print ${+EPOCHSECONDS}
zmodload zsh/datetime zsh/mathfunc
{ print $(( EPOCHSECONDS > 0 )) $(( sqrt(9) )) } | cat
--- output
0
1 3.
### single features
zmodload -F zsh/datetime p:EPOCHSECONDS
zmodload -lF zsh/datetime
zmodload -Fm zsh/datetime 'b:*' '-p:E*'
zmodload -lLF zsh/datetime
zmodload -Fe zsh/datetime +b:strftime -p:epochtime; print $?
zmodload -Fe zsh/datetime +p:epochtime; print $?
zmodload -FlP states zsh/datetime b:strftime; print -- $states
zmodload -F zsh/datetime b:kettle; print $?
--- output, error
-b:strftime
+p:EPOCHSECONDS
-p:EPOCHREALTIME
-p:epochtime
zmodload -F zsh/datetime +b:strftime -p:EPOCHSECONDS -p:EPOCHREALTIME -p:epochtime
0
1
+b:strftime
1
### a feature that loads its module
zmodload -ab zsh/datetime strftime
zmodload -af zsh/mathfunc floor
zmodload -e zsh/datetime; print $?
TZ=UTC strftime %Y 0
print $(( floor(2.5) ))
zmodload -e zsh/datetime zsh/mathfunc; print $?
--- output
1
1970
2.
0
### a parameter in the way of a module's
epochtime=mine
zmodload zsh/datetime
print $epochtime
--- output, error
mine
### the most specific style wins
zstyle '*' tea green
zstyle ':cafe:*' tea black
zstyle ':cafe:b*' tea white
zstyle ':*:*:window' tea mint
for seat in home :cafe:door :cafe:bar :cafe:bar:window; do zstyle -s $seat tea cup; print $cup; done
zstyle -L
--- output
green
black
white
mint
zstyle ':*:*:window' tea mint
zstyle ':cafe:b*' tea white
zstyle ':cafe:*' tea black
zstyle '*' tea green
### the ways to read a style
zstyle :a list x 'y z'; zstyle :a flag on; zstyle :a pairs k v
zstyle -s :a list text +; print $? $text
zstyle -s :b list text; print $? "[$text]"
zstyle -a :a list items; print $? $#items
typeset -A table; zstyle -a :a pairs table; print $table[k]
zstyle -b :a flag answer; print $? $answer
zstyle -b :a list answer; print $? $answer
for test in '-t :a flag' '-t :a list' '-t :a none' '-T :a none' '-t :a list q x' '-m :a list y*' '-m :a list q*'; do
  zstyle $=test; print -n "$? "
done
print
--- output
0 x+y z
1 []
0 2
v
0 yes
1 no
0 1 2 0 0 0 1 
### styles are listed, fetched and deleted
zstyle :one colour red; zstyle :one size 2 'x l'; zstyle -e ':t*' colour 'reply=(blue)'
zstyle
zstyle -L ':o*' size
zstyle -g found :one; print ${(o)found}
zstyle -g found :one size; print $#found
zstyle -d :one colour; zstyle -L
zstyle -d; zstyle -L
--- output
colour
        :one red
(eval)  :t* 'reply=(blue)'
size
        :one 2 'x l'
zstyle :one size 2 'x l'
colour size
2
zstyle -e ':t*' colour 'reply=(blue)'
zstyle :one size 2 'x l'
### only a style made with -e is code
zstyle :a plain '$(print ran)'
zstyle -e :a code 'reply=(${1:-n} $((++count)))'
zstyle -s :a plain got; print -r -- $got
zstyle -s :a code got; zstyle -s :a code got; print $got ${+reply}
--- output
$(print ran)
n 2 0
### a subshell's styles end with it
zstyle :a s outer
(zstyle :a s inner); zstyle :a s piped | cat
zstyle -s :a s got; print $got
--- output
outer
### bad uses of zstyle
zstyle lonely; zstyle -q; zstyle -s a b; zstyle '(' a b; print $?
--- output, error
1
### zparseopts takes flags, arguments and long options
f() {
  zparseopts -D -a rest v+=loud o:=out -depth:- q::
  print -r -- "$loud / $out / $rest / $*"
}
f -vv -ofirst -o last --depth 3 -q -v file -v
f -qx -- -v
f
--- output
-v -v -v / -o last / --depth3 -q / file -v
 /  / -qx / -v
 /  /  / 
### zparseopts -E goes on past other words, and -F refuses other options
set -- one -a -x two -b -- -a
zparseopts -E -D -a seen a b; print -r -- "$seen / $*"
zparseopts -E -F -a seen a b; print -r -- "$? $seen"
--- output, error
-a -b / one -x two -- -a
1 -a -b
### zparseopts keeps defaults with -K, and maps with -M
typeset -A opts=(--jobs 1 --keep yes); level=(-l 0)
set -- -j 4 -I a -I b
zparseopts -K -M -A opts -- j:=-jobs -jobs: I+: l:=level
typeset -p opts level
--- output
typeset -A opts=( [--jobs]=4 [--keep]=yes [-I]=ab )
typeset -a level=( -l 0 )
### zparseopts fails without touching anything
set -- -n; kept=(old)
zparseopts -D n:=kept; print -r -- $? $kept $*
zparseopts n; zparseopts -a x n n; zparseopts -a x 'n:q'; zparseopts -M -a x a=b b=a; print $?
--- output, error
1 old -n
1
### zformat fills in widths and choices
zformat -f out '[%6n] [%-6n] [%.2n] %% %z %2(c.two.other) %(c.zero.%n%))' n:fig c:1+1; print -r -- $out
zformat -F out '%(a.set.empty) %(b.set.empty) %3(a.long.short) %-3(a.fits.over)' a:abc b:; print -r -- $out
--- output
[fig   ] [   fig] [fi] % %z two fig)
set empty short fits
### zformat aligns columns
zformat -a rows ' = ' a:1 'lo\:ng:2' 'no colon here' empty:
print -rl -- $rows
--- output
a     = 1
lo:ng = 2
no colon here
empty
### strftime has C's fields and zsh's
zmodload zsh/datetime; export TZ=UTC
strftime '%c|%F %T|%D %r|%j %U %W %G-W%V-%u|%e %k %l %P|%C %y %s %z %Z|%q' 1609545845
strftime '%-d %_m %^a %#p %8B %05Y %Ey|%f %K %L %. %6. %N' 1609545845 12345678
strftime %F -86400; strftime %F 400000000000
strftime -s kept %Y 0; strftime -n $kept%t 0; print
--- output
Sat Jan  2 00:04:05 2021|2021-01-02 00:04:05|01/02/21 12:04:05 AM|002 00 00 2020-W53-6| 2  0 12 am|20 21 1609545845 +0000 UTC|%q
2  1 SAT am  January 02021 21|2 0 12 012 012346 012345678
1969-12-31
14645-06-30
1970	
### strftime follows an exported TZ
zmodload zsh/datetime
for zone in JST-9 '<-0330>3:30' CET-1CEST,M3.5.0,M10.5.0/3 AEST-10AEDT,M10.1.0,M4.1.0/3; do
  for time in 1616893199 1616893200 1625000000; do TZ=$zone strftime -n '%H:%M %Z %z, ' $time; done; print end
done
--- output
09:59 JST +0900, 10:00 JST +0900, 05:53 JST +0900, end
21:29 -0330 -0330, 21:30 -0330 -0330, 17:23 -0330 -0330, end
01:59 CET +0100, 03:00 CEST +0200, 22:53 CEST +0200, end
11:59 AEDT +1100, 12:00 AEDT +1100, 06:53 AEST +1000, end
### strftime -r reads a time
zmodload zsh/datetime; export TZ=CET-1CEST,M3.5.0,M10.5.0/3
strftime -r '%F %T' '2020-07-01 12:00:00'
strftime -r '%d %b %y %I:%M %p' '3 FEBRUARY 99 12:05 am'
strftime -r %Y%j 2020060
strftime -rq %F tomorrow; print $?
--- output
1593597600
917996700
1582930800
1
### strftime refuses what is not a time
zmodload zsh/datetime
strftime %Y soon; strftime %Y 1 -1; strftime; strftime %900d 1; print $?
--- output, error
1
### the clock's parameters
zmodload zsh/datetime
print ${(t)EPOCHSECONDS} ${(t)epochtime} $#epochtime $(( EPOCHREALTIME - EPOCHSECONDS < 5 ))
EPOCHSECONDS=1
--- output, status 1, error
integer-readonly-hide-hideval-special array-readonly-hide-hideval-special 2 1
### math functions
zmodload zsh/mathfunc
print $(( abs(-3) )) $(( abs(-3.) )) $(( int(-2.9) )) $(( float(2) )) $(( rint(2.5) )) $(( fmod(-7, 3) )) $(( ilogb(9) ))
printf '%.6f ' $(( cbrt(27) )) $(( erf(1) )) $(( gamma(5) )) $(( lgamma(-.5) )) $(( signgam() )) $(( hypot(3, 4) ))
printf '%.6f\n' $(( jn(2, 1) )) $(( ldexp(3, 2) )) $(( atan(1, -1) )) $(( log2(8) )) $(( copysign(2, -1) ))
print $(( sin(1, 2) ))
--- output, status 1, error
3 3. -2 2. 2. -1. 3
3.000000 0.842701 24.000000 1.265512 -1.000000 5.000000 0.114903
12.000000
2.356194
3.000000
-2.000000
### math functions need their module
print $(( sqrt(4) ))
--- output, status 1, error
### rand48 keeps its seed in a parameter
zmodload zsh/mathfunc
seed=00c0ffee0001
printf '%.8f %s\n' $(( rand48(seed) )) $seed $(( rand48(seed) )) $seed
print $(( rand48() != rand48() ))
--- output
0.14295948 d1cbfe022498
0.74550061 b57a20d3bed9
1
### langinfo
print ${+langinfo}
zmodload zsh/langinfo
print -r -- $langinfo[CODESET] $langinfo[ABDAY_2] $langinfo[MON_12] $langinfo[D_FMT] $#langinfo
--- output
0
UTF-8 Mon December %m/%d/%y 55
### mapfile reads, writes and removes files
zmodload zsh/mapfile
mapfile[note]=$'one\ntwo\n'; mapfile[note]+=three
cat note; print
print ${#${(f)mapfile[note]}} ${(k)mapfile} "[$mapfile[absent]]"
unset 'mapfile[note]'; [[ -e note ]]; print $?
--- output
one
two
three
3 note []
1
### without its module, mapfile touches no file
typeset -A mapfile; mapfile[note]=text
[[ -e note ]]; print $? $mapfile[note]
--- output
1 text
### the call stack's tables
print -l 'inner() {' '  print $functrace[1,2] / $funcfiletrace[1,2] / $funcsourcetrace[1,3]' '}' 'outer() {' '' inner '}' outer >lib
. ./lib
print $functions_source[outer] ${#functrace} $reswords[(r)until]
--- output
outer:2 ./lib:8 / ./lib:6 ./lib:8 / ./lib:1 ./lib:4 ./lib:0
./lib 0 until
### a hashed program runs until PATH changes
hash greet=/bin/echo
greet hello; print $commands[greet]; whence greet
PATH=$PATH:/nowhere
greet again; print $?
hash no-such-program; print $?
--- output, error
hello
/bin/echo
/bin/echo
127
1
### rehash finds a new program
path=($PWD $path); print $+commands[fresh]
print '#!/bin/sh' >fresh; chmod +x fresh
rehash; print $+commands[fresh]
--- output
0
1
### a private parameter is not seen by the functions that are called
zmodload zsh/param/private
x=global
peek() { print -r -- ${x-unset} ${list-unset}; x=changed }
own() { private x=mine; local -Pa list=(a b); peek; peek | cat; print $x $list ${(t)x} }
own; print $x
--- output
global unset
changed unset
mine a b scalar-local-hide-special
changed
### each call has its own private parameter
zmodload zsh/param/private
down() { private n=$1; (( n )) && down $(( n - 1 )); print -n $n }
down 3; print
--- output
0123
### a private parameter keeps its type
zmodload zsh/param/private
f() { private word; word=(a b); print not reached }
f
--- output, status 1, error
### what cannot be made private
zmodload zsh/param/private
f() { local a; private a; print $?; private IFS; print $?; private -h path=x; print $? $path }
f
--- output, error
1
1
0 x
### a called function cannot make a global of a private name
zmodload zsh/param/private
inner() { secret=2; print not reached }
outer() { private secret=1; inner }
outer
--- output, status 1, error
### is-at-least compares versions
autoload -Uz is-at-least
for pair in '1.9 1.10' '1.10 1.9' '2.0 2' '2 2.0.1' '3.1-4 3.1-dev-5' '1.2 v1.3' '1.0b 1.0a' '1.0rc2 1.0rc10' 5.1 99; do
  is-at-least $=pair; print -n $?
done
print
--- output
0100001001
### colors fills its tables
autoload -U colors; colors
print -r -- $#color $#colour $#fg $color[bg-red] $color[30] $color[01] ${(t)fg} ${(t)color}
print -r -- ${(V)fg[red]} ${(V)bg_bold[blue]} ${(V)fg_no_bold[grey]} ${(V)reset_color} ${(V)bold_color}
--- output
79 79 11 41 black bold association-hideval association
^[[31m ^[[01;44m ^[[22;30m ^[[00m ^[[01m
### add-zsh-hook adds once, lists and removes
autoload -Uz add-zsh-hook
moved() print moved to $PWD
add-zsh-hook chpwd moved; add-zsh-hook chpwd moved; add-zsh-hook -Uz precmd later
cd /; add-zsh-hook -L precmd
add-zsh-hook -d chpwd moved; add-zsh-hook -D precmd 'l*'
cd /usr; print ${+chpwd_functions} ${+precmd_functions}
add-zsh-hook teatime moved 2>/dev/null; print $?
--- output
moved to /
typeset -g -a precmd_functions=( later )
0 0
1
### sysread and syswrite move bytes
zmodload zsh/system
syswrite -c sent 'abcdé' >data; print $? $sent
{ sysread -s 2 first; sysread -c got; sysread rest; print $? $first $REPLY $got } <data
print piped | sysread -o 1
sleep 0.3 | sysread -t 0.01; print $?
print $(( sysparams[pid] == $$ )); zsystem supports teleport; print $?
--- output
0 6
5 ab cdé 4
piped
4
1
1
### a math function can take its argument as text
show() { print -r -- "$0 [$1]"; (( $#1 )) }
functions -Ms size 1 1 show
n=12
print $(( size(no sum (at) all @) + size() )) $(( $n + size($n, 3) ))
functions -M pair 2 2 show
functions -Mm 's*'
print $(( pair(1 2) ))
--- output, status 1, error
size [no sum (at) all @]
size []
size [12, 3]
17 17
functions -Ms size 1 1 show
### a function that is autoloaded by its path finds its helpers, and -d falls back on fpath
mkdir own shared; print 'autoload helper; helper' >own/main; print 'print helped' >own/helper; print 'print spare' >shared/spare
fpath=(shared)
autoload $PWD/own/main; main
autoload -d $PWD/own/spare; spare
--- output
helped
spare
### autoload keeps the emulation that it was called in, and -r the folder
mkdir lib; print 'print ${options[shwordsplit]}' >lib/sticky; print 'print found' >lib/early
fpath=(lib)
emulate sh -c 'autoload -z sticky'; sticky
autoload -r early; cd /; early
--- output
on
found
### a disabled function has a table of its own
f() { :; }; g() { :; }; disable -f f
functions[h]=:
print ${(k)dis_functions} / ${(ok)functions}
--- output
f / g h
### hash -f reads PATH
mkdir bin; print '#!/bin/sh' >bin/tool; chmod +x bin/tool
path=($PWD/bin); hash -f
print ${$(hash):t}
--- output
tool
### a called function may unset a private name, and have a local of it
zmodload zsh/param/private
inner() { unset secret; local secret=2; print $secret }
rude() { typeset -g secret=3; print not reached }
outer() { private secret=1; inner; print $secret; rude }
outer
--- output, status 1, error
2
1
### exit hooks follow the EXIT trap, and a subshell runs them only if it exits
zshexit() { print hook $? }; last() { print last }; zshexit_functions=(last)
trap 'print trap' EXIT
(print quiet); (exit 2)
false
--- output, status 1
quiet
hook 2
last
trap
hook 1
last
### zstat tells one thing of a file
zmodload -F zsh/stat b:zstat; export TZ=UTC
print four >a; : >b; chmod 640 a; touch -t 200102030405.06 a
zstat +size a; zstat +size a b; zstat -o +mode a; zstat -t +nl a
zstat +mtime a; zstat -F %F +mtime a; zstat -r +mtime a
zstat -nA sizes +size -- a b; zstat -H table +size a; print $sizes ${(kv)table}
zstat +size missing; print $?
--- output, error
5
a 5
b 0
0100640
nlink 1
981173106
2001-02-03
981173106 (Sat Feb  3  4:05:06 UTC 2001)
a 5 b 0 size 5
1
