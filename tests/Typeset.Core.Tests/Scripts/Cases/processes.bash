### Every stage is a subshell, and may end its writer
echo a | read x; echo "[$x]"
set -o pipefail; while :; do echo y; done | head -n1; echo $? "${PIPESTATUS[@]}"
{ echo out; echo err >&2; } >/dev/null |& cat
--- output
[]
y
141 141 0
### High and moved descriptors
exec 200>lock; flock -n 200; echo $?
exec 3>f; exec 4>&3-; echo a >&4; echo b >&3; cat f
echo c {kept}>g; echo d >&$kept; cat g
--- output, error
0
a
c
d
### Process substitution
mapfile -t lines < <(printf '%s\n' 1 2); echo "${lines[@]}"
echo low > >(tr a-z A-Z >f); wait $!; cat f <(<f)
[[ -p <(:) ]] && echo pipe
exec > >(tr a-z A-Z); echo last
--- output
1 2
LOW
LOW
pipe
LAST
### wait takes the first job to end
echo "[$!]"; mkfifo p
{ read <p; exit 1; } & slow=$!
(exit 2) & wait -n; echo $?
echo >p; wait $slow; echo $?; wait $slow; echo $?
sleep 0.1 & disown; wait -n; echo $?
--- output
[]
2
1
1
127
### A script without a first line is bash's, and sees only what is exported
hidden=1; export shown=2; f() { echo exported; }; export -f f
echo 'a=(x y); echo "$0 ${a[1]} $1 [$hidden] $shown"; f; cat; exit 3' >s; chmod +x s; ./s arg <<<input; echo $?
--- output
./s y arg [] 2
exported
input
3
### exec needs a program
f() { :; }; (exec f); echo $?
exec echo last
echo never
--- output, error
127
last
### read can run out of time
mkfifo p; exec 3<>p; printf part >&3; read -t 0.05 -u 3 x; echo $? $x; read -t 0 -u 3; echo $?
--- output
142 part
1
### umask prints in bash's way
umask 27; umask; umask -p; umask -pS
--- output
0027
umask 0027
umask -S u=rwx,g=rx,o=
### Functions with jobs print as they were read
f() { a & b {fd}>x; c & }; declare -f f
--- output
f () 
{ 
    a & b {fd}> x;
    c &
}
