### folders
mkdir -p one/two; HOME=$PWD; cd one/two
print -P '%~ %1~ %-1~ %-2~ %2/ %c %2c %C %9~'; cd /usr; print -P '%/ %1/ %-1/ %(1/.a.b)%(2/.a.b)'
--- output
~/one/two two ~ ~/one one/two two one/two two ~/one/two
/usr /usr /usr ab
### the status, the depth and psvar
psvar=(a '' c); f() { print -P '%N %e %i' }
(exit 3); print -P '%? %(3?.three.other) %3(?.x.y) %v%3v%-1v%9v %(2V.set.empty) %(3v.y.n) %j %% %) %z|%'
f
--- output
3 three x acc empty y 0 % ) |
f 1 0
### conditions nest
print -P '%(?.%(1?,a,b)%).c) %(1?.%(?.d.e).f) abc%(9l.far.near)'
--- output
b) f abcnear
### truncation
print -P '%5<..<abcdefgh%<<|%5>~>abcdefgh%>>|%2<...<abc%<<|%9<.<abc' '%[4<*]abcdef'
print -P '%(?.%3>>abcdef.)ghi' '%3>>a%{hidden%}bcd'
--- output
..fgh|abcd~|...|abc *def
abcghi ahiddenbc
### styles and colours
TERM=xterm-256color
print -P '%F{red}%Ba%b%f %K{12}%k %200F%f %F{#0a0b0c}%f %F{none} %U%u%S%s%E' | cat -v
TERM=dumb; print -P '%Ba%b%F{2}%f' | cat -v
--- output
^[[31m^[[1m^[[31ma^[[0m^[[31m^[[39m ^[[104m^[[49m ^[[38;5;200m^[[39m ^[[38;2;10;11;12m^[[39m ^[[39m ^[[4m^[[24m^[[7m^[[27m^[[K
a^[[32m^[[39m
### the time
[[ ${(%):-%D} = <->-<->-<-> && ${(%):-%*} = <->:<->:<-> && ${(%):-'%D{%Y}'} = 2<-> ]]; print $?
--- output
0
### one percent flag expands only the escapes
setopt promptsubst promptbang; x=1 p='$x $(print y) !! %%'
print -r -- ${(%)p} : ${(%%)p}; print -rP $p
unsetopt promptsubst promptpercent; print -rP $p
--- output
$x $(print y) !! % : 1 y ! %
1 y ! %
$x $(print y) ! %%
