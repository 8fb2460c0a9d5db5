### a local hides and then ends
v=outer; f() { local v=inner; declare -p v; }; f; declare -p v
--- output
declare -- v="inner"
declare -- v="outer"
