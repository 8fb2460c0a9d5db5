### EXIT runs after a failure, and keeps the status
set -e
trap 'echo "end $?"; true' EXIT
f() { false; }
f
--- output, status 1
end 1
### each subshell has its own EXIT trap, and lists its parent's
trap 'echo parent' EXIT
(trap -p EXIT; trap 'echo child' EXIT; trap -p EXIT)
echo "$(trap 'echo substituted' EXIT)"
{ trap 'echo stage' EXIT; } | cat
--- output
trap -- 'echo parent' EXIT
trap -- 'echo child' EXIT
child
substituted
stage
parent
### exec leaves no EXIT trap, and a signal does
(trap 'echo never' EXIT; exec true)
trap 'echo killed' EXIT
trap 'echo term; exit 5' TERM
kill $$
--- output, status 5
term
killed
### ERR names the command and the line
trap 'echo "$LINENO: $BASH_COMMAND gave $?"' ERR
test a = "b"
false || true
[[ -z x ]]
false | true
--- output
2: test a = "b" gave 1
4: [[ -z x ]] gave 1
### functions have ERR only under errtrace
trap 'echo failed in ${FUNCNAME:-main}' ERR
f() { false; true; }
f; set -E; f
false | true
--- output
failed in f
### RETURN belongs to the function that sets it
g() { :; }
f() { trap 'echo leaving $FUNCNAME; trap - RETURN' RETURN; g; }
f; g; trap -p RETURN
--- output
leaving f
### DEBUG comes before commands, loops and choices
trap 'echo "[$BASH_COMMAND]"' DEBUG
for i in 1; do v=$i; done
case a in a) (( v )) ;; esac
--- output
[for i in 1]
[v=$i]
[case a in ]
[(( v ))]
### listing, resetting and bad names
trap "echo 'q'" int 15 EXIT; trap -p INT; trap TERM; trap 0 2; trap -p EXIT INT TERM
trap x NOSUCH; echo $?
--- output, error
trap -- 'echo '\''q'\''' SIGINT
1
### a job that is killed cleans up
mkfifo ready
(trap 'echo term; exit' TERM; trap 'echo end' EXIT; echo >ready; while :; do :; done) &
read <ready; kill $!; wait; echo after
--- output
term
end
after
### only the pipeline's failure is trapped
set -E; trap 'echo failed' ERR
false 2>/dev/null | true
true | false >/dev/null
--- output, status 1
failed
### a subshell has a BASHPID to signal
([[ $BASHPID != $$ ]] && echo own)
(trap 'echo caught' USR1; kill -USR1 $BASHPID; echo goes on)
{ (kill $BASHPID; echo never); } 2>/dev/null; echo $?
--- output
own
caught
goes on
143
### a call is not trapped by the ERR trap that it sets
f() { trap 'echo failed' ERR; false; }
f; f; echo end
--- output
failed
failed
failed
end
### a sourced file has DEBUG only under functrace
echo 'echo inside' >file
trap 'echo next' DEBUG
. ./file
set -T; . ./file
--- output
next
inside
next
next
next
inside
