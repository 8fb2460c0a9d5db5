### test reads up to four words by their number
t() { test "$@"; printf '%s ' $?; }
t; t ''; t -n; t !; t ! ''; t -z ''; t = = =; t ! = x; t '(' '' ')'; t ! -n x; t a -a ''; t a -o ''; t ! a = b; t '(' -z x ')'; t '*' = x; echo
--- output
1 1 0 0 0 0 0 1 1 1 1 0 0 1 1 
### test has precedence and parentheses
t() { [ "$@" ]; printf '%s ' $?; }
t a = a -o a = b -a a = b; t '(' a = a -o a = b ')' -a a = b; t ! a = b -a ! -z x; t 2 -lt 10 -a 2 '>' 10; t -n a -a -n ''; t -d . -a ! -f .; echo
--- output
0 1 0 0 1 0 
### test fails with status 2
t() { [ "$@" 2>/dev/null; printf '%s ' $?; }
t x; t a b ]; t a -eq 1 ]; t 1+1 -eq 2 ]; t a = b c ]; t '(' a = b ]; t '' -eq 0 ]; t ' 1' -eq 1 ]; t 010 -eq 10 ]; t -q x ]; t a b c ]; echo
--- output
2 2 2 2 2 2 2 0 0 2 2 
### read gives the rest to the last name
for line in ' a  b  c d ' 'a' 'a\ b c\\d' 'a b\ '; do printf '%s\n' "$line" | { read x y; printf '<%s><%s>\n' "$x" "$y"; }; done
for line in a:b: a::b a:b:c: ' a : b : ' :a a:b::; do printf '%s\n' "$line" | { IFS=': ' read -r x y; printf '<%s><%s>\n' "$x" "$y"; }; done
--- output
<a><b  c d>
<a><>
<a b><c\d>
<a><b >
<a><b>
<a><:b>
<a><b:c:>
<a><b>
<><a>
<a><b::>
### read joins lines and fails at the end
printf 'a\\\nb\nc\\\nlast' >f
{ read x; read -r y; read z; echo $? $z; read z; echo $? "<$z>"; } <f; printf '%s %s\n' "$x" "$y"
--- output
1 last
1 <>
ab c\
### a program in a read loop leaves the input alone
printf 'a/1\nb/2\n' >f; while read -r p; do basename $p; done <f
--- output
1
2
### getopts walks bundles and values
set -- -ab -cvalue -c next -a -- -b rest
while getopts abc: o; do echo "$o ${OPTARG-unset} $OPTIND"; done; echo "$o $OPTIND"
--- output
a unset 1
b unset 2
c value 3
c next 5
a unset 6
? 7
### getopts reports quietly after a leading colon
while getopts :a: o -x -a; do echo "$o $OPTARG $OPTIND"; done; echo $OPTIND
OPTIND=1; while getopts a: o -x -a; do echo "$o ${OPTARG-unset} $OPTIND"; done
--- output, error
? x 2
: a 3
3
? unset 2
? unset 3
### cd follows links logically
top=$PWD; mkdir -p a/b; ln -s a/b l; show() { echo "${PWD#"$top"} ${OLDPWD#"$top"}"; }
cd l; show; pwd -P | sed 's,.*/a/,a/,'; cd ..; show; cd -P l; show; cd - >/dev/null; show; (cd a); show
cd missing || echo failed; CDPATH=$top/a; cd b >/dev/null; show
--- output, error
/l 
a/b
 /l
/a/b 
 /a/b
 /a/b
failed
/a/b 
### the folder stack rotates
mkdir a b; HOME=$PWD; pushd a; pushd ../b; dirs; pushd; dirs; pushd +2; dirs; popd; dirs; popd +1; dirs; popd || echo empty
--- output, error
~/a ~
~/b ~/a ~
~/b ~/a ~
~/a ~/b ~
~/a ~/b ~
~ ~/a ~/b
~ ~/a ~/b
~/a ~/b
~/a ~/b
~/a
~/a
empty
### printf lays out numbers as C does
printf '%+d|% d|%05d|%.3d|%-05d|%+.0d|%5.3d|%u|%#x|%#o|%#X|%d\n' 1 1 -1 1 1 0 -1 1 255 8 0 "'é"
printf '%f|%e|%g|%G|%#g|%#.0f|%010.2f|%.0f|%-8.1e|\n' 1 1 1e10 1e-10 1 1 -1.5 2.5 1234
--- output
+1| 1|-0001|001|1    |+| -001|1|0xff|010|0|233
1.000000|1.000000e+00|1e+10|1E-10|1.00000|1.|-000001.50|2|1.2e+03 |
### printf uses its format again
printf '%s=%s\n' a b c; printf 'x\n' a; printf '%5s|%-5s|%.2s|%c|%%\101\n' é é éab xy; printf '%b|%3b|%s\n' 'a\tb\0101' x y 'a\cb' c; echo
--- output
a=b
c=
x
   é|é   |é|x|%A
a	bA|  x|y
a
### command passes over a function
ls() { echo function; }; : >f; command ls; command -v ls; command -v missing || echo none; command -v cd if /bin/sh; command -p ls
--- output
f
ls
none
cd
if
/bin/sh
f
### echo decodes only on request
echo 'a\tb'; echo -e 'a\tb\0101\x41' '\c' x; echo; echo -n -E 'a\n'; echo -- -n; echo -nx
--- output
a\tb
a	bAA 
a\n-- -n
-nx
### printf reads constants and writes parameters
printf '%d|' 010 0x10 1+2 abc '' -9223372036854775808; echo $?; printf '%q %q %.3Q %.1f %x\n' 'a b' '' 'a b c' 0x10 -1; printf '%*d|\n' -3 1
printf -v x '%s-' 1 2; printf -v 'b[2]' x; printf 'ab%n\n' n; declare -p x b n; printf -v 1x a; echo $?; printf; echo $?; TZ=UTC printf '%(%F %T)T\n' 86400
--- output, error
8|16|1|0|0|-9223372036854775808|1
a\ b '' a\ b 16.0 ffffffffffffffff
1  |
ab
declare -- x="1-2-"
declare -a b=([2]="x")
declare -- n="2"
2
2
1970-01-02 00:00:00
### read takes arrays, counts and delimiters
read -a w <<<'a b '; IFS=: read -a v <<<'a::b:'; read <<<'  a b  '; read -d , x <<<'a b,c'; read -n2 y <<<éab; read -N3 z <<<$'a\nbc'; read -rd '' n <<<$'1\n2'
declare -p w v REPLY x y z n; read 1x <<<a; echo $?; read -u9 x; echo $?
--- output, error
declare -a w=([0]="a" [1]="b")
declare -a v=([0]="a" [1]="" [2]="b")
declare -- REPLY="  a b  "
declare -- x="a b"
declare -- y="éa"
declare -- z=$'a\nb'
declare -- n=$'1\n2'
1
1
### mapfile fills an array
printf '%s\n' a b c d >f; mapfile <f; mapfile -t -s1 -n2 x <f; y=(1 2 3); readarray -t -O2 -n2 y <f; mapfile -d , z <<<'a,b'; declare -p MAPFILE x y z
mapfile -t -c2 -C echo w <f
--- output
declare -a MAPFILE=([0]=$'a\n' [1]=$'b\n' [2]=$'c\n' [3]=$'d\n')
declare -a x=([0]="b" [1]="c")
declare -a y=([0]="1" [1]="2" [2]="a" [3]="b")
declare -a z=([0]="a," [1]=$'b\n')
1 b
3 d
### type describes each kind of name
f() { a; }; for o in '' -t -p -f; do type $o f if export missing /bin/ls; echo $?; done; command -V f missing; echo $?
--- output, error
f is a function
f () 
{ 
    a
}
if is a shell keyword
export is a shell builtin
/bin/ls is /bin/ls
1
function
keyword
builtin
file
1
/bin/ls
1
if is a shell keyword
export is a shell builtin
/bin/ls is /bin/ls
1
f is a function
f () 
{ 
    a
}
0
### functions have attributes
f() { a; }; g() { b; }; declare -F; declare -F f missing; echo $?; export -f f; declare -ft f; readonly -f f; declare -F; declare -fp f; declare -f f; declare -fx
declare -f +r f; unset -f f; f() { c; }; export -f missing; echo $?; declare -f a=b; echo $?; export -nf f; declare -Fp f; unset g; declare -F
--- output, error
declare -f f
declare -f g
f
1
declare -frtx f
declare -f g
f () 
{ 
    a
}
declare -frtx f
f () 
{ 
    a
}
f () 
{ 
    a
}
declare -frtx f
1
1
declare -frt f
declare -frt f
### an exported function reaches the environment
f() { a; if b; then c; fi; }; g() ( a; b ) >f; h() { a; } >f; export -f f g h; printenv BASH_FUNC_{f,g,h}%%
--- output
() {  a;
 if b; then
 c;
 fi
}
() {  ( a;
 b ) > f
}
() {  a
} > f
### enable -n hides a builtin
enable -n echo; enable -n; type -t echo; enable echo; type -t echo; enable missing
--- output, status 1, error
enable -n echo
file
builtin
### declare -f lays out every statement
f() {
a=1 b="x y" c=(1 "2" [3]=x) d+=2 cmd  'arg'  $x >f 2>&1 <g >>h 3<>i >|j <&- 1>k 0<l 1>&2 >&2 <&3
a && b || ! c | d
{ a; b; } >f
( a; b )
if a; then b; elif c; d; then e; else f; g; fi
while a; b; do c; done <f
until a; do b; done
for x in a b; do c; done
for x; do c; done
for x in; do c; done
case $x in a|b) c; d;; (e) ;; *) f;; esac
case x in esac
g() { a; }
h() ( a )
k() { a; } >f
cat <<E; b
x $y
E
cat <<-'E' | c && d
	x $y
	E
if cat <<"E"; then a; fi
z
E
echo $(a;b  c) `a  b` $((1+  2)) ${x:-a  b} "a\
b" $'a\n'
x=$(if a; then b; fi)
>f
a | { b; c; } | while x; do y; done
a &
b
{ cat <<E
q
E
}
! a
}
declare -f f
--- output
f () 
{ 
    a=1 b="x y" c=(1 "2" [3]=x) d+=2 cmd 'arg' $x > f 2>&1 < g >> h 3<> i >| j 0>&- > k < l 1>&2 1>&2 0<&3;
    a && b || ! c | d;
    { 
        a;
        b
    } > f;
    ( a;
    b );
    if a; then
        b;
    else
        if c;
        d; then
            e;
        else
            f;
            g;
        fi;
    fi;
    while a;
    b; do
        c;
    done < f;
    until a; do
        b;
    done;
    for x in a b;
    do
        c;
    done;
    for x in "$@";
    do
        c;
    done;
    for x in ;
    do
        c;
    done;
    case $x in 
        a | b)
            c;
            d
        ;;
        e)

        ;;
        *)
            f
        ;;
    esac;
    case x in 
    esac;
    function g () 
    { 
        a
    };
    function h () 
    { 
        ( a )
    };
    function k () 
    { 
        a
    } > f;
    cat <<E
x $y
E

    b;
    cat <<-'E' |
x $y
E
  c && d
    if cat <<'E'; then
        a
z
E

    fi
    echo $(a; b c) `a  b` $((1+  2)) ${x:-a  b} "ab" 'a
';
    x=$(if a; then
    b;
fi);
    > f;
    a | { 
        b;
        c
    } | while x; do
        y;
    done;
    a & b;
    { 
        cat <<E
q
E

    }
    ! a
}
### declare -f lays out conditions and arithmetic
f() {
for ((i=0;  i<3; i++ )); do c; done
for ((;;)); do c; done
[[ a = b && ( -n c || ! d ) && e -lt 3 && f =~ x && g < h && a == b && ! ( a && b ) && a != b ]]
[[ (a || b) ]]; [[ a || (b && c) ]]
((  x + 1 ))
case x in a) b;& c) d;; esac
a |& b
a &>f &>>g <<<"x y"
typeset -a x=(1 2) y=3 z a[1]=2
a[1]=2 b=()
function g { a; }
time a
}
declare -f f
--- output
f () 
{ 
    for ((i=0; i<3; i++ ))
    do
        c;
    done;
    for ((1; 1; 1))
    do
        c;
    done;
    [[ a = b && ( -n c || ! -n d ) && e -lt 3 && f =~ x && g < h && a == b && ! ( -n a && -n b ) && a != b ]];
    [[ ( -n a || -n b ) ]];
    [[ -n a || ( -n b && -n c ) ]];
    ((  x + 1 ));
    case x in 
        a)
            b
        ;&
        c)
            d
        ;;
    esac;
    a 2>&1 | b;
    a &> f &>> g <<< "x y";
    typeset -a x=(1 2) y=3 z a[1]=2;
    a[1]=2 b=();
    function g () 
    { 
        a
    };
    time a
}
