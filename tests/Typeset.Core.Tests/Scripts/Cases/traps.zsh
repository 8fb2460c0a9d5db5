### EXIT runs last, sees the status and may change it
trap 'print leaving with $?; exit 7' EXIT
print $(print inner; trap 'print inner end' EXIT)
exit 3
--- output, status 7
inner inner end
leaving with 3
### a function's EXIT trap runs as it returns, outside its scope
v=outer
trap 'print script' EXIT
f() { local v=inner; trap 'print $v $?' EXIT; trap; return 5 }
g() { TRAPEXIT() { print g ends }; f; print g goes on }
g; print $+functions[TRAPEXIT]
--- output
trap -- 'print $v $?' EXIT
outer 5
g goes on
g ends
0
script
### exit runs the trap of each function that it leaves
trap 'print script' EXIT
f() { trap 'print f' EXIT; exit 2 }
g() { trap 'print g' EXIT; f; print never }
g
--- output, status 2
f
g
script
### POSIX_TRAPS keeps a function's EXIT trap for the end
setopt posix_traps
f() { trap 'print end' EXIT }
f; print between
--- output
between
end
### ZERR runs once for a failure, and not for a test
trap 'print failed $?' ZERR
f() { false }
g() { return 4 }
f; g; f || :; if g; then :; fi; ! f
true | false
(( 0 )); print $?
--- output
failed 1
failed 4
failed 1
failed 1
1
### a trap can return from the function that failed
f() { emulate -L zsh; trap 'return 9' ERR; false; print never }
f || print $?
f; print $?; trap
--- output
never
9
### LOCAL_TRAPS puts traps and their functions back
TRAPUSR1() { print outer $# }
f() { setopt local_traps; trap 'print inner' USR1; kill -USR1 $$; print $+functions[TRAPUSR1] }
f; kill -USR1 $$
unfunction TRAPUSR1; trap
--- output
inner
0
outer 1
### a signal from a subshell reaches the script
trap 'print caught' TERM
(kill $$; sleep 0.1)
print alive
trap '' TERM; kill $$; print still
--- output
caught
alive
still
### a TRAP function that fails ends the script
TRAPINT() { print cleaning; return 130 }
kill -INT $$
print never
--- output, status 130
cleaning
### DEBUG comes before each statement
f() { print body }
trap 'print "[$ZSH_DEBUG_CMD]"' DEBUG
true && f
trap - DEBUG
--- output
[true && f]
[print body]
body
[trap - DEBUG]
### listing and resetting
trap 'a b' INT 1; trap '' SIGTERM; trap
trap INT; trap - HUP; trap
trap x NOSUCH; print $?
trap -; trap
--- output, error
trap -- 'a b' HUP
trap -- 'a b' INT
trap -- '' TERM
trap -- '' TERM
1
