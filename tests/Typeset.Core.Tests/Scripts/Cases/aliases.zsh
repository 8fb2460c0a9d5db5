### an alias acts from the next line on, and not within itself
alias print='print -r -- said'; print now
print 'a\tb'
\print bare
builtin print also bare
--- output
now
said a\tb
bare
also bare
### aliases chain, and a circle ends
alias one='two 1' two='print 2' ping=pong pong=ping
one 0
ping
--- output, status 127, error
2 1 0
### a trailing blank makes the next word a candidate
alias with='print ' without=print item=apple
with item item
without item
--- output
apple item
item
### an alias may hold syntax, a comment or several lines
alias begin='{' thrice='for i in 1 2 3; do' rem='#' pair=$'print a\nprint b'
begin print in }
thrice print $i; done
rem print never; print never
pair c
--- output
in
1
2
3
a
b c
### assignments and redirections may come before an alias, or from it
alias show='printenv V' set_up='V=inner 2>&1 show'
V=outer show
2>&1 V=again show
set_up
--- output
outer
again
inner
### a global alias stands for any unquoted word
alias -g UP='| tr a-z A-Z' QUIET='>/dev/null' BOTH='x y'
print loud UP
print gone QUIET
{ print gone } QUIET
list=(BOTH 'BOTH'); print $#list
for w in BOTH; print $w
--- output
LOUD
3
x
y
### a suffix alias names the command for a file
alias -s note='print opening'
todo.note now
print todo.note
v=todo.note; print $v
whence -v todo.note
--- output
opening todo.note now
todo.note
todo.note
note is a suffix alias for print opening
### a function keeps the expansion that it was read with
alias greet='print hello'
f() { greet $(print) }
unalias greet
f
functions f
--- output
hello
f () {
	print hello $(print)
}
### an alias is no name for a function
alias twin='print x'
eval 'twin() { : }'
function twin { print function }
\twin
--- output, error
function
### NO_ALIASES and autoload -U leave words alone
alias mark='print expanded'
print mark >with; print mark >without; fpath=(.)
function mark { print plain }
autoload with; autoload -U without
with; without
setopt no_aliases
mark
--- output
expanded
plain
plain
### listings
unalias -a
alias b='x y' a=z; alias -g G=1; alias -s e=cat; alias -- -=back
alias; alias -L; alias -g; alias -Ls; alias +r; alias -m '[ab]'
alias b missing; print $?
unalias -m '[ab]'; alias +
--- output
-=back
G=1
a=z
b='x y'
alias -- -=back
alias -g G=1
alias a=z
alias b='x y'
G=1
alias -s e=cat
-
a
b
a=z
b='x y'
b='x y'
1
-
G
### lookups
alias l='ls -d'; alias -g G=1
whence l G; type l G; which l G; whence -w l G; command -v l G
--- output, status 1
ls -d
l is an alias for ls -d
1 not found
l: aliased to ls -d
1 not found
l: alias
1: none
alias l='ls -d'
### the parameters read and change the aliases
alias a=1; alias -g G=2; alias -s s=3
print $aliases[a] $galiases[G] $saliases[s] $+aliases[G]
aliases[hi]='print hello'
hi
unset 'aliases[a]'; alias a || print gone
saved=("${(@kv)aliases}"); unalias -a; aliases=("${(@)saved}")
hi again
--- output
1 2 3 0
hello
gone
hello again
### a disabled alias waits
alias hi='print hello'
disable -a hi
hi
print $dis_aliases[hi]; disable -a; enable -a hi
hi
--- output, error
print hello
hi='print hello'
hello
### a subshell inherits aliases and keeps its own
alias hi='print hello'
(unalias hi; alias other=x)
eval hi | cat
alias other || hi
--- output
hello
hello
