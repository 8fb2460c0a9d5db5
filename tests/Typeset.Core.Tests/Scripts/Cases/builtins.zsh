### test reads up to four words by their number
t() { test "$@"; printf '%s ' $?; }
t; t ''; t -n; t !; t ! ''; t -z ''; t = = =; t ! = x; t '(' '' ')'; t ! -n x; t a -a ''; t a -o ''; t ! a = b; t '(' -z x ')'; t '*' = x; echo
--- output
1 1 0 0 0 0 0 1 1 1 1 0 0 1 1 
### test has precedence and parentheses
t() { [ "$@" ]; printf '%s ' $?; }
t a = a -o a = b -a a = b; t '(' a = a -o a = b ')' -a a = b; t ! a = b -a ! -z x; t 2 -lt 10 -a 2 -ge 10; t -n a -a -n ''; t -d . -a ! -f .; echo
--- output
0 1 0 1 1 0 
### test fails with status 2
t() { [ "$@" 2>/dev/null; printf '%s ' $?; }
t x; t a b ]; t a -eq 1 ]; t 1+1 -eq 2 ]; t a = b c ]; t '(' a = b ]; t '' -eq 0 ]; t ' 1' -eq 1 ]; t 010 -eq 10 ]; t -q x ]; t a b c ]; echo
--- output
2 2 2 2 2 2 0 0 0 2 2 
### read gives the rest to the last name
for line in ' a  b  c d ' 'a' 'a\ b c\\d' 'a b\ '; do printf '%s\n' "$line" | { read x y; printf '<%s><%s>\n' "$x" "$y"; }; done
for line in a:b: a::b a:b:c: ' a : b : ' :a a:b::; do printf '%s\n' "$line" | { IFS=': ' read -r x y; printf '<%s><%s>\n' "$x" "$y"; }; done
--- output
<a><b  c d>
<a><>
<a b><c\d>
<a><b>
<a><b:>
<a><:b>
<a><b:c:>
<a><b :>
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
a  1
b  1
c value 3
c next 5
a  5
a 7
### getopts reports quietly after a leading colon
while getopts :a: o -x -a; do echo "$o $OPTARG $OPTIND"; done; echo $OPTIND
OPTIND=1; while getopts a: o -x -a; do echo "$o ${OPTARG-unset} $OPTIND"; done
--- output, error
? x 1
: a 2
3
?  1
?  2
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
~/b ~/a ~
~/a ~/b ~
~ ~/a ~/b
~/a ~/b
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
    é|é    |éa|x|%A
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
### echo takes only whole option words
echo -n a; echo - -n; echo -- a; echo -nx a; echo -E 'a\n'; echo -Ee 'a\tb'; echo 'a\cb' c; echo; setopt bsdecho; echo 'a\tb'; echo -e 'a\tb'
--- output
a-n
-- a
-nx a
a\n
a	b
a
a\tb
a	b
### print joins, sorts and selects
print -l a b; print -ln a b; print; print -N a b | tr '\0' 0; print; print -o b A a; print -oi b A a; print -O b a c; print -m 'a*' ab b ac
print -R -n 'a\n' -e; print -R -e 'a\tb'; print -R -x; print - -a; print -1; print -r -- '\t'; print -f '%s-' a b; print -D $HOME/x; print -u2 x
--- output, error
a
b
a
b
a0b0
A a b
A a b
c b a
ab ac
a\n -ea	b
-x
-a
-1
\t
a-b-~/x
### print lays out columns and tabs
print -C2 a bbb c d e; print -aC2 a bbb c d e; print -C3 a b; COLUMNS=12; print -c aa b c d e f; print -x4 '\ta\tb'; print -X4 'a\tb'
--- output
a    d
bbb  e
c
a  bbb
c  d
e  
a  b
aa  c   e
b   d   f
    a	b
a   b
### print and printf write to parameters
print -v x a b; print -lv y a b; a=(); printf -v a '%s-' 1 2; printf -v 'b[2]' x; printf -v c '%s-' 1 2; printf 'ab%n\n' n; typeset -p x y a b c n
--- output
ab
typeset x='a b'
typeset y=$'a\nb\n'
typeset -a a=( 1- 2- )
typeset -a b=( '' x )
typeset c=1-2-
typeset -i n=2
### print names a bad option
print -q || print -u9 a || print -C0 a || print -m || print -e a || print failed
--- output, error
failed
### printf does arithmetic and picks arguments
x=3; printf '%d %d %d %.1f\n' x+1 010 1.9 x/2.; printf '%2$s %1$s\n' a b c d; printf '%*d|%.*s\n' 3 1 1 abc; printf '%2$*1$d\n' 4 2; printf '%q|%6q|%x\n' 'a b' "'" -1
printf '%d\n' '1 2' 3; echo $?; printf 'a%z\n' a; echo $?; printf '%3$s' a; echo $?; printf -x; echo
--- output, error
4 10 1 1.5
b a
d c
  1|a
   2
a\ b|    \'|ffffffffffffffff
0
3
1
a1
1
-x
### read fills arrays and takes options
for line in 'a b' 'a b ' '' ' '; do read -A w <<<$line; typeset -p w; done; IFS=: read -A <<<'a::b:'; typeset -p reply
read <<<'  a b  '; typeset -p REPLY; read -d , 'x?prompt' <<<'a b,c'; read -u0 -k2 k <<<éab; read -e y <<<shown; read -u3 z 3<<<three; typeset -p x k z
--- output
typeset -a w=( a b )
typeset -a w=( a b '' )
typeset -a w=( '' )
typeset -a w=( '' )
typeset -a reply=( a '' b '' )
typeset REPLY='a b'
shown
typeset x='a b'
typeset k=éa
typeset z=three
### getopts starts again in each function
f() { while getopts a o; do echo $o $OPTIND; done; }; f -a +a; f -a; echo $OPTIND
--- output
a 1
+a 2
a 1
1
### cd replaces part of the path
mkdir -p one/x two/x; cd one/x; cd one two; echo ${PWD:h:t}; cd nothing else || echo failed
--- output, error
two
failed
### cd uses the stack and calls its hooks
mkdir a b; HOME=$PWD; pushd a; pushd ../b; cd +1; dirs; setopt autopushd; chpwd() { echo hook; }; cd ../b; cd -q; dirs
--- output
~/a ~
hook
~ ~/b ~/a ~
### a function file that does not parse fails only the call
mkdir fn; fpath=(fn); echo if >fn/bad; echo 'k() { echo k $1; }' >fn/k; autoload bad; bad; echo $?; autoload -k +X k; functions k; k 1
--- output, error
1
k () {
	k () {
		echo k $1
	}
	k "$@"
}
k 1
### whence describes each kind of name
f() { a; }; autoload -Uz lazy
for c in whence 'whence -w' which 'whence -p' 'whence -f'; do $=c f lazy if echo missing /bin/ls; echo $?; done
type lazy if echo missing; where typeset; command -V typeset; whence -m 'la?y'; whence -w missing
--- output, status 1
f
lazy
if
echo
/bin/ls
1
f: function
lazy: function
if: reserved
echo: builtin
missing: none
/bin/ls: command
1
f () {
	a
}
lazy () {
	# undefined
	builtin autoload -XUz
}
if: shell reserved word
echo: shell built-in command
missing not found
/bin/ls
1
/usr/bin/echo
/bin/ls
1
f () {
	a
}
lazy () {
	# undefined
	builtin autoload -XUz
}
if
echo
/bin/ls
1
lazy is an autoload shell function
if is a reserved word
echo is a shell builtin
missing not found
typeset: shell reserved word
typeset: shell built-in command
typeset is a reserved word
lazy
missing: none
### functions are listed by their marks
f() { a; }; g() { b; }; autoload -Uz lazy; autoload -kt other
functions +; typeset +f f; functions -u; typeset -f -U +; functions -t f; functions +t; functions -x2 f; functions +t f; functions -m '[fg]'
typeset -f missing || typeset -fx f || functions +u || echo failed; functions -c f h; unfunction -m '[fg]'; typeset -f h; unfunction f; echo $?
print -r -- "$functions[h]" "$functions[lazy]"
--- output, error
f
g
lazy
other
f
lazy () {
	# undefined
	builtin autoload -XUz
}
other () {
	# undefined
	# traced
	builtin autoload -Xtk
}
lazy
f
other
f () {
  # traced
  a
}
f () {
	a
}
g () {
	b
}
failed
h () {
	a
}
1
	a builtin autoload -XU
### typeset -f drops assignments
f() { a; }; typeset -f x=1; builtin typeset -f x=1; echo $? ${x-unset}; typeset +fm 'f*'
--- output
f () {
	a
}
1 unset
f
### autoload reads each style of file
mkdir fn; fpath=($PWD/fn); echo 'echo body $1' >fn/plain; echo 'whole() { echo whole $1; }' >fn/whole; echo 'echo once; ksh() { echo ksh $1; }' >fn/ksh
autoload plain whole missing; typeset -fuk ksh; plain 1; whole 2; ksh 3; ksh 4; missing; echo $?; functions plain whole ksh
unfunction plain; autoload +X plain; functions plain; plain() { autoload -X; }; plain 5; unfunction plain; fpath=(); autoload $PWD/fn/plain; plain 6
--- output, error
body 1
whole 2
once
ksh 3
ksh 4
1
plain () {
	echo body $1
}
whole () {
	echo whole $1
}
ksh () {
	echo ksh $1
}
plain () {
	echo body $1
}
body 5
body 6
### a function can serve arithmetic
sum() { (( $1 + ${2:-1} )); }; functions -M add 1 2 sum; functions -M sum; functions -M one 1; functions -M many 1 -1 sum; functions -M
echo $(( add(1, 2.5) * 2 )) $(( 1 + add(sum(1, 1)) )) $(( [#16] add(15) )); (functions +M add); echo $(( add(1) )); (echo $(( add() ))); (echo $(( one(1) )))
functions +M add; functions -M 1x || echo failed; echo $(( add(1) ))
--- output, status 1, error
functions -M many 1 -1 sum
functions -M one 1
functions -M sum
functions -M add 1 2 sum
7. 4 16#10
2
failed
### disable hides builtins, words and functions
f() { echo f; }; disable -f f; f; disable -f; enable -f f; f; disable -r typeset; whence -w typeset; disable -r; enable -r typeset
(disable echo; disable; whence -w echo); whence -w echo; disable missing
--- output, status 1, error
f () {
	echo f
}
f
typeset: builtin
typeset
echo
echo: command
echo: builtin
### typeset -f lays out every statement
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
b
{ cat <<E
q
E
}
! a
}
typeset -f f
--- output
f () {
	a=1 b="x y" c=(1 "2" [3]=x) d+=2 cmd 'arg' $x > f 2>&1 < g >> h 3<> i >| j <&- > k < l >&2 >&2 <&3
	a && b || ! c | d
	{
		a
		b
	} > f
	(
		a
		b
	)
	if a
	then
		b
	elif c
		d
	then
		e
	else
		f
		g
	fi
	while a
		b
	do
		c
	done < f
	until a
	do
		b
	done
	for x in a b
	do
		c
	done
	for x
	do
		c
	done
	for x in 
	do
		c
	done
	case $x in
		(a | b) c
			d ;;
		(e)  ;;
		(*) f ;;
	esac
	case x in
	esac
	g () {
		a
	}
	h () {
		(
			a
		)
	}
	k () {
		a
	} > f
	cat <<E
x $y
E
	b
	cat <<'E' | c && d
x $y
E
	if cat <<"E"
z
E
	then
		a
	fi
	echo $(a;b  c) `a  b` $((1+  2)) ${x:-a  b} "ab" $'a\n'
	x=$(if a; then b; fi) 
	 > f
	a | {
		b
		c
	} | while x
	do
		y
	done
	b
	{
		cat <<E
q
E
	}
	! a
}
### typeset -f lays out conditions and arithmetic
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
typeset -f f
--- output
f () {
	for ((i=0; i<3; i++ )) do
		c
	done
	for ((; ; )) do
		c
	done
	[[ a = b && ( -n c || ! -n d ) && e -lt 3 && f =~ x && g < h && a == b && ! ( -n a && -n b ) && a != b ]]
	[[ -n a || -n b ]]
	[[ -n a || ( -n b && -n c ) ]]
	((  x + 1 ))
	case x in
		(a) b ;&
		(c) d ;;
	esac
	a 2>&1 | b
	a &> f &>> g <<< "x y"
	typeset -a x=(1 2) y=3 z a[1]=2 
	a[1]=2 b=() 
	g () {
		a
	}
	time a
}
### typeset -f writes short forms in full
f() {
{ a } always { b }
repeat 3 a
for a b (x y) c
() { a } x y
function { a }
function g h { a }
e() {}
i() a
case x { a) b;| c) d }
if [[ a ]] { b } else { c }
foreach x (a b)
c
end
{ }
( )
a >!f >>!g >&f >>&f
if a; then; else; fi
while a; do; done
noglob a; nocorrect b
}
'a b'() { :; } >f 2>g
e() { }
o() ( a )
functions
--- output
'a b' () {
	:
} > f 2> g
e () {
	
}
f () {
	{
		a
	} always {
		b
	}
	repeat 3
	do
		a
	done
	for a b in x y
	do
		c
	done
	() {
		a
	} x y
	() {
		a
	}
	g h () {
		a
	}
	e () {
		
	}
	i () {
		a
	}
	case x in
		(a) b ;|
		(c) d ;;
	esac
	if [[ -n a ]]
	then
		b
	else
		c
	fi
	for x in a b
	do
		c
	done
	{
		
	}
	(
		
	)
	a >| f >>| g >&f &>> f
	if a
	then
		
	else
		
	fi
	while a
	do
		
	done
	noglob a
	b
}
o () {
	(
		a
	)
}
