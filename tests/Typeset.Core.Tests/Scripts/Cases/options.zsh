### WARN_CREATE_GLOBAL
f() { setopt localoptions warncreateglobal; local l; l=1 a=1 b=(1); a=2; (( c = 1 )); typeset -g d=1; d=2; read e <<<1; [[ x =~ x ]] }
f 2>&1
--- output
f: scalar parameter a created globally in function f
f: array parameter b created globally in function f
f: numeric parameter c created globally in function f
f: scalar parameter e created globally in function f
### WARN_NESTED_VAR
g=1 list=(1); integer n
f() { setopt warnnestedvar; local l; l=1 g=2 list[1]=2; list=(3); (( n = 1 )); typeset -g g=3; () { l=2 } }
f 2>&1
--- output
f: scalar parameter g set in enclosing scope in function f
f: array parameter list set in enclosing scope in function f
f: numeric parameter n set in enclosing scope in function f
(anon): scalar parameter l set in enclosing scope in function (anon)
### NO_CLOBBER, APPEND_CREATE and CLOBBER_EMPTY
setopt noclobber
print a >>f; print $?; setopt appendcreate; : >>f; print $?
print a >f; print $?; setopt clobberempty; print a >f; print $?; print b >f; print $?
--- output, error
1
0
1
0
1
### CSH_NULLCMD
setopt cshnullcmd; >f; print not reached
--- output, status 1, error
### cd takes HOME as it is stored
typeset -u HOME=/usr; cd; pwd
--- output
/usr
### PATH_DIRS
mkdir -p bin/sub; print '#!/bin/sh\necho ran' >bin/sub/tool; chmod +x bin/sub/tool; path+=$PWD/bin
sub/tool; setopt pathdirs; sub/tool
--- output, error
ran
### POSIX_ARGZERO
f() { [[ $0 = f ]]; print $? }; f; setopt posixargzero; f
--- output
0
1
### LOCAL_LOOPS
f() { break }; setopt localloops; for i in 1 2; do f; print $i; done
--- output, error
1
2
### a base may have underscores
print $(( 1_6#f_f ))
--- output
255
