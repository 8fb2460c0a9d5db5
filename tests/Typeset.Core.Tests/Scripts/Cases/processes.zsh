### An endless stage ends when its reader does
yes | head -n1
print $pipestatus
while :; do print again; done | head -n1
print $pipestatus
p=$(tr -dc a-z </dev/urandom | head -c8); print $#p
--- output
y
141 0
again
141 0
8
### Stages run at the same time
mkfifo answer
{ print question; read reply <answer; print $reply } | { read asked; print "$asked answered" >answer; cat }
--- output
question answered
### A stage has all of its parent's state, and changes none of it
typeset -A h=(k v); typeset -T LIST list=(a b); typeset -Z3 z=7; a=(1 2); setopt extendedglob
g() { print g $1 }
f() {
  local -x inner=1
  { print $h[k] $LIST $z $a $inner $@ $ZSH_SUBSHELL $funcstack; list+=(c); print $LIST; g x; [[ -o extendedglob ]] && printenv inner
    h[k]=w; a[1]=9; shift; unfunction g; cd / } | cat
  print $h[k] $LIST $a $@; g y; [[ $PWD != / ]]
}
f one two
--- output
v a:b 007 1 2 1 one two 1 f
a:b:c
g x
1
v a:b 1 2 one two
g y
### A parent's later change does not reach a job
a=(1 2); mkfifo go
{ read <go; print $a } &
a[1]=9; a+=(3); print >go; wait; print $a
--- output
1 2
9 2 3
### A stage goes on with the parent's random numbers
RANDOM=1; print $RANDOM | cat; RANDOM=1; print $RANDOM
--- output
17767
17767
### Builtins and programs take turns at one input
print -l a b c d >f
{ read x; head -n1; read y; print $x $y; cat } <f
print -l a b c | { read x; sh -c 'read y; echo $y'; read z; print $x $z }
{ read x; head -n1; cat } <<END
1
2
3
END
--- output
b
a c
d
b
a c
2
3
### Programs get any descriptor
exec 9>lock; flock -n 9; print $?
flock -n lock true; print $?
exec 9>&-; flock -n lock true; print $?
sh -c 'echo three >&3; echo four >&4' 3>a 4>b; cat a b
--- output
0
1
0
three
four
### What exec opens outlasts a redirection of another descriptor
f() { exec 3>kept }; f >/dev/null; print a >&3; cat kept
(exec 4>inner); print b >&4
--- output, status 1, error
a
### A substitution waits for the end of its output
x=$(sh -c '(sleep 0.2; echo late) &'); print "[$x]"
y=$({ sleep 0.2; print job } &); print "[$y]"
SECONDS=0; z=$(sleep 5 >/dev/null 2>&1 & print $!); kill $z; (( SECONDS < 4 ))
--- output
[late]
[job]
### A daemon keeps its log
sh -c '(sleep 0.1; echo late) &' >log; until [[ -s log ]] sleep 0.05; cat log
--- output
late
### Process substitution
diff <(print a) <(print a) && print same
while read line; do last=$line; done < <(print -l 1 2); print $last
source <(print sourced=yes); print $sourced
print low > >(tr a-z A-Z); print after
f() { cat $1 }; f <(print function)
name=$(print =(print x)); [[ -e $name ]] || print gone
() { tail -n1 $1; [[ -f $1 ]] && print file } =(print -l y z)
head -n1 <(yes)
--- output
same
2
yes
LOW
after
function
gone
z
file
y
### A named descriptor
exec {out}>f; (( out >= 10 )) && print a >&$out; print -u$out b
exec {out}>&-; exec {in}<f; read -u $in first; cat <&$in; print $first
--- output
b
a
### Reading and writing one file
print abcdef >f; print -n XY 1<>f; cat f
exec 3<>f; read -k 2 -u 3 two; print -n Z >&3; cat f; print $two
--- output
XYcdef
XYZdef
XY
### MULTIOS joins outputs and inputs
print a >f >g; /bin/echo b >>f >>g >>h; cat f g h
print c >f | tr c C; cat <f <h
print d | cat <f
print e >{x,y}; cat x y
{ print out; print err >&2 } >f |& sort
unsetopt multios; print z >f >g | cat; cat f g
--- output
a
b
a
b
b
C
c
b
d
c
e
e
err
out
z
### Jobs give their status
(exit 3) & first=$!
sh -c 'exit 4' & wait $!; print $?
wait $first; print $?
{ sleep 0.1; print late } & print early; wait; print $?
false &| print $?
wait 1
--- output, status 127, error
4
3
early
late
0
0
### A job can be killed
sleep 50 & kill $!; wait $!; print $?
while :; do :; done & kill -0 $! && kill -KILL %%; wait $!; print $?
kill -l 137 KILL
--- output
143
137
KILL
9
### A job has no input of the script's unless it is given one
cat & wait; cat <<<given & wait
--- output
given
### A job that opens a FIFO has an id before the other end is opened
mkfifo p; cat <p & id=$!; print through >p; wait $id
--- output
through
### exec runs a program and ends the script
(exec print builtin; print never); (exec -c env); (exec -a other sh -c 'echo $0')
exec sh -c 'exit 7'
print never
--- output, status 7
builtin
other
### A script without a first line runs
print 'echo "$0" "$@"; exit 2' >s; chmod +x s; ./s a b; print $?
--- output
./s a b
2
### umask acts on redirections and programs, and stays in its subshell
umask 022; (umask 077; print secret >key; touch made; umask); print >open; (umask 0; print >all)
stat -c %a key made open all
umask g=,o-r; umask; umask -S; umask 8
--- output, status 1, error
077
600
600
644
666
076
u=rwx,g=,o=x
### A failed write is the writer's own failure
/bin/echo x >/dev/full 2>/dev/null; print $?
print x >/dev/full; print $?
--- output, error
1
1
### File names need not be UTF-8
n=$'a\xffb'; print hi >$n; cat $n; all=(*); [[ $all[1] == $n ]] && print same; mkdir d$n; cd d$n; ls ..$'/a\xffb' | wc -c; cd ..; rm -r *
--- output
hi
same
7
### read waits only as long as it is told
mkfifo p; exec 3<>p; read -t 0.05 -u 3 x; print $?; print y >&3; read -t 1 -u 3 x; print $x
--- output
1
y
### Functions with jobs print as they were read
f() { a & b &| c {fd}>x <(d) }; functions f
--- output
f () {
	a &
	b &|
	c <(d) {fd}> x
}
### A process substitution needs no blank after its redirection
{ print out } >>(tr a-z A-Z); read line <<(print in); print $line
--- output
OUT
in
