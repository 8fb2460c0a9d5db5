### a local hides and then ends
v=outer; f() { local v=inner; typeset -p v; }; f; typeset -p v
--- output
typeset v=inner
typeset v=outer
