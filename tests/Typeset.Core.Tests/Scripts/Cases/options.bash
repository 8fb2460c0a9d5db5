### inherit_errexit
set -e; echo "[$(false; echo on)]"; shopt -s inherit_errexit; echo "[$(false; echo on)]"
--- output
[on]
[]
### sourcepath
mkdir bin; echo 'echo far' >bin/lib; echo 'echo near' >lib; PATH=$PWD/bin:$PATH
. lib; shopt -u sourcepath; . lib
--- output
far
near
### shift_verbose
shopt -s shift_verbose; shift; echo $?
--- output, error
1
