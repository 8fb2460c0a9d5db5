### precedence
print $((1+2*3)) $((1<<2+1)) $((2**3**2)) $((-2**2)) $((1|2^3&4)) $((1<2==1)) $((7%4*2)) $((!0+1)) $((~5)) $((1?2:3?4:5)) $((0||2&&0)) $((1^^1)); setopt cprecedences; print $((1<<2+1)) $((1|2^3&4)) $((-2**2)) $((6&3==2))
--- output
7 5 512 4 3 1 6 2 -6 2 0 0
8 3 4 0
### compound assignment
x=7; print $((x+=1)) $((x-=2)) $((x*=3)) $((x/=4)) $((x%=3)) $((x<<=4)) $((x>>=1)) $((x|=3)) $((x&=6)) $((x^=7)) $((x**=2)) $((x&&=0)) $((x||=5)) $((x^^=1)) ${(t)x}
--- output
8 6 18 4 1 16 8 11 2 5 25 0 1 0 scalar
### short circuits assign nothing
x=0; (( 0 && x++ )); (( 1 || x++ )); (( 1 ? 5 : x++ )); (( 0 && 1/0 )); (( x &&= y++ )); print $x $+y
--- output
0 0
### floats
print $((1.5+1)) $((1/2.)) $((1e3)) $((1e-7)) $((.1+.2)) $((2**.5)) $((2**-1)) $((7.5%2)) $((-7.5%2)) $((1e17)) $((123456789.0*1000)) $((-0.)) $((1.0==1)) $((3.&1)) $((1_0.0_1e0_1))
--- output
2.5 0.5 1000. 9.9999999999999995e-08 0.30000000000000004 1.4142135623730951 0.5 1.5 -1.5 1e+17 123456789000. -0. 1 1 100.09999999999999
### output bases
print $(([#16]255)) $(([##16]255)) $(([#2]-5)) $(([#8]8)) $(([#10]9)) $(([#36]35)) $(([#16]1.5)); setopt cbases; print $(([#16]255)) $(([#8]8)) $(([#16]-1)); setopt octalzeroes; print $(([#8]8)) $(([#8]0))
--- output
16#FF FF -2#101 8#10 9 36#Z 16#1
0xFF 8#10 -0x1
010 00
### an output base given to a parameter
(( [#16] a = 255 )); integer b; (( [#8] b = 9 )); s=; (( [#2] s = 5 )); typeset -p a b s; print $(( [#8] c = 9, d = 10 )) $c $d; v=(1); (( [#16] v[1] = 17 )); print $v
--- output
typeset -i16 a=255
typeset -i b=9
typeset s='2#101'
8#12 8#11 8#12
16#11
### grouping digits
print $(([#_]1234567)) $(([#_2]1234567)) $(([#2_4]255)) $(([#_]1234.56789)) $(([#_]-1000)) $(([#_0]1000)) $(([##16_2]65535)) $(([#_] 1e20))
--- output
1_234_567 1_23_45_67 2#1111_1111 1_234.567_89 -1_000 1000 FF_FF 1e+20
### a number that is too long
print $((99999999999999999999)); print $((0xffffffffffffffff)); print $((9223372036854775808))
--- output, error
-8446744073709551617
1152921504606846975
922337203685477580
### division by zero
(print $((1/0))); (print $((1%0))); (( 1/0 )); print $?; let 1/0; print $?; print $((1./0)) $((-1./0)) $((0./0))
--- output, error
2
1
Inf -Inf NaN
### Inf in sh emulation
emulate sh; inf=3; echo $((inf)) $((nan))
--- output
3 0
### names hold expressions
a='b+1' b='c*2' c=3; print $((a*2)) $(($a*2)) $((a++)) $a; e=; print $((e)) $((u)); s='1 +'; print $((s))
--- output, status 1, error
14 8 7 8
0 0
### recursion through a name
a=a; print $((a))
--- output, status 1, error
### elements in arithmetic
a=(1 2 3); typeset -A h=(k 5); i=1; (( a[i+1] += h[k], h[n]++, a[-1]-- )); print $a $h[n] $((a[a[1]])) $(($a[1]+$#a)) $((a[9])) $((h[z])) $((a[(i)7])); s=123; (( s[2] = 9 )); print $s $((s[1,2]))
--- output
1 7 2 1 1 4 0 0 2
193 19
### keys in arithmetic
typeset -A h; k='a b'; (( h[$k] = 1 )); k='x]'; (( h[\$k] = 2 )); let 'h[$k]++'; typeset -p h
--- output
typeset -A h=( ['a b']=1 ['x]']=3 )
### statuses
(( 0 )); print $?; (( 0.5 )); print $?; (( )); print $?; let 1 0; print $?; let x=1 y=x+1; print $? $y; let; print $?; (( 1 + )); print $?; let '1 +'; print $?
--- output, error
1
0
1
1
0 2
1
2
1
### FORCE_FLOAT
setopt forcefloat; integer i=3; print $((1/2)) $((i/2)) $((3%2)) $((1<<2)) $((0x10)) $((i++)) $i; (( n = 1 )); print ${(t)n}; a=(p q); print $a[2]
--- output
0.5 1.5 1. 4 16. 3. 4
float
q
### assignment gives the stored value
integer i; float f; print $((i=2.5)) $((f=1)) $((i+=.5)) $((s=1.5)) $((i=f=2.5)) $i $f
--- output
2 1. 2.5 1.5 2 2 2.500000000e+00
### special parameters in arithmetic
set -- a b; false; print $((?)) $((#)) $(($#+1)) $((ARGC)) $(($$==$$)); (( ARGC = 1 )); print $?; readonly r=1; (( r++ )); print $?
--- output, error
1 2 3 2 1
2
2
### arithmetic across lines
print $(( 1 +
 2 \
 + 3 )); (( x = 1
)); print $x
--- output
6
1
### parentheses that are not arithmetic
((print a); (print b)); print $((print c) | cat); print $(( (1) + (2) )); ( (print d) )
--- output
a
b
c
3
d
### math functions
add() { (( $1 + $2 )) }; functions -M add 2; print $(( add(1, 2) * 2 )); cube() { (( $1 ** 3 )) }; functions -M c 1 1 cube; print $(( c(1.5) )); (print $(( add(1) )))
--- output, status 1, error
6
3.375
### if in every form
if true; then print a; elif false; then print b; else print c; fi; if [[ a = b ]] { print d } elif (( 1 )) { print e } else { print f }; if (( 1 )) print g; if false; then :; fi; print $?; if { false } { : } else { print h }
--- output
a
e
g
0
h
### loops in every form
for i in 1 2; print $i; for i (3 4) print $i; for i j in a b c; do print $i-$j; done; foreach i (5 6)
print $i
end; for ((i=0;i<2;i++)) { print $i }; repeat 2 print r; i=0; while (( i++ < 2 )) { print w }; until true; do :; done; set -- p; for x; do print $x; done; for x do print $x; done
--- output
1
2
3
4
a-b
c-
5
6
0
1
r
r
w
w
p
p
### break and continue
for i in 1 2 3; do for j in a b; do [[ $j = b ]] && continue 2; [[ $i = 3 ]] && break 2; print $i$j; done; done; f() { break }; for i in 1 2; do f; print no; done; while break; do :; done; print end
--- output
1a
2a
end
### case
for w in a b c ab '' '*'; do case $w in (a) print -n 1 ;& b) print -n 2 ;; c|ab) print -n 3 ;| (a*) print -n 4;; '') print -n 5;; \*) print -n 6;; (x|y)z) ;; *) print -n 7; esac; done; print; case x { x) print braces }; case X in ((x|X)) print group;; esac
--- output
122373456
braces
group
### functions
f() print short; function g h { print $0 $#; return 300 }; function i() { return }; f; g; h a; print $?; false; i; print $?; () { print $0 $1 } x; function { print anon }; j k() { print $0 }; k; l() ( print sub ); l; m() { print $1 } >&2; m e 2>&1
--- output
short
g 0
h 1
300
1
(anon) x
anon
k
sub
e
### always
{ print a; false } always { print b $TRY_BLOCK_ERROR }; print $?; f() { { return 3 } always { print c } }; f; print $?; { : $((1/0)); print no } always { TRY_BLOCK_ERROR=0 }; print on $?; { : $((1/0)) } always { print d }; print no
--- output, status 1, error
a
b 0
1
c
3
on 1
d
### conditions
touch f; mkdir d; [[ -f f && -d d && ! -e z && ( -z '' || -n '' ) ]] && print a; [[ abc = a* && abc != 'a*' && a < b && 2 -gt 1+0 && x ]] && print b; [[ -v HOME && ! -v u && -v path[1] && ! -v path[9] ]] && print c; [[ -o unset && ! -o extendedglob ]] && print d; [[ 12 = <10-20> && a = (a|b) ]] && print e; [[ -o nope ]]; print $?
--- output, error
a
b
c
d
e
3
### regular expressions
[[ 'ab12' =~ '([a-z]+)([[:digit:]]+)$' ]] && print $MATCH $match $MBEGIN $MEND $mbegin; [[ a =~ b ]]; print $?; [[ ab =~ ^(a|b)+$ ]] && print yes; setopt bashrematch; [[ ab =~ (a)b ]] && print $BASH_REMATCH
--- output
ab12 ab 12 1 4 1 3
1
yes
ab a
### pipelines
print a | read x; print $x; print b | { cat; y=1 } | cat; print $+y; true | false | true; print $pipestatus $?; setopt pipefail; false | true; print $?; ! true; print $?; { print o; print e >&2 } |& cat
--- output
a
b
0
0 1 0 0
1
1
o
e
### redirections
print a > f; print b >> f; cat < f; { print c >&2 } 2> g; cat g; print d &> h; cat h; print e > i > j; cat i j; cat <<< here; exec 3> k; print l >&3; exec 3>&-; cat k; cat < z; print $?; setopt noclobber; print m > f; print n >| f; cat f; > o < f; cat o
--- output, error
a
b
c
d
e
e
here
l
1
n
n
### here-documents
x=1; cat <<A; cat <<'B'; cat <<-C
$x \$x "q" $(print s)
A
$x \$x
B
	tabbed
	C
f() { cat <<D
in $1
D
}; f g; print $(cat <<E
sub
E
)
--- output
1 $x "q" s
$x \$x
tabbed
in g
sub
### subshells change nothing
x=1 a=(1); f() { print old }; typeset -A h; (x=2; a+=(2); h[k]=v; f() { print new }; setopt extendedglob; cd /; set -- z; y=1; unset HOME; exit 3); print $? $x $a $#h $# $+y $HOME; f; [[ $PWD != / && ! -o extendedglob ]] && print same
--- output
3 1 1 0 0 0 /home/user
old
same
### assignments in front of a command
x=0; f() { print $x; x=5 }; x=1 f; print $x; x=2 printenv x; x=3 eval 'print $x'; print $x; x=4 y=$x printenv y; x=5 :; print $x; IFS=: read a b <<< p:q; print $b; x=6 $u; print $x
--- output
1
0
2
3
0
4
0
q
6
### ERR_EXIT
set -e; false || true; if false; then :; fi; ! true; false && true; f() { false; print in }; f && print out; (false; print no) || print sub; false; print no
--- output, status 1
in
out
no
### ERR_RETURN
f() { setopt localoptions errreturn; false; print no }; f; print $?
--- output
1
### eval and source
eval 'print a;' print b; eval; print $?; eval '('; print $?; print 'print $0 $# $1; return 4; print no' > s; . ./s x; print $?; source s; . ./none; print $?; f() { eval return 5; print no }; f; print $?
--- output, error
a
b
0
1
./s 1 x
4
s 0
127
5
### set and shift
set -- a b c; shift; print $@; shift -p; print $@; shift 2; print $?; a=(1 2 3); shift 2 a; print $a; set -A a x y; set +A a z; print $a; set -s c a b; print $@; set -A e; print ${(t)e}; set --; print $#; set -o extendedglob +o unset -f; print $-
--- output, error
b c
b
1
3
z y
a b c
array
0
569Xfu
### where errors are
f() {
 : 
 typeset -p u 
 nope; }
f 2>&1
eval 'nope' 2>&1
print '\nnope' > s; . ./s 2>&1
(: ${u?why}) 2>&1; { cat < z } 2>&1
--- output, status 1
f:typeset:2: no such variable: u
f:3: command not found: nope
(eval):1: command not found: nope
./s:2: command not found: nope
S:8: u: why
S:8: no such file or directory: z
### a parse error stops the script there
print a
if true; then
print b; fi fi
print c
--- output, status 1, error
a
### comments and braces as words
print a#b # c
{print d}; { print e }; print f} {g; f() {print h}; f; x=}; print $x
--- output, status 1, error
a#b
### tracing
PS4='+%N:%i> '; f() { : $1 }; { set -x; a=1 b=(1 'x y'); f 'p q'; typeset z=1 y=(1); set +x } 2>&1
--- output
+S:1> a=1 b=( 1 'x y' ) 
+S:1> f 'p q'
+f:0> : 'p q'
+S:1> typeset z=1 y=( 1 )
+S:1> set +x
### the call stack
f() { g }; g() { print $funcstack; eval 'print $zsh_eval_context' }; f; print ${(%):-%N} | wc -l; (print $ZSH_SUBSHELL)
--- output
g f
toplevel shfunc shfunc eval
1
1
### element assignment
a=(1 2 3); a[5]=x; a[2]=(); a[1,0]=(p q); a[-1]+=y; a[1]+=(r); typeset -p a; u[2]=v; typeset -p u; s=abc; s[2]=; s[9]=z; s[1,0]=_; print $s; 2=b; print $# $2; 1+=x; print $1; a[$(print 1)]=k; a[(r)q]=Q; print $a
--- output
typeset -a a=( p r q 1 3 '' xy )
typeset -a u=( '' v )
_acz
2 b
x
k r Q 1 3 xy
### keyed lists
a=([3]=c d [1]=a [1]+=x); typeset -p a; a+=([2]=b e); typeset -p a; i=2; a=([i+1]=~ [$i]="x y" '[1]=no'); typeset -p a; typeset -A h=([k]=v [k]+=w ['a b']=); typeset -p h; a=([0]=x)
--- output, status 1, error
typeset -a a=( ax '' c d )
typeset -a a=( ax b e d )
typeset -a a=( '' 'x y' '[1]=no' )
typeset -A h=( ['a b']='' [k]=vw )
### appending across types
s=a; s+=b; s+=(c); a=(1); a+=2; integer i=1; i+=2*3; float -F1 f=1; f+=1; u+=x; v+=(y); typeset -p s a i f u v; typeset -A h; h+=(k v); h[k]+=w; typeset -p h; h+=(odd)
--- output, status 1, error
typeset -a s=( ab c )
typeset -a a=( 1 2 )
typeset -i i=7
typeset -F f=2.0
typeset u=x
typeset -a v=( y )
typeset -A h=( [k]=vw )
### declarations with expanded names
n=x; typeset $n=(1 2) ${n}y=$(print a b) "q=$n" z{1,2}=v; typeset -p x xy q z1 z2; a=(1 2 3); typeset a[2,3]=(p) a[1]=(); typeset -p a; typeset -A h; k='a b'; typeset h[$k]=1; typeset -p h
--- output, status 1, error
### the status of an assignment
x=$(false); print $?; x=$(false) y=1; print $?; x=$(exit 2) y=$?; print $y; false; x=1; print $?; a=($(exit 3)); print $?; false; x=$?; print $x; false; $u; print $?; $(exit 4); print $?
--- output
1
1
2
0
3
1
0
4
### GLOB_ASSIGN
touch a1 a2; setopt globassign; x=a*; y=*1; z='a*'; typeset -p x y z; w=q*
--- output, status 1, error
typeset -a x=( a1 a2 )
typeset y=a1
typeset z='a*'
### hash tells whether a program exists
hash ls && print a; hash nonesuch; print $?; hash -r
--- output, error
a
1
### a group may start the else branch
if false; then :; else { echo a; }; echo b; fi
--- output
a
b
