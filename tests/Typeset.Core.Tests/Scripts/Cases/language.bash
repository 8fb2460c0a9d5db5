### defaults
s=v e=; echo ${s-a} ${e-b} ${u-c} ${e:-d} ${s:+e} ${u+f} ${u=g} $u "${w:-'q'}" ${w:-'q'} "${w:-"a  b"}" ${w:-a  b} ${w:-~} "${w:-\}}" ${s:-{a}}
--- output
v c d e g g 'q' q a  b a b /home/user } v}
### trimming and replacing
s=a.b.c p='*.'; echo ${s#*.} ${s##$p} "${s##"$p"}" ${s%.*} ${s/./-} ${s//./-} ${s/#a/X} ${s/%c/X} ${s/b/[&]} ${s/b/\&} "${s/b/'q'}" ${s//} ${s/#/X} ${s/%/X} ${u/#/X} ${s////x}
--- output
b.c c a.b.c a.b a-b.c a-b-c X.b.c a.b.X a.[b].c a.&.c a.q.c a.b.c Xa.b.c a.b.cX a.b.c
### changing case
s='ab cd'; a=(xy zw); echo ${s^} ${s^^} ${s^^[ac]} ${s@U} ${s@u} ${a[@]^} ${s~~}; s=AB; echo ${s,} ${s,,} ${s@L}
--- output
Ab cd AB CD Ab Cd AB CD Ab cd Xy Zw AB CD
aB ab ab
### slices
s=abcdef; set -- p q r; echo ${s:2} ${s: -2} ${s:1:2} ${s:1:-1} ${s: -9}. ${s:9}. ${s::2} ${s:1:}. ${@:2} ${@: -1} ${*:1:2} ${#@} ${#1}; echo ${s:4:-3}; echo no
a=(1 2); echo ${a[@]:0:-1}
echo ${a:0:1} ${a[1]:0}
--- output, error
cdef ef bc bcde . . ab . q r r p q 3 1
1 2
### indirection
s=v r=s a=(x y) e='a[1]' all='a[@]'; set -- p; n=1; echo ${!r} ${!e} ${!all} ${!n} ${!#} ${!r:-d} ${!r^} ${!a[@]} ${!a*} "${!al@}"; b='a b'; echo ${!b}
echo ${!u}
z=u; echo ${!z-unset} ${!z:=set} $u
--- output, error
v y x y p p v V 0 1 a all all
unset set set
### transformations
s="it's" a=(1 'b c'); declare -A h=([k]=v); declare -ir n=1; echo ${s@Q} ${a[@]@Q} ${s@A} ${n@A} ${n@a} ${a@a} ${h@a} "${a[@]@A}" "${h[@]@K}" "${a[@]@K}" ${a[@]@k} ${u@Q}. ${a[@]@a}; e='a\tb'; echo "${e@E}" "${a@A}"
--- output
'it'\''s' '1' 'b c' s='it'\''s' declare -ir n='1' ir a A declare -a a=([0]="1" [1]="b c") k "v"  0 "1" 1 "b c" 0 1 1 b c . a a
a	b declare -a a='1'
### field splitting
f() { printf '<%s>' "$@"; echo; }; s=' a  b '; f $s x${s}y "$s" $e "$e" ""$s; IFS=:; s=:a::b:; f $s x${s}y; IFS=': '; s='a : b  c'; f $s; IFS=; f $s; set -- 'p q' '' r; f $* "$*" $@; IFS=:; f $* $@ "$*"; x=$* y=$@; f "$x" "$y"; unset IFS; f $*
--- output
<a><b><x><a><b><y>< a  b ><><><a><b>
<><a><><b><x><a><><b><y>
<a><b><c>
<a : b  c>
<p q><r><p qr><p q><r>
<p q><><r><p q><><r><p q::r>
<p q::r><p q  r>
<p><q><r>
### empty arrays
f() { echo $#; }; a=(); f "${a[@]}"; f "${a[*]}"; f "${a[@]}" ""; f "x${a[@]}"; f "${a[@]:-}"; f "${a[@]+x}"; f "${u[@]}"; f "${a[@]/x/y}"; f ${a[@]+"${a[@]}"}; a=(''); f "${a[@]}" ${a[@]}; f "${a[@]:+x}"; f "$@"; f "${@:-}" "${@+x}"
--- output
0
1
1
1
1
0
0
0
0
1
1
0
1
### arithmetic
echo $((010)) $((0x1f)) $((2#11)) $((64#@)) $((-2**2)) $((1<<2+1)) $((7/2)) $((-7%3)) $((1?2:3)) $((x=3,x++)) $((--1)) $((1--1)) $((x--+ ++x)) $[1+1] $(("1"+2)) $((1?y=2:3)); echo $((1.5))
echo $((1/0))
echo $((09))
((1/0)); echo $?; let 'z = 2' z--; echo $? $z
--- output, error
8 31 3 62 4 8 3 -1 2 3 1 2 8 2 3 2
1
0 1
### arrays in arithmetic
a=(1 2); declare -A h; ((a[1]+=5, a[5]=1, h[k]++, h['x y']=2)); k='a]b'; ((h[$k]=3)); echo ${a[@]} $((a)) $((a[-1])) ${h[k]} ${h[x y]} ${h[$k]}; s=4; echo $((s[0])) $((s[1])); ((a++)); echo ${a[0]}; ((s[2]=1)); declare -p s
--- output
1 7 1 1 1 1 2 3
4 0
2
declare -a s=([0]="4" [2]="1")
### subscripts with spaces and quotes
a[1 + 1]=x; a["3"]=y; i=1; a[i]=z; a[$i+4]=w; a[a[0]]=v; declare -p a; echo ${a[ 2 ]} ${a["1"]} ${a[i++]} $i ${#a[2]} $a[1] ${a[1]:-d} ${a[9]:=n} ${a[9]}
--- output
declare -a a=([0]="v" [1]="z" [2]="x" [3]="y" [5]="w")
x z z 2 1 v[1] z n n
### conditions
[[ abc == a* && ! abc == "a*" && a < b && 1+1 -eq 2 && x ]] && echo a; p='a*'; [[ abc == $p && abc != "$p" && b == @(a|b) ]] && echo b; [[ ab12 =~ ^([a-z]+)([0-9]+)$ ]] && echo ${BASH_REMATCH[@]}; [[ a.c =~ "a.c" && ! abc =~ a"."c ]] && echo c; [[ a =~ b ]]; echo $? ${#BASH_REMATCH[@]}; shopt -s nocasematch; [[ A == a ]] && echo d; declare -n r=p; [[ -R r && -v r && -o braceexpand ]] && echo e
--- output
a
b
ab12 ab 12
c
1 0
d
e
### braces and file names
touch a.c b.c; echo {a,b}{1..2} {1..5..2} {05..7} {a..e..2} {a} {,x} *.c z* '*'.c; p='*.c'; echo $p "$p"; set -f; echo *.c; set +f; shopt -s nullglob extglob
echo z* !(a).c x=~ a:~
--- output
a1 a2 b1 b2 1 3 5 05 06 07 a c e {a} x a.c b.c z* *.c
a.c b.c *.c
*.c
b.c x=/home/user a:~
### functions and scopes
f() { local a=1; g; echo $a $FUNCNAME $#; return 257; }; function g { a=2; echo ${FUNCNAME[@]}; }; f x; echo $? "$a"; h() ( echo sub ); h; return; echo $?
--- output, error
g f main
2 f 1
1 
sub
2
### a failure ends only its line
readonly r=1; r=2; echo same
echo next $?; f() { echo $((1/0)); echo in; }; f; echo after
eval 'r=3; echo e'; echo $?
(r=4; echo s); echo $?
x=$(r=5); echo $?
eval 'if'; echo $?
if
--- output, status 2, error
next 1
1
1
1
2
### pipelines
echo a | read x; echo "[$x]"; false | true; echo ${PIPESTATUS[@]}; shopt -s lastpipe; echo b | read x; echo $x; echo c |& cat; cat <<< "$x y"
--- output
[]
1 0
b
c
b y
### case and loops
for w in a b; do case $w in a) echo 1;& b) echo 2;;& *) echo 3;; esac; done; for ((i=0;i<2;i++)); do echo $i; done; while :; do break 5; done; for x in; do :; done; break; echo $?
--- output, error
1
2
3
2
3
0
1
0
### errexit
set -e; x=$(false; echo in); echo $x; f() { false; echo on; }; f || :; ((0)) || :; let 0; echo no
--- output, status 1
in
on
### a list where none may be
echo a=(1)
echo on
--- output, status 2, error
### keys and braces in an associative list
declare -A h=([a b]=1 ["c"]=$(echo d e) [f]=*); for k in 'a b' c f; do echo "${h[$k]}"; done; v='p q'; declare -A g=($v r); declare -p g; g=([0]=z); echo $g ${#g} ${g[@]:0:1}
--- output
1
d e
*
declare -A g=(["p q"]="r" )
z 1 z
### lengths of missing elements
a=(x yy); echo ${#a[5]} ${#a[-1]} ${#a} ${#u[@]} ${#u}; echo ${#a[-9]}; echo on
s=abc; echo ${#s[@]} ${#s[0]} ${s[1]-u} ${s[-1]}; declare -A h; echo ${#h[@]} ${#h[k]} ${#h}
--- output, error
0 2 1 0 0
1 3 u
0 0 0
### keys of other things
s=x; declare -A h=([k]=v); declare -n r=h; echo ${!s[@]} ${!u[@]}. "${!r[@]}" ${!h[*]}; a=(1 2); IFS=:; echo "${!a[*]}" ${!a[*]}; x=${!a[*]} y=${!a[@]}; echo "$x" "$y"
--- output
0 . k k
0:1 0 1
0:1 0 1
### indirection through a list
v=1 a=(v); echo ${!a[@]-d} ${!a[0]} ${!a}; b=(); echo ${!b[@]-d}
c=(p q); echo ${!c[@]-d}
echo ${!c[@]:1} "${!c[@]@Q}"
--- output, status 1, error
1 1 1
d
### assigning a default to a list
a=(); : ${a[@]:=x}
declare -A h; : ${h[k]:=v} ${h:=z}; echo ${h[k]} ${h[0]}; declare -u u; declare -i n; echo ${u:=a} ${n:=1+1}; : ${1:=x}
echo on
--- output, error
v z
A 2
on
### a slice of a sparse array
a[33]=1 a[66]=2 a[99]=3; echo ${a[@]:15:2} / ${a[@]: -1} / ${a[@]: -34} / ${a[@]:100} / ${a[@]:66:0} / ${a:0}; s=abc; echo ${s[@]:1} ${s[*]:0:1}
--- output
1 2 / 3 / 2 3 / / /
bc a
### the highest index
a[0x7FFFFFFFFFFFFFFF]=x; a[1]=y; echo ${!a[@]} ${a[@]: -1} ${a[@]:2} ${a[-1]}; a[0x7FFFFFFFFFFFFFFE]=z; echo "[${a[@]: -2}][${a[@]: -3}]"
--- output
1 9223372036854775807 x x x
[z x][z x]
### a nameref in front of a command
x=1; declare -n r=x; r=2 eval 'echo $x $r'; echo $x $r; r=3 printenv r x
--- output, status 1
2 2
1 1
3
### an index with side effects
i=0; a[i++]=x a[i++]=y; a[i++]+=z; echo $i ${a[@]}; unset 'a[i-1]'; echo ${a[@]}; a[a[0]=5]=w; declare -p a; b[$(echo 1)]=v; b[`echo 2`]=u; declare -p b
--- output
3 x y z
x y
declare -a a=([0]="5" [1]="y" [5]="w")
declare -a b=([1]="v" [2]="u")
### the value comes before the index
i=0; a[i]=$((i=2)); declare -p a; a[$((i++))]=$((i++)); declare -p a
--- output
declare -a a=([2]="2")
declare -a a=([2]="2" [3]="2")
### a command in front of assignments
a=1 b=$a c=${b}2 printenv c; x=0; x=1 echo $x; FOO=a$(echo b) eval 'echo $FOO'; s=a; s+=b printenv s; echo $s; a=$(exit 3) b=1; echo $?; x=1 $(true); echo $x
--- output
12
0
ab
ab
a
3
1
### an associative array in arithmetic
declare -A h=([0]=7 [k]=2 [5]=9); k=5; echo $((h)) $((h[k])) $((h[$k])) $((h["k"])) $((h['k'])) $((h[z])); ((h[k]=h[$k]*2)); ((h++)); echo ${h[k]} ${h[0]}; (( s = h[k] )); echo $s
--- output
7 2 9 2 2 0
18 8
18
### reading into arrays
read -a a <<< 'x y'; mapfile -t b <<< $'p\nq'; printf -v 'c[2]' %s z; declare -p a b c; sp[3]=1; mapfile -t -O 5 sp <<< w; declare -p sp; read 'a[5]' <<< r; echo ${a[5]}
--- output
declare -a a=([0]="x" [1]="y")
declare -a b=([0]="p" [1]="q")
declare -a c=([2]="z")
declare -a sp=([3]="1" [5]="w")
r
### an empty or odd list
a=([5]=x); a+=(); a+=([-1]=y); declare -p a; a=([-1]=z)
a=("" ''); declare -p a; a=([1]= [2]+=a); declare -p a; a=([a b]=1)
a=(x=1 [1 + 1]=2 '[3]=4' [5]); declare -p a
--- output, error
declare -a a=([5]="y")
declare -a a=([0]="" [1]="")
declare -a a=([1]="" [2]="a")
declare -a a=([0]="x=1" [2]="2" [3]="[3]=4" [4]="[5]")
### substitution of prompts and escapes
a=(x 'y z'); echo "${a[@]@P}" "${a[*]@E}" "${a@Q}" ${a[1]@A}; declare -A h=([k]=v); echo "${h@Q}" "${h[@]@Q}" "${h@A}" "${h[@]@A}" ${h[k]@a} ${u@a}.; e=(); echo "${e@a}" "${e[@]@a}" "${e[@]@A}"; declare -i n; echo "${n@A}" "${n@a}"
--- output
x y z x y z 'x' declare -a a='y z'
 'v' declare -A h declare -A h=([k]="v" ) A .
a declare -a e=()
declare -i n i
### a group may start the else branch
if false; then :; else { echo a; }; echo b; fi
--- output
a
b
