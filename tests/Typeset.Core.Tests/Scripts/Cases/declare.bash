### a local hides and then ends
v=outer; f() { local v=inner; declare -p v; }; f; declare -p v
--- output
declare -- v="inner"
declare -- v="outer"
### a name without a value is unset
declare v; declare -p v; echo ${v-unset}
--- output
declare -- v
unset
### every type prints
declare s=a; declare -i i=1+1; declare -a a=(x 'y z'); declare -A h=([k]=v); declare -p s i a h
--- output
declare -- s="a"
declare -i i="2"
declare -a a=([0]="x" [1]="y z")
declare -A h=([k]="v" )
### flags print in bash's order
declare -xrtui -a v=(1); declare -p v; declare -lx w; declare -p w
--- output
declare -airtxu v=([0]="1")
declare -xl w
### values are quoted
a='say "$x" \ `y`' b=$'x\ny' c=; declare -p a b c
--- output
declare -- a="say \"\$x\" \\ \`y\`"
declare -- b=$'x\ny'
declare -- c=""
### keys come in bash's order
declare -A h=([one]=1 [two]=2 [three]=3 ['a b']=4 [é]=5); declare -p h; echo ${!h[@]} ${h[@]}
--- output
declare -A h=([two]="2" [three]="3" [one]="1" ["a b"]="4" [é]="5" )
two three one a b é 2 3 1 4 5
### a missing name fails -p, and the rest print
a=1; declare -p nope a
--- output, status 1, error
declare -- a="1"
### -p ignores other flags beside names
a=1; declare -pi a; declare -p a
--- output
declare -- a="1"
declare -- a="1"
### case changes on assignment
v=aB; declare -u v; echo $v; v+=c; echo $v; declare +u v; echo $v
--- output
aB
ABC
ABC
### -l and -u together cancel
declare -lu v=aB; declare -p v; declare -u w; declare -l w=aB; declare -p w
--- output
declare -- v="aB"
declare -l w="ab"
### -c capitalises
declare -c v='hELLO wORLD'; declare -p v
--- output
declare -c v="Hello world"
### a later case flag leaves the environment alone
export v=abc; declare -u v; printenv v
--- output
abc
### -i leaves the old text
v=1+1; declare -i v; echo $v; v+=1; echo $v; declare +i v; v+=1; echo $v
--- output
1+1
3
31
### -i and -u act on a list at once
declare -ai a=(1+1 2*3); declare -au b=(x); a+=(4/2); a[0]+=1; declare -p a b
--- output
declare -ai a=([0]="3" [1]="6" [2]="2")
declare -au b=([0]="X")
### a bad number gives up the whole line
declare -i n=1; f() { eval 'n=1+'; echo unreached; }; f; echo unreached
echo $n
--- output, error
1
### a list is assigned up to the bad number
declare -ai a=(1 2 '1 +' 4)
declare -p a
--- output, error
declare -ai a=([0]="1" [1]="2")
### arrays are sparse
a=([5]=x y); a[2]=z; unset 'a[5]'; a+=(w); declare -p a; echo ${#a[@]} ${!a[@]}
--- output
declare -a a=([2]="z" [6]="y" [7]="w")
3 2 6 7
### negative indexes count from the end
a=(x y z); a[-1]=Z; unset 'a[-3]'; declare -p a
a[-9]=q
echo $?
--- output, error
declare -a a=([1]="y" [2]="Z")
1
### text goes to element 0
a=(x y); a=z; declare a=w; declare -A h; h=v; declare -p a h
--- output
declare -a a=([0]="w" [1]="y")
declare -A h=([0]="v" )
### a scalar becomes element 0
a=x; declare -a a; b=y; b[1]=z; c=w; declare -A c; d=v; d+=(u); declare -p a b c d
--- output
declare -a a=([0]="x")
declare -a b=([0]="y" [1]="z")
declare -A c=([0]="w" )
declare -a d=([0]="v" [1]="u")
### a local scalar does not
f() { local a=x; local -a a; declare -p a; }; f
--- output
declare -a a=()
### arrays cannot change kind
a=(1); declare -A a; echo $?; declare -A h; declare -a h; echo $?; declare +a a; echo $?; declare +A h; echo $?
--- output, error
1
1
1
1
### a quoted list counts with -a
declare -a a='(x y)'; declare b='(x y)'; c=(1); declare c='(z)'; declare -p a b c
--- output
declare -a a=([0]="x" [1]="y")
declare -- b="(x y)"
declare -a c=([0]="z")
### an element as an operand
declare a[2]=x 'a[1+2]=y'; declare -a b[5]; declare -p a b
--- output
declare -a a=([2]="x" [3]="y")
declare -a b
### export takes no element
export a[1]=x; echo $?; readonly 'a[1]'; echo $?
--- output, error
1
1
### words pair up in an associative array
declare -A h=(a 1 b); declare -p h; h+=([a]+=2); declare -p h
--- output
declare -A h=([b]="" [a]="1" )
declare -A h=([b]="" [a]="12" )
### a list is assigned before the command runs
local a=(1); echo $?; declare +a b=(2); echo $?; declare -p a b
--- output, error
1
1
declare -a a=([0]="1")
declare -a b=([0]="2")
### readonly stays
readonly v=1; declare +r v; echo $?; declare v=2; echo $?; unset v; echo $?
v=3; echo unreached
echo $v
--- output, error
1
1
1
1
### a readonly can still gain attributes
readonly v=1; declare -xi v; export v=2; declare -p v
--- output, error
declare -irx v="1"
### a readonly array
readonly a=(1 2); unset 'a[0]'; echo $?
a[0]=x
a+=(3)
declare -p a
--- output, error
1
declare -ar a=([0]="1" [1]="2")
### a readonly element is refused after the array is locked
declare -r a[1]=x; echo $?; declare -p a
--- output, error
0
declare -ar a=()
### readonly -a needs a value to make an array
readonly -a a; readonly -a b=(1); readonly -A c=([k]=v); declare -p a b c
--- output
declare -r a
declare -ar b=([0]="1")
declare -Ar c=([k]="v" )
### a local cannot hide a readonly global
readonly v=1; f() { local v=2; echo $? $v; }; f
--- output, error
1 1
### a local can hide a readonly local
g() { local v=2; echo $v; }; f() { local -r v=1; g; }; f
--- output
2
### bad names
declare 1a; echo $?; declare a-b=1 ok=1; echo $? $ok; export ''; echo $?; declare é=1; echo $?
--- output, error
1
1 1
1
1
### unknown flags
declare -q v; echo $?; export -i v; echo $?; unset -q v; echo $?
--- output, error
2
2
2
### local needs a function
local v=1; echo $? ${v-unset}
--- output, error
1 unset
### a local starts unset
v=outer; f() { local v; echo ${v-unset}; }; f
--- output
unset
### a local stays exported
export v=outer; f() { local v; printenv v; v=inner; printenv v; }; f; printenv v
--- output
outer
inner
outer
### an unexported local leaves the outer value in the environment
export v=outer; f() { local +x v=inner; printenv v; }; f
--- output
outer
### an exported local array hides it
export v=outer; f() { local v=(x); printenv v; echo $?; }; f
--- output
1
### -g passes over locals
f() { local v=inner; declare -g v=global; echo $v; }; f; echo $v
--- output
inner
global
### -I inherits
declare -ai v=(1 2); f() { local -I v; v+=(1+2); declare -p v; }; f; declare -p v
--- output
declare -ai v=([0]="1" [1]="2" [2]="3")
declare -ai v=([0]="1" [1]="2")
### -I without an outer variable
f() { local -I v; declare -p v; }; f
--- output
declare -- v
### localvar_inherit
shopt -s localvar_inherit; v=1; f() { local v; echo $v; }; f
--- output
1
### an own local stays unset
v=outer; f() { local v=inner; unset v; echo ${v-unset}; declare -p v; }; f
--- output
unset
declare -- v
### unset from a callee uncovers
v=outer; g() { unset v; }; f() { local v=inner; g; echo $v; }; f
--- output
outer
### localvar_unset keeps it hidden
shopt -s localvar_unset; v=outer; g() { unset v; }; f() { local v=inner; g; echo ${v-unset}; }; f
--- output
unset
### export and readonly make no local
f() { export a=1; readonly b=2; export c=(3); }; f; declare -p a b c
--- output
declare -x a="1"
declare -r b="2"
declare -ax c=([0]="3")
### export -n
export v=1; export -n v w; declare -p v w
--- output, status 1, error
declare -- v="1"
### local lists the function's own
g=1; f() { local a=1 b; local -i c=2; local; local -p a; local -p g; }; f
--- output, status 1, error
declare -- a="1"
declare -- b
declare -i c="2"
declare -- a="1"
### listing by attribute
declare -t za=1; declare -ti zb=2; declare -u zc; declare -t; declare -pu; declare -tu
--- output
declare -t za="1"
declare -it zb="2"
declare -u zc
declare -t za="1"
declare -it zb="2"
declare -u zc
### listing arrays
za=(1); declare -A zb; declare -a | grep ' z'; declare -A | grep ' z'
--- output
declare -a za=([0]="1")
declare -A zb
### a plain listing
zza='a b' zzb=(1 2); declare zzc; declare | grep ^zz
--- output
zza='a b'
zzb=([0]="1" [1]="2")
### export -p and readonly -p
export zza=1 zzb; readonly zzc=2; export -p | grep zz; readonly | grep zz; set -o posix; export -p | grep zz
--- output
declare -x zza="1"
declare -x zzb
declare -r zzc="2"
export zza="1"
export zzb
### allexport
set -a; a=1; declare b; c=(1); f() { local d=1; declare -p d; }; f; declare -p a b c
--- output
declare -x d="1"
declare -x a="1"
declare -x b
declare -a c=([0]="1")
### a bound variable ends with its command
f() { declare -p v; v=2; }; v=1 f; echo ${v-unset}
--- output
declare -x v="1"
unset
### a local starts with the bound value
g() { local v; echo $v; }; f() { local v; echo $v; g; }; v=1 f
--- output
1
1
### unsetting it uncovers
v=outer; f() { unset v; echo $v; }; v=bound f
--- output
outer
### it is kept in the caller's scope
g() { declare -x v=3; }; f() { local v=1; v=2 g; echo $v; }; f; echo ${v-unset}
--- output
3
3
### it drops the attributes
declare -i v=1; f() { declare -p v; }; v=1+1 f
--- output
declare -x v="1+1"
### a readonly is not bound, but the command runs
readonly v=1; v=2 echo ran
--- output, error
ran
### a nameref reads and writes
v=1; declare -n r=v; r=2; echo $v $r ${!r}; declare -p r
--- output
2 2 v
declare -n r="v"
### attributes pass through a nameref
declare -n r=v; declare -i r=1+1; export r; declare -p r v
--- output
declare -n r="v"
declare -ix v="2"
### unset passes through, unset -n does not
v=1; declare -n r=v; unset r; echo ${v-unset}; declare -p r; v=2; unset -n r; echo $v ${r-unset}
--- output
unset
declare -n r="v"
2 unset
### a nameref loses an attribute with its target only if that exists
declare -nx r=v; declare +x r; declare -p r v; declare +x r; declare -p r
--- output
declare -nx r="v"
declare -- v
declare -n r="v"
### +n passes a value and other attributes on before it ends the nameref
declare -n r=v; declare +n -t r=2; declare -p r v
readonly v; declare -n r; declare +n r=3 2>/dev/null; declare -p r
--- output
declare -- r="v"
declare -t v="2"
declare -n r="v"
### a nameref without a target takes the first value
declare -n r; r=v; r=1; declare -p r v
--- output
declare -n r="v"
declare -- v="1"
### a nameref to an array
a=(x); declare -n r=a; r+=(y); r[3]=z; unset 'r[0]'; declare -p a; echo ${#r[@]}
--- output
declare -a a=([1]="y" [3]="z")
2
### a nameref to an element
a=(x y); declare -n r='a[1]'; r+=z; echo $r; unset r; declare -p a
--- output
yz
declare -a a=([0]="x")
### an element of a nameref's target
a=(x y); declare -n r=a; declare -n s='r[1]'; echo $s
--- output
y
### a chain of namerefs
declare -n a=b b=c; a=1; echo $c
--- output
1
### a circle is caught
declare -n a=b b=a; echo "[$a]"
a=1; echo unreached
echo $?
--- output, error
[]
1
### a global cannot refer to itself
declare -n r=r; echo $?
--- output, error
1
### a local of the same name means the global
v=1; f() { local -n v=v; v=2; }; f; echo $v
--- output, error
2
### a bad target
declare -n r=1a; echo $?; v='a b'; declare -n v; echo $?; a=(1); declare -n a=x; echo $?
--- output, error
1
1
1
### an output parameter
give() { local -n out=$1; out=(a b); }; f() { local mine; give mine; declare -p mine; }; f
--- output
declare -a mine=([0]="a" [1]="b")
### declaring through a local nameref makes a local
v=1; f() { local -n r=v; local r=2; echo $v; }; f; echo $v
--- output
2
1
### a loop sets the target
a=1 b=2; declare -n r; for r in a b; do r+=0; done; echo $a $b
--- output
10 20
### a readonly nameref still writes through
declare -rn r=v; r=1; declare -n r=w; echo $? $v
--- output, error
1 1
### binding through a nameref
declare -n r=v; f() { echo $v; }; r=1 f; echo ${v-unset}
--- output
1
unset
### unset takes a variable before a function
f() { echo ran; }; f=1; unset f; f; unset f; type -t f
--- output, status 1
ran
### unset of every element
a=(1 2); unset 'a[@]'; declare -p a; declare -A h=([@]=1 [k]=2); unset 'h[@]'; declare -p h
--- output
declare -a a=()
declare -A h=([k]="2" )
### unset of a scalar's element
v=1; unset 'v[1]'; echo $?; unset 'v[0]'; echo ${v-unset}
--- output, error
1
unset
### what bash sets is readonly
for n in UID EUID PPID BASH_VERSINFO; do declare $n=1; echo $?; done
--- output, error
1
1
1
1
### FUNCNAME exists only in a function
echo ${FUNCNAME-unset}; f() { echo ${FUNCNAME[@]}; }; f
--- output
unset
f main
### unset cannot take -f with -v
v=1; unset -fv v; echo $? $v
--- output, error
1 1
### -I keeps the outer export in the environment
f() { local -I HOME; unset HOME; printenv HOME; }; f
--- output
/home/user
### local - restores the options
f() { local -; set -u; }; f; echo ${nope-ok} $nope
--- output
ok
### exporting it keeps it
f() { export v; }; v=1 f; declare -p v; w=2 export w; x=3 readonly x; y=4 declare y; declare -p w x y
--- output, status 1, error
declare -x v="1"
declare -x w="2"
declare -rx x="3"
### RANDOM and SECONDS lose their meaning when unset
unset RANDOM SECONDS; RANDOM=x SECONDS=y; echo $RANDOM $SECONDS
--- output
x y
