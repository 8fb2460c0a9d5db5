### a callee sees and changes its caller's local
g() { v=changed; }; f() { local v=inner; g; echo $v; }; v=outer; f; echo $v
--- output
changed
outer
### a new name is global
f() { v=1; }; f; echo $v
--- output
1
### a local takes nothing from the outer
typeset -xi16 v=255; f() { local v; typeset -p v; printenv v; }; f; printenv v
--- output
typeset v=''
16#FF
### a second local shows the first
f() { local v=1; local v; }; f
--- output
v=1
### -g means the visible parameter
g() { typeset -g v=2 w=3; }; f() { local v=1; g; echo $v; }; f; echo ${+v} $w
--- output
2
0 3
### -p says -g for an outer parameter
v=1; export e=2; a=(3); g() { typeset -p v e a l x; }; f() { local l=4; local -x x=5; g; }; f
--- output
typeset -g v=1
export e=2
typeset -g -a a=( 3 )
typeset -g l=4
export -x x=5
### -x is global
f() { typeset -x a=1; export b=2; local -x c=3; typeset +g -x d=4; }; f; echo ${+a}${+b}${+c}${+d}
--- output
1100
### without GLOBAL_EXPORT -x is local
unsetopt global_export; f() { typeset -x a=1; export b=2; }; f; echo ${+a}${+b}
--- output
01
### export acts on a visible local
f() { local v=1; export v; printenv v; typeset -p v; }; f; printenv v; echo $?
--- output
1
typeset -x v=1
1
### an exported local ends
export v=outer; f() { local -x v=inner; printenv v; }; f; printenv v
--- output
inner
outer
### the outer value is exported anew
export v=a; typeset -u v; printenv v; f() { local v; }; f; printenv v
--- output
a
A
### an unset local still hides
v=outer; f() { local v=1; unset v; echo ${v-unset}; v=2; echo ${(t)v}; }; f; echo $v
--- output
unset
scalar-local
outer
### unset from a callee leaves it hiding
v=outer; g() { unset v; }; f() { local v=1; g; echo ${v-unset}; }; f; echo $v
--- output
unset
outer
### an unset local loses its attributes
f() { local -i v; unset v; v=1+1; echo $v; }; f
--- output
1+1
### -p shows nothing of an unset local
f() { local v; unset v; typeset -p v; echo $?; }; f
--- output
0
### a local may hide a readonly
readonly v=1; f() { local v=2; v=3; echo $v; }; f; echo $v
--- output
3
1
### a readonly local ends
f() { readonly v=1; }; f; v=2; echo $v
--- output
2
### a local keeps its scope through a change of type
f() { local v=1; typeset -gi v; v=(x); echo ${(t)v}; }; f; echo ${+v}
--- output
array-local
0
### integer and float are local
f() { integer i=1; float x=1; declare d=1; }; f; echo ${+i}${+x}${+d}
--- output
000
### recursion has a local at each depth
f() { local n=$1; (( n < 3 )) && f $(( n + 1 )); echo $n; }; f 1
--- output
3
2
1
### an anonymous function is a scope
v=1; () { local v=2; }; echo $v
--- output
1
### eval and braces are not scopes
f() { eval 'local v=1'; { local w=2; }; echo $v $w; }; f; echo ${+v}${+w}
--- output
1 2
00
### a subshell changes nothing
v=1; typeset -T S s; ( v=2; typeset -i n; s=(a); unset HOME ); echo $v ${+n} $#s $HOME
--- output
1 0 0 /home/user
### local at the top is global
local v=1; echo ${(t)v}
--- output
scalar
### locals end after a failure
v=1; f() { local v=2; readonly r; r=1; }; eval f; echo $v
--- output, error
1
### a listing marks locals
f() { local zza=1; local -ax zzb; typeset | grep zz; }; f
--- output
local zza=1
array local exported zzb=(  )
### an assignment in front of a function
f() { typeset -p v; printenv v; v=2; }; v=1 f; echo ${+v}
--- output
export v=1
1
0
### it keeps the type that is there
integer v=1; f() { typeset -p v; }; v=2+3 f; typeset -p v
--- output
export -i v=5
typeset -i v=1
### it stands in for a local
g() { echo ${(t)v}; }; f() { local v=1; v=2 g; echo $v; }; f
--- output
scalar-local-export
1
### unsetting it does not uncover the old value
v=1; f() { unset v; echo ${v-unset}; }; v=2 f; echo $v
--- output
unset
1
### exporting it does not keep it
f() { export v; }; v=1 f; echo ${+v}; w=1 export w; echo ${+w}
--- output
0
0
### it fails on a readonly
readonly v=1; v=2 printenv v; echo $?; f() { echo ran; }; v=2 f; echo unreached
--- output, status 1, error
1
### POSIX keeps it after a function
setopt posix_builtins; f() { :; }; v=1 f; typeset -p v
--- output
export v=1
### it is text under KSH_ARRAYS
setopt ksh_arrays; a=(x y); a=z printenv a; echo ${a[@]}
--- output
z
x y
