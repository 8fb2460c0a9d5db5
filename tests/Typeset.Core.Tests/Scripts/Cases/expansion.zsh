### defaults for unset and empty
s=v e=; print -r - ${s-a} ${e-b} ${u-c} / ${s:-a} ${e:-b} ${u:-c} / ${s+a} ${e+b} ${u+c} / ${s:+a} ${e:+b} ${u:+c}
--- output
v c / v b c / a b / a
### assigning defaults
e=; print ${u=one} ${e=two}. ${e:=three} ${e::=four} $u $e
--- output
one . three four one four
### a required parameter ends the script
e=; (print ${e?}x; print ${e:?is empty}; print no); print $?; f() { : ${u?}; }; f; print no
--- output, status 1, error
x
1
### existence
a=(x); typeset -A h=(k v); s=; print $+a $+s $+u ${+h[k]} ${+h[z]} ${+a[2]} $+1 $+0 ${+a[-1]} ${+a[-2]}
--- output
1 1 0 1 0 0 0 1 1 0
### replacing
s='one ring two rings'; print ${s/r*g/X} / ${s//ring/X} / ${s/#one/X} / ${s/%s/X} / ${s:/one*/X} / ${s/ring} / ${(S)s/r*g/X} / ${(S)s//r*g/X}
--- output
one Xs / one X two Xs / X ring two rings / one ring two ringX / X / one  two rings / one X two rings / one X two Xs
### replacing in arrays
a=(cat cot dog); print ${a/c?t/X} / ${a/#/-} / ${a/%/.c} / ${a:/dog/X} / "${a/t c/X}" / ${a//[aeiou]}
--- output
X X dog / -cat -cot -dog / cat.c cot.c dog.c / cat cot X / caXot dog / ct ct dg
### an anchor that is quoted
s='#a%'; print ${s/\#a/X} ${s/'#'/X} ${s/a\%/X}; p='#a'; print ${s/$p/X} ${s/${~p}/X}
--- output
X% Xa% #X
X% X%
### backreferences
setopt extendedglob; s='key=value'; print ${s/(#b)(*)=(*)/$match[2]=$match[1]} $mbegin $mend; print ${s//(#m)[aeiou]/${(U)MATCH}} $MBEGIN $MEND
--- output
value=key 1 5 3 9
kEy=vAlUE 9 9
### backreferences in trims and filters
setopt extendedglob; a=(ab cd); print ${a#(#b)(?)} $match; print ${(M)a:#(#b)a(*)} $match; s=abc; print ${s%(#m)?} $MATCH
--- output
b d c
ab b
ab c
### start and end assertions
setopt extendedglob; s='a/b/a'; print ${s//(#s)a/X} ${s//a(#e)/X} ${s//((#s)|\/)a(\/|(#e))/X} ${s//(#e)/X} ${s/(#e)/X} ${s//(#s)/X}
--- output
X/b/a a/b/X XbX a/b/aX a/b/aX Xa/b/a
### extended patterns by flag
s=aabbb; print ${(*)s##a#} ${s##a#} ${(*)s/b##/X}
--- output
bbb aabbb aaX
### the match flags
s='where were we'; print ${(M)s#*e} / ${(R)s#*e} / ${(BEN)s%w*} / ${(SMI:2:)s#w??} / ${(SBI:3:)s##w*} / ${(SI:2:)s%%w*e}
--- output
whe / re were we / 12 14 2 / wer / 12 / where 
### every match by index
s='which switch is it'; for i in 1 2 3 4; do print -r - "${(SI:$i:)s#w*h}|${(SI:i:)s##w*h}|${(SI:i:)s%w*h}|${(SI:i:)s%%w*h}"; done
--- output
ich switch is it| is it|which s is it|which s is it
which s is it|which s is it|ich switch is it| is it
which switch is it|which switch is it|which s is it|which s is it
which switch is it|which switch is it|which s is it|which s is it
### substring search from both ends
s=abcbd; print ${(S)s#b*} ${(S)s##b*} ${(S)s%b*} ${(S)s%%b*} ${(S)s#*} ${(S)s##*}. ${(S)s%%*} ${(S)s%?} ${(S)s#x}
--- output
acbd a abcd abc abcbd . abcbd abcb abcbd
### trims with an empty or a full match
s=pw; print ${s%%*}. ${s##*}. ${s#*} ${s%*} ${s%%?} ${s%pw}. ${(M)s%*}. ${(M)s%%*}
--- output
. . pw pw p . . pw
### filters
a=(a1 b2 a3 ''); print -l ${a:#a*} / "${(@)a:#a*}" / ${(M)a:#*2} / ${#a:#} "${a:#a*}"; s=abc; print ${s:#a*}. ${(M)s:#a*}
--- output
b2
/
b2

/
b2
/
3

. abc
### set operations
a=(1 2 3 '') b=(2 4) s=2; print ${a:|b} / ${a:*b} / ${s:|b}. ${s:*b} / ${a:|u} / ${a:*u}. "${a:|b}" ${a:*s}.
--- output
1 3 / 2 / . 2 / 1 2 3 / . 1 2 3  .
### zipping with nothing
a=(1 2) e=(); print ${a:^u} / ${a:^^u} / ${u:^a} / ${u:^^a} / ${e:^^a} / ${a:^e}.
--- output
1 2 / 1 2 / / / 1 2 / .
### zipping an associative array
a=(1); typeset -A h=(k v); print ${a:^h} ${h:^a}
--- output
1 v v 1
### lengths
a=(one three) s='a b  c'; print $#a ${#a[2]} ${(c)#a} ${(w)#s} ${(W)#s} ${(ws: :)#s} ${(Ws: :)#s} ${#u} ${(w)#a} ${(cj:--:)#a} ${#${s}} ${#:-abc} ${#${a}} ${(m)#:-日本}
--- output
2 5 9 3 4 3 4 0 2 10 6 3 2 4
### case flags
s='mIxed-up wORDS 2nd'; print ${(U)s} / ${(L)s} / ${(C)s} / $s:u / $s:l
--- output
MIXED-UP WORDS 2ND / mixed-up words 2nd / Mixed-Up Words 2nd / MIXED-UP WORDS 2ND / mixed-up words 2nd
### sorting
a=(b A c B a10 a9); print ${(o)a} / ${(O)a} / ${(oi)a} / ${(Oi)a} / ${(n)a} / ${(ni)a} / ${(Oa)a} / ${(oa)a}
--- output
A B a10 a9 b c / c b a9 a10 B A / A a10 a9 b B c / c b B a9 a10 A / A B a9 a10 b c / A a9 a10 b B c / a9 a10 B c A b / b A c B a10 a9
### numeric sorting with zeros
a=(x01 x1 x001 x10 x02 1 01); print ${(n)a}; a=(-3 2 -10 0); print ${(-)a} ${(n)a}
--- output
01 1 x001 x01 x1 x02 x10
-10 -3 0 2 -3 -10 0 2
### sorting under NUMERIC_GLOB_SORT
a=(10 9); setopt numericglobsort; print ${(o)a}
--- output
10 9
### unique words
a=(b a b '' c a ''); print -l "${(@u)a}" / ${(uo)a}
--- output
b
a

c
/
a
b
c
### joining
a=(a b '' c); print ${(j:-:)a} ${(j::)a} "${(F)a}" ${(pj:\t:)a} ${(j:-:)${a}} "${(@j:-:)a}"; IFS=,; print "$a" "${a[*]}"; s=$a; print $s; s=${a[@]}; print $s; s="${a[@]}"; print $s
--- output
a-b--c abc a
b

c a	b		c a-b-c a-b--c
a,b,,c a,b,,c
a,b,,c
a,b,,c
a,b,,c
### splitting
s=a,b,,c; print -l ${(s:,:)s} / "${(s:,:)s}" / "${(@s:,:)s}" / ${(s:,,:)s} / ${(@s:,:)s}; print -l ${(0):-$'x\0y'} ${(ps:\n:):-$'p\nq'}
--- output
a
b
c
/
a
b
c
/
a
b

c
/
a,b
c
/
a
b
c
x
y
p
q
### splitting in an assignment
s='a,b c'; x=${(s:,:)s}; y=${=s}; z=${(f)s}; w=${(z)s}; v=${${(s:,:)s}[2]}; t=${(oj:-:)${(s:,:)s}}; typeset -p x y z w v t
--- output
typeset x='a,b c'
typeset y='a,b c'
typeset z='a,b c'
typeset w='a,b c'
typeset v='b c'
typeset t='a-b c'
### sorting in an assignment
a=(c a b a); x=${(o)a}; y=${(u)a}; z=${(q)a}; w=${(oj:,:)a}; v=${(l:2:)a}; t=${a:t}; r=${a#?}; q=${(@o)a}; typeset -p x y z w v t r q
--- output
typeset x='c a b a'
typeset y='c a b a'
typeset z='c\ a\ b\ a'
typeset w=c,a,b,a
typeset v=' a'
typeset t='c a b a'
typeset r='   '
typeset q='c a b a'
### splitting by IFS
IFS=': '; s=' a : b::c: '; printf '<%s>' ${=s}; print; printf '<%s>' x${=s}y; print; printf '<%s>' "${=s}"; print; printf '<%s>' $(print -r - $s); print
--- output
<a><b><><c><>
<x><a><b><><c><y>
<><a><b><><c><>
<a><b><><c><>
### splitting an array
a=('a b' '' c); printf '<%s>' ${=a} / "${=a}" / "${=a[@]}" / ${(s: :)a}; setopt shwordsplit; printf '<%s>' $a / ${==a}; print
--- output
<a><b><c></><a><b><c></><a><b><c></><a><b><c><a><b><c></><a b><c>
### SH_WORD_SPLIT and empty arguments
setopt shwordsplit; set -- 'a b' '' c; for IFS in ' ' : ''; do printf '<%s>' $* / $@ / "$*" / "$@" / x$*y; print; done
--- output
<a><b><c></><a><b><c></><a b  c></><a b><><c></><xa><b><cy>
<a b><><c></><a b><><c></><a b::c></><a b><><c></><xa b><><cy>
<a b><c></><a b><c></><a bc></><a b><><c></><xa b><cy>
### SH_WORD_SPLIT with an unset IFS
setopt shwordsplit; unset IFS; set -- 'a b' c; printf '<%s>' $* "$*" ${*#a} ${1+$@}; print
--- output
<a><b><c><a b c><b><c><a><b><c>
### SH_WORD_SPLIT within nesting
setopt shwordsplit; s='a b'; a=(1 '2 3'); printf '<%s>' ${#${s}} ${${s}[1]} ${(j:-:)s} ${(j:-:)a} ${(j: :)a} "${(@)${s}}" ${u:-"$s" $s} ${(@)a} ${(o)s} ${(q)s} ${(U)u:-"x y" z}; print
--- output
<2><a><a><b><1-2><3><1><2><3><a b><a b><a><b><1><2><3><a><b><a><b><X Y><Z>
### distributing
a=(1 2) b=(x y) e=(); print ${^a}${^b} / p${^e}q / "${^a}-" / "${(@)^a}-" / ${^a}$b / $b${^a}; setopt rcexpandparam; print $a. ${^^a}. -$e-
--- output
1x 1y 2x 2y / / 1 2- / 1- 2- / 1x 2x y / x y1 y2
1. 2. 1 2.
### distributing over braces
a=(1 2); print ${^a}{x,y} {x,y}${^a} {$a,z}
--- output
1x 1y 2x 2y x1 y1 x2 y2 {1 2,z}
### quoting arrays
a=('a b' '' c); print -r - ${(q)a} / "${(q)a}" / "${(@qq)a}" / ${(j: :)${(qq)a}} / ${a:q}
--- output
a\ b '' c / a\ b\ \ c / 'a b' '' 'c' / 'a b' '' 'c' / a\ b c
### unquoting
s="'a b'\\ c\"d\""; print -r - ${(Q)s} $s:Q; s="'open"; print -r - ${(Q)s}; print -r - ${(QX)s}
--- output, status 1, error
a b cd a b cd
'open
### too many quotes
s=a; print ${(qqqqq)s}
--- output, status 1, error
### mixed quoting flags are refused
s=a; (print ${(qb)s}); (print ${(bb)s}); (print ${(qq-)s}); (print ${(q-q)s}); print ${(Qq)s}
--- output, error
a
### shell words
s='a "b c" $(d e) f|g; (( 1 + 2 )) # h'; print -rl - ${(z)s}; print -rl - ${(Z:c:)s} ${(Z:C:)s} ${(Q)${(z)s}[2]}; print -rl - ${(Z:n:):-$'a\nb'} ${(z):-$'a\nb'}
--- output
a
"b c"
$(d e)
f
|
g
;
(( 1 + 2 ))
#
h
a
"b c"
$(d e)
f
|
g
;
(( 1 + 2 ))
# h
a
"b c"
$(d e)
f
|
g
;
(( 1 + 2 ))
b c
a
b
a
;
b
### a bad option to Z
s=a; print ${(Z:x:)s}
--- output, status 1, error
### padding
s=abc; print -r - "[${(l:5:)s}][${(r:5::.:)s}][${(l:7::-::>:)s}][${(l:2:)s}][${(r:2:)s}][${(l:4::<:r:4::>:)s}][${(l:0:)s}][${(l:$#s+1::0:)s}][${(l:3:)u}][${(pl:4::\n:)s}]"; a=(1 22); print ${(l:3::0:)a}
--- output
[  abc][abc..][--->abc][bc][ab][<<<abc>>][abc][0abc][   ][
abc]
001 022
### padding with IFS
IFS=_; s=a; print -r - "[${(l:3:::)s}][${(l:3:)s}][${(l:4::x:::)s}]"
--- output
[__a][  a][xx_a]
### evaluating again
x=1 a=(p q); s='$x $((x+1)) $a "q" \$x'; print -rl - ${(e)s} "${(e)s}"; t='${a[@]}'; print -rl - "${(e)t}" ${(e):-'*'} ${(e):-'`print b`'}
--- output
1 2 p
q "q" $x
1 2 p q "q" $x
p
q
*
b
### indirection
a=(x y) s=hello; typeset -A h=(k v); for n in a 'a[2]' 's[2,3]' h 'h[k]' u 1 '#' ''; do print -r - "${(P)n}|${(P)+n}|${(P)#n}|${(Pt)n}|${(P)n:-d}"; done; n=h; print ${(Pk)n} ${(kv)${(P)n}} ${${(P)n}[k]} ${(P)${:-s}}
--- output
x y|1|2|array|x y
y|1|1|array|y
el|1|2|scalar|el
v|1|1|association|v
v|1|1|association|v
|0|0||d
|0|0|array-special|d
0|1|1|integer-readonly-special|0
|0|0||d
k k v v hello
### assigning through indirection
n=t; print ${(P)n::=one} $t; print ${(PA)=n::=a b} ${(t)t}; n='t[1]'; : ${(P)n::=z}; print $t
--- output
one one
a b array
z b
### assigning arrays in an expansion
: ${(A)a::=x y} ${(A)=b::=x y} ${(AA)=h::=k v} ${(As:,:)c::=1,2} ${(A)d::=} ${(A)=e::=} ${(AA)g::=}; typeset -p a b h c d e g
--- output
typeset -a a=( 'x y' )
typeset -a b=( x y )
typeset -A h=( [k]=v )
typeset -a c=( 1 2 )
typeset -a d=( '' )
typeset -a e=( '' )
typeset -A g=( )
### the array flag
s='a b'; print ${${(A)s}[1]} ${#${(A)s}} "${${(A)s}[1]}" ${(A)#s} ${${(As: :)s}[1]} ${${(As:,:)s}[1]}
--- output
a b 1 a b 3 a a b
### keys and values
typeset -A h=(a 1); print ${(k)h} ${(v)h} ${(kv)h} ${(k)h[a]} ${(k)h[(r)1]} ${(v)h[(i)a]} ${(kv)h[(I)*]} ${(k)#h} ${(kv)#h} "${(@kv)h}" ${(k)h[@]} ${(kv)h[*]}
--- output
a 1 a 1 a a 1 a 1 1 2 a 1 a a 1
### types
integer i; typeset -Ux p; print ${(t)i} ${(t)p} ${(t)u}. ${(t)path} ${(t)i:+y} ${(t)u-n} ${(t)1}. ${(t)#i} ${(Ut)i} ${(t)i#int}
--- output
integer scalar-export-unique . array-tied-special y n array-special. 7 INTEGER eger
### visible characters
print -r - ${(V):-$'a\tb\n\e'} ${(D):-$HOME/a b} ${(g::):-'a\tb'}
--- output
a\tb\n^[ ~/a\ b a	b
### separators as patterns
a=(x y); [[ y = (${(~j:|:)a}) ]] && print one; [[ y = (${(j:|:)a}) ]] || print two; a=('?' y); [[ x = (${(~j:|:)a}) ]] || print three; [[ x = (${(j:|:)~a}) ]] && print four
--- output
one
two
three
four
### nesting
s=/a/b.c.d; a=(one two); print ${${s##*/}%%.*} ${${(s:/:)s}[2]} ${${a[2]}[1]} ${${a}[2]} "${${a}[2]}" "${${(@)a}[2]}" "${${a[@]}[2]}" ${"${a}"[2]} ${${${s}}} ${$((1+2))} ${$(print a b)[2]} ${(U)"$(print x)"} ${${u}:-d} ${${u}-d}. ${${u}+s}
--- output
b b.c.d t two n two two n /a/b.c.d 3 b X d . s
### nested lists in quotes
a=(1 2); printf '<%s>' "${${a[@]}}" "${(@)${a}}" "${(@)${a[@]}}" "${${(s: :):-x y}}" "${(@)${(s: :):-x y}}" "${${=:-x y}[1]}" "${(@)${(@)a}[1]}" "${${(f)$(print 'p\nq')}[2]}"; print
--- output
<1 2><1 2><1><2><x y><x><y><x><1><q>
### a word as the name
print ${:-word} ${(U):-word} ${:+no}. ${#:-four} "${}". ${(j:,:):-{a,b}}; touch f1 f2; print ${:-f*} ${(U):-f*} ${#:-f*} ${${:-f*}[1]}
--- output, status 1, error
word WORD . 4 . a,b
### patterns in a default
touch f1 f2; print ${u:-f*} "${u:-f*}" ${u:-"f*"} ${u:-\*}; x=${u:-f*}; print $x; print ${v:=f*} $v ${u:-~/x} ${u:-a"b"'c'}
--- output
f1 f2 f* f* *
f*
f* f* /home/user/x abc
### quotes in a quoted default
print -r - "${u:-'a'}" "${u:-"b c"}" "${u:-\a\$\"\}}" "${u:-{x}}" ${u:-{x}} "${u:-$'a'}"; s=x; print -r - "${s:-{x}}" ${s:-{x}}
--- output
'a' b c \a$"} {x} {x} $'a'
x} x
### quotes in a quoted pattern
s="a'b*c\"d"; print -r - "${s#'a'}" "${s#a\'}" "${s/\*/X}" "${s/'*'/X}" "${s/"*"/X}" "${s/b/'Y'}" ${s/b/'Y'} "${s/b/\Y}" ${s/b/\Y} "${s/b/\/}" "${s//\"/\\\"}" ${s/b/~}
--- output
'b*c"d b*c"d a'bXc"d a'bXc"d a'bXc"d a''Y'*c"d a'Y*c"d a'\Y*c"d a'Y*c"d a'\/*c"d a'b*c\"d a'/home/user*c"d
### patterns from values
s=abc p='a*'; print ${s#$p} ${s#${~p}} ${s#$~p} "${s##${~p}}". ${s/"$~p"/X} ${(M)s:#$~p}; setopt globsubst; print ${s##$p}. ${s##"$p"}
--- output
abc bc bc . abc abc
. abc
### tildes from values
s='~/x' t='=ls'; print ${~s} $s "${~s}" ${~t}; x=${~s}; y=$s; print $x $y; setopt globsubst; x=$s; print $x
--- output
/home/user/x ~/x ~/x /usr/bin/ls
/home/user/x ~/x
/home/user/x
### slices
s=abcdef a=(1 2 3 4); print ${s:2} ${s:1:2} ${s: -2} ${s:(-3):1} ${s:1:-1} ${s:9}. ${s:0:0}. ${a:1:2} ${a: -1} ${a[@]:3:5} "${a:1:2}" ${a:9}. ${s:$#a} ${s:1?2:3:1} ${s:1:2:u} ${${s}:1:1} ${a[2,3]:1}
--- output, status 1, error
### slices of arguments
f() { print ${@:0:2} / ${*:2} / ${@: -1} / ${1:1} / ${@:1:1} / "${@:5}" / ${argv:0:1} / ${@: -9} / ${@:0:-1}; printf '<%s>' "${@:2}" "${*:2}"; print }; f ab c d
--- output
f ab / c d / d / b / ab / / f / ab c d / f ab c
<c><d><c d>
### a slice needs a length
s=abc; (print ${s:1:}); (print ${s:}); (print ${s:x}); (print ${s::}); print end
--- output, error
end
### path modifiers
p=/a/b.c/d.e.f; print $p:h $p:t $p:r $p:e $p:h:t $p:t:r:e ${p:h2} ${p:t2} ${${:-a}:h} ${${:-/}:t}. ${${:-.x}:r}. ${${:-a/}:t} $p:z "$p:h" $p: ${${:-/a/../b/./c}:a} ${${:-ls}:c}
--- output
/a/b.c d.e.f /a/b.c/d.e f b.c e /a b.c/d.e.f . . . a /a/b.c/d.e.f:z /a/b.c /a/b.c/d.e.f: /b/c /usr/bin/ls
### real paths
mkdir -p d/e; ln -s d/e l; p=l/..; print ${${p:a}#$PWD}. ${${p:A}#$PWD}. ${${p:P}#$PWD} ${${${:-l/x}:A}#$PWD}
--- output
. . /d /d/e/x
### substitution modifiers
s=a.b.a; print $s:s/a/X/ ${s:gs/a/X} ${s:s/a/[&]/} ${s:s.\..-.} ${s:s/a/X/:&} ${s:s/a/X/:s//Y/} ${s:gs/./\//} ${s:fs/a./a/} ${s:s/b//} ${s:s/a/X/:G} 2>&1
--- output, status 1, error
### word modifiers
s='a.x b.y'; print ${s:wr} / ${s:r} / ${s:W: :e} / ${${:-a.x,b.y}:W:,:r} / ${s:ws/./-/}
--- output
a b / a.x b / x y / a,b / a-x b-y
### substitution by pattern
setopt histsubstpattern extendedglob; s=abcabc; print ${s:s/b?/X/} ${s:gs/?c/X/} ${s:s/#a/X/} ${s:s/%c/X/} ${s:s/(#b)(b)/<$match>/}
--- output
aXabc aXaX Xbcabc abcabX a<b>cabc
### unknown modifiers and flags
s=a; (print ${s:z}); (print ${(y)s}); (print ${(j)s}); (print ${s!}); (print ${s s}); (print ${(l:x); print end
--- output, status 1, error
### NO_UNSET
setopt nounset; a=(); typeset -A h; print ${u-a} ${u:+b} $+u "$@" $a; (print $u); (print ${#u}); (print ${u#x}); (print $a[1]); (print $h[k]); (print $1); (print ${u:1}); (print ${(t)u}.); (print $a[1,2].); (print ${a[(i)x]}); (print $h[(i)x].); print end
--- output, error
a 0
.
1
.
end
### KSH_ARRAYS expansions
setopt ksharrays; a=(one two); typeset -A h=(k v); print $a ${#a} ${#a[@]} ${a[-1]} ${a:1} ${a[@]:1} $a[1] $a:u ${${a[@]}[1]} ${(j:,:)a} ${(j:,:)a[@]} ${+a[2]} ${a[(i)two]} ${a[(r)t*]} ${(k)h[@]} ${${a[@]}} 2>&1
--- output, status 1, error
### KSH_ZERO_SUBSCRIPT
a=(x y) s=ab; setopt kshzerosubscript; print $a[0] $s[0] $a[0,1] $a[0,0] $a[(R)z]; a[0]=z; s[0]=Z; print $a $s
--- output
x a x x x
z y Zb
### special names
set -- a b; print $1$2 ${10}. $#* $*[1] $@[-1] ${@[1][1]} ${*:+y} ${?:-x} ${#?} ${${#}} $ $% a$; false; print ${?} $?; [[ $$ = <-> && ${$} = $$ ]] && print pid
--- output
ab . 2 a b a y 0 1 2 $ $% a$
1 1
pid
### an expansion in the middle of a word
a=(1 2); e=(); printf '<%s>' x$a y"$a" "x$a[@]y" x${e}y "$e[@]" ""$e "$e" $a$a "$u"$a; print
--- output
<x1><2><y1 2><x1><2y><xy><><><1><21><2><1><2>
### command substitution
print "$(print 'a\n\n')". `print b` "`print \"c\"`" $(print -n) $(print "$(print d)") $( (print e) ) $(case a in a) print f;; esac); print g > f; print $(<f); x=$(exit 3); print $?; print `print \`print h\``
--- output
a. b c d e f
g
3
h
### dollar quotes
print -r - $'a\tb' $'\x41\101\u00e9' $'it\'s' "$'x'" $'a'$'b'; s=$'a\0b'; print $#s; setopt rcquotes
print 'a''b' ''''
--- output
a	b AAé it's $'x' ab
3
a'b '
### BRACE_CCL
setopt braceccl; print {a-c} {zx} {a,b} {1..2}
--- output
a b c x z a b 1 2
### tildes
print ~ ~/a "~" a~ \~ ~root x=~ ${${:-~+}#$PWD}.; v=~:~/b:a~; print $v; d=/tmp; print ~d/x; setopt magicequalsubst; print x=~/a:~/b; print ~nosuchuser
--- output, status 1, error
/home/user /home/user/a ~ a~ ~ /root x=~ .
/home/user:/home/user/b:a~
/tmp/x
x=/home/user/a:/home/user/b
### equals
print =ls = a=ls; v==ls; print $v; setopt noequals; print =ls; setopt equals; print =nosuchprogram
--- output, status 1, error
/usr/bin/ls = a=ls
/usr/bin/ls
=ls
### file names
mkdir d; touch a.c b.c .h d/x.c; print *.c ?.[ch] *(/) *(.) **/*.c z*(N) (a|b).c *(D) *.c(:r); setopt extendedglob; print ^a* *.c~a*; print z*; print no
--- output, status 1, error
a.c b.c a.c b.c d a.c b.c a.c b.c d/x.c a.c b.c .h a.c b.c d a b
b.c d b.c
### NO_NOMATCH and NULL_GLOB
setopt nonomatch; print z* [ a]; setopt nullglob; print z* x; noglob print * ?; unsetopt glob; print *
--- output
z* [ a]
x
* ?
*
### multibyte text
s=aé😀z; print $#s $s[2] $s[3,4] ${s:1:2} ${s[(i)z]} ${s#??} ${(U)s} ${(l:6::·:)s} ${(s::)s} ${s//?/.}; s[3]=X; print $s; unsetopt multibyte; print $#s
--- output
4 é 😀z é😀 4 😀z AÉ😀Z ··aé😀z a é 😀 z ....
aéXz
5
### line continuation
s=ab\
cd; print $s ${s\
} "x\
y" $\
s
--- output
abcd abcd xy abcd
### the last argument
: a b; print $_; x=1; print "[$_]"; f() { print $_; : z; }; f q; print $_
--- output
b
[]
q
q
### an assignment in a subscript
a=(x y z); i=0; print $a[++i] $a[i+=1] $i ${a[$((i+1))]} $a[$#a] $a[$#a-1] ${a[${a[(i)y]}]} $a[(1+1)] "$a[1]$a[2]" $a[1][1] $a[0x2]
--- output, status 1, error
### ranges
a=(1 2 3); for r in 0,0 0,1 1,0 2,9 9,9 -9,2 -2,9 -1,-2 -3,-3 -4,-4 4,3; do eval "b=(\"\${(@)a[$r]}\"); s=123; print -r - $r \$#b \$b / \$s[$r]"; done
--- output
0,0 0 /
0,1 1 1 / 1
1,0 0 /
2,9 2 2 3 / 23
9,9 0 /
-9,2 1 / 12
-2,9 2 2 3 / 23
-1,-2 0 /
-3,-3 1 1 / 1
-4,-4 1 /
4,3 0 /
### searching from a position
a=(x y x y); for b in -9 -2 0 1 3 4 5 9; do print -r - $b ${a[(ib:b:)x]} ${a[(Ib:b:)x]} ${${:-xyxy}[(ib:b:)x]} ${${:-xyxy}[(Ib:b:)x]}; done
--- output
-9 0 0 5 0
-2 3 3 3 3
0 1 1 1 1
1 1 1 1 1
3 3 3 3 3
4 5 3 5 3
5 5 0 5 0
9 5 0 5 0
### searching an empty value
a=() s=; print $a[(i)x] $a[(I)x] $s[(i)x] $s[(I)x] $u[(i)x]. ${a[(r)x]-unset} $a[(i)] ${+s[(r)x]}
--- output
1 0 0 0 . unset 1 0
### searching for ranges
a=(a b c b d); print $a[(r)b,(R)b] / $a[(r)c,-1] / $a[2,(i)d] / $a[(R)z,2] / $a[(r)z,-1]. ; s='one two three'; print $s[(r)t*,(r)e] / $s[(w)2,-1] / $s[1,(w)2] / $s[(wr)t*,(wR)t*] / $s[(wi)two]
--- output
b c b / c b d / b c b d / a b / .
/ two three / one two / two three / 5
### subscripts on numbers
integer i=1234; float -F1 f=1.5; print $i[2] $i[-2,-1] $f[2] ${i[(i)3]}
--- output
2 34 . 3
### several subscripts
a=(abc def); typeset -A h=(k xyz); print $a[2][2] ${a[2][2,3][1]} ${h[k][-1]} ${a[1,2][2]} ${a[@][1]} ${a[*][2]} "${a[@][1]}" ${a[(r)d*][1]}
--- output, status 1, error
### an element of a padded array
typeset -aL2 -u a=(abc d); print $a[1] "$a[2]." ${a[1][1]}; typeset -AZ3 h=(k 1); print $h[k]
--- output
abc d. a
1
### splitting into characters
s=abc; print -l ${(s::)s} "${(@s::)s}"; e=; a=("${(@s::)e}"); print $#a; a=(${(s::)e}); print $#a; a=("${(@f)e}"); print $#a; a=("${(f)e}"); print $#a; a=("${=e}"); print $#a; a=(${=e}); print $#a
--- output
a
b
c
a
b
c
1
0
1
1
1
0
### lines of a command
a=("${(@f)$(print 'a\n\nb')}"); print $#a; a=("${(f)$(print 'a\n\nb')}"); print $#a; a=(${(f)"$(print 'a b\nc')"}); print $#a; a=(${(f)$(print 'a b\nc')}); print $#a; a=(${(@f)"$(print 'a\n\nb')"}); print $#a
--- output
3
2
2
1
2
### shell words of statements
for s in 'if [[ a = (b|c) ]]; then x=(1 2); fi' 'a 2>&1 <<<b >|c &&d' 'for ((i=0;i<1;i++)) {a}' '$((1 + 2)) ${a b} `c d`' '"open' '(a' 'a\ b $'"'c d'" 'f() { : }' '((a) b)' '[[ a < b ]]' 'a=(b' '<(c d) =(e)' '$(' ''; do print -r - "${(@qq)${(z)s}}"; done
--- output
'if' '[[' 'a' '=' '(b|c)' ']]' ';' 'then' 'x=(' '1' '2' ')' ';' 'fi'
'a' '2>&' '1' '<<<' 'b' '>|' 'c' '&&' 'd'
'for' '((' 'i=0;' 'i<1;' 'i++' '))' '{' 'a' '}'
'$((1 + 2))' '${a b}' '`c d`'
'"open'
'(' 'a'
'a\ b' '$'\''c d'\'''
'f' '()' '{' ':' '}'
'(' '(' 'a' ')' 'b' ')'
'[[' 'a' '<' 'b' ']]'
'a=(' 'b'
'<(c d)' '=(e)'
'$('
''
### quoting and unquoting agree
for s in '' ' ' $'\n' $'\0' '~' '=a' 'a=b' '!' '\' "'" '#a' é $'\xff' '%' '{a,b}'; do for f in q qq qqq qqqq q- q+; do eval "t=\${($f)s}"; print -rn - "${(V)t} "; [[ ${(Q)t} = "$s" ]] || print -n 'differs '; done; print; done
--- output
'' '' "" $'' '' '' 
\  ' ' " " $' ' ' ' ' ' 
$'\n' '\n' "\n" $'\n' '\n' $'\n' 
$'\0' '^@' "^@" $'\0' '^@' $'\C-@' 
\~ '~' "~" $'~' '~' '~' 
\=a '=a' "=a" $'=a' '=a' '=a' 
a=b 'a=b' "a=b" $'a=b' a=b 'a=b' 
! '!' "!" $'\!' ! ! 
\\ '\' "\\" $'\\' '\' '\' 
\' ''\''' "'" $'\'' \' \' 
\#a '#a' "#a" $'#a' '#a' '#a' 
é 'é' "é" $'é' é é 
$'\377' '\M-^?' "\M-^?" $'\377' \M-^? $'\M-\C-?' 
% '%' "%" $'%' % % 
\{a,b\} '{a,b}' "{a,b}" $'{a,b}' '{a,b}' '{a,b}' 
### a pattern from the b flag
s='a*[b]#(c)~^<1-2>|?\'; setopt extendedglob; p=${(b)s}; [[ $s = $~p ]] && print -r - $p
--- output
a\*\[b\]\#\(c\)\~\^\<1-2\>\|\?\\
### replacement text is literal
s=abc r='\&*'; print -r - ${s/b/$r} ${s/b/&} ${s/b/\\} "${s/b/$'\t'}" ${s/b/$'\t'} ${s/b/"x y"} ${s//[ac]/$((i++))} ${s/b/*}
--- output
a\&*c a&c a\c a$'\t'c a	c ax yc 0b0 a*c
### slashes in a pattern
s=a/b; p=/; print ${s/$p/X} ${s/\//X} ${s/"/"/X} ${s/[/]/X} ${s//\/b}
--- output, status 1, error
### empty matches
s=abc e=; setopt extendedglob; print -r - ${s//x#/-} ${s//b#/-} ${s/x#/-} ${e//x#/-} ${e/#/-} ${e/%/-} ${s//#a/-} ${s//%c/-} ${s/%x#/-} ${(S)s//?#/-} ${s//*/-} ${(S)s/%?#/-} ${s/#%abc/-} ${u/#/-} ${e//*/-} ${e:/*/-}
--- output
-a-b-c -a--c -abc - - - -bc ab- abc- -a-b-c - abc- - - - -
### approximate and case-blind patterns
setopt extendedglob; a=(Foo fob bar); print ${(M)a:#(#i)foo} ${(M)a:#(#a1)foo} ${a//(#i)O/0} ${(M)a:#?(#c3)} ${a:#^b*} ${(M)a:#f*~*b}
--- output
Foo Foo fob F00 f0b bar Foo fob bar bar
### nested substitutions in a replacement
setopt extendedglob; a=(ab cd); print ${a//(#m)*/${MATCH//(#m)?/<$MATCH>}} ${a/(#b)(?)(?)/${match[2]:u}$mbegin[2]}
--- output
<a><b> <c><d> B2 D2
### a default that is an array
a=(1 '2 3'); printf '<%s>' ${u:-$a} "${u:-$a}" "${u:-$a[@]}" "${(@)u:-$a}" ${u:-"$a[@]"} x${u:-$a}y ${#u:-$a} ${${u:-$a}[2]} "${${u:-$a}[2]}" ${(j:-:)u:-$a} "${(@)u:-}" "${a[@]:+$a[@]}" "${u+$a[@]}"; print
--- output
<1><2 3><1 2 3><1><2 3><1 2 3><1><2 3><x1><2 3y><2><2 3>< ><1-2 3><><1><2 3><>
### an alternative with no arguments
f() { print $# }; set --; f ${1+"$@"}; f "${1+"$@"}"; f "${@:-}"; f "${@:+x}"; f ${@:-""}; f "${@-x}"; f "$*" "$@"; f "${@}${@}"; f "${@:1}"; f "${(@)@}"; f "${@/a/b}"; f "${@:#a}"; f "${^@}"
--- output
0
1
1
1
1
0
1
0
0
0
0
0
0
### splitting a default
f() { printf '<%s>' "$@"; print }; s='a b'; f ${=u:-a b} ${=u:-"a b"} "${=u:-a b}" ${=u:-$s} ${u:-$=s} ${=u:-a\ b} ${==u:-$=s}; setopt shwordsplit; f ${u:-a b} ${u:-'a b'} ${v:="a b"} ${w:=a b} "${u:-a b}" ${u:-a ""} ${u:-"" a} ${==u:-a b}
--- output
<a><b><a b><a><b><a><b><a><b><a b><a><b>
<a><b><a b><a><b><a><b><a b><a><><><a><a b>
### splitting at the edges
f() { printf '<%s>' "$@"; print }; s=' a ' e=' '; f x${=s}y ""${=s}"" ${=e} x${=e}y "${=e}" ${=s}${=s}; IFS=:; s=:a: e=:; f ${=s} x${=s}y ${=e} "${=e}" ${#${=s}} ${(j:|:)${=s}}
--- output
<x><a><y><><a><><x><y><><><a><a>
<><a><><x><a><y><><><><><3><|a|>
### splitting and distributing
s=' a b '; print -r - x${^=s}y / ${^${=s}}. / ${(s: :)^s}. / "${(s: :)^s}."; a=('' b); print -r - ${^a}. ${^a}
--- output
xy xay xby xy / a. b. / . a. b. . / . a. b. .
. b. b
### sh emulation of arguments
emulate sh; f() { printf '<%s>' "$@"; echo; }; set -- 'a b' '' c; IFS=:; f $* "$*" $@ "$@"; x=$* y=$@ z="$@"; f "$x" "$y" "$z"; s=a:b:; f $s; IFS=; f $* "$*"; unset IFS; f $*
--- output
<a b><><c><a b::c><a b><><c><a b><><c>
<a b::c><a b::c><a b::c>
<a><b><>
<a b><c><a bc>
<a><b><c>
### joining before splitting
a=(a:b c:d); f() { printf '<%s>' "$@"; print }; f ${(s.:.)a} "${(s.:.)a}" "${(@s.:.)a}" ${(s.:.)a[@]} ${(j.:.s.:.)a} ${(@j.-.s.:.)a} "${(@j.-.)a}"; IFS=; f ${(s.:.)a} ${(@s.:.)a} "$a"; setopt shwordsplit; f $a ${(j.-.)a} ${(s.:.)a}; unset IFS; f $a ${(j.-.)a} ${(s.:.)a}
--- output
<a><b c><d><a><b c><d><a><b><c><d><a><b c><d><a><b><c><d><a><b-c><d><a:b-c:d>
<a><bc><d><a><b><c><d><a:bc:d>
<a:b><c:d><a:b-c:d><a><bc><d>
<a:b><c:d><a:b-c:d><a><b c><d>
### padding with multibyte fills
s=é; print -r - ${(l:4::ab:)s} ${(r:4::ab:)s} ${(l:5::a::XY:r:5::b::Z:)s} ${(ml:4::x:):-日} ${(l:-3::0:)s} ${(r:2::a::long:)s} ${(l:2:r:2:):-abcdefg}; f=-; print -r - ${(pl:3::$f:)s} ${(l:3::$f:)s}
--- output
babé éaba aaaXYéZbbb xx日 00é él bcde
--é $fé
### the length of many things
a=(ab cde); typeset -A h=(k v); set -- one; print ${#a[1]} ${#a[1,2]} ${#a[@]} ${#h} ${#h[k]} ${#1} $#1 ${#a[1][1]} ${#${a[1]}} ${#a:#ab} ${#a/a/xx} ${#${(j::)a}} ${(j::)#a} "${#a}" "${#${a}}" ${#u[1]} $#a[2] ${#$(print a b)} ${#$((10*10))} ${#a:1} ${#h[(I)*]} ${#=:-a b}
--- output
2 2 2 1 1 3 3 1 2 1 2 5 2 2 6 0 3 2 1 1 1 1
### modifiers on arrays
a=(/x/a.c /y/b.h); print $a:t $a:h ${a:r:t} "$a:t" "${(@)a:e}" $a[1]:t ${a[@]:t:u} ${a:s/./_} ${a:gs/\//-}; set -- p/q; print $1:t $@:h $0:e
--- output
a.c b.h /x /y a b b.h c h a.c A.C B.H /x/a_c /y/b_h -x-a.c -y-b.h
q p
### a modifier that is not one
s=a; print $s:1 $s:- $s:/b "$s:$s" $s:Z "$s:g" "$s:w" $s:: "${s}:h" $s\:h
--- output
a:1 a:- a:/b a:a a:Z a:g a:w a:: a:h a:h
### the directory of a relative path
print ${${:-a/b/}:h} ${${:-//}:h} ${${:-//a}:h} ${${:-a//b}:h} ${${:-.}:h} ${${:-}:h} ${${:-a.b/c}:r} ${${:-a.b/c}:e}. ${${:-a.}:r} ${${:-/..}:a} ${${:-/a/./}:a}
--- output
a / // a . . a.b/c . a / /a
### assigning to a positional or an element
set -- ''; a=(); typeset -A h; print ${1:=x} ${a[2]:=y} ${h[k]:=z} ${h[k]=w} $1 $#a; readonly r=; print ${r:=v}
--- output, status 1, error
x y z z x 2
### assigning through attributes
integer i; typeset -u u; typeset -Z3 z; print ${i::=1+1} ${u:=a} ${z::=7}; print ${:=x}
--- output, status 1, error
1+1 a 7
### an error message for a missing value
(: ${u?}) 2>&1; (: ${u:?a b}) 2>&1; e=; (: ${e:?}) 2>&1; a=(); (: ${a[1]?}) 2>&1; (: ${1?need}) 2>&1; (eval ': ${u?}'; print no) 2>&1
--- output, status 1
S:1: u: parameter not set
S:1: u: a b
S:1: e: parameter not set
S:1: a[1]: parameter not set
S:1: 1: need
(eval):1: u: parameter not set
### unset specials
unset IFS; a=(1 2); print "$a"; unset path; print $+PATH; path=(/bin); print $PATH; unset RANDOM SECONDS; print $+RANDOM
--- output
1 2
0
/bin
0
### reverse subscripts with nested patterns
a=(ab 'a*' c); p='a*'; print $a[(r)$p] $a[(re)$p] $a[(R)${(b)p}] $a[(i)(c|d)] ${a[(r)[bc]]} ${a[(I)*[*]]} "$a[(r)a\*]" ${a[(i)'ab']} ${a[(i)"ab"]} ${a[(r)a?,(r)c]}
--- output
ab a* a* 3 c 2 a* 4 4 ab a* c
### assigning to searches
a=(x y z); a[(r)y]=Y; a[(i)none]=new; a[(R)x,(r)Y]=(1); print $a; s='one two'; s[(r)t*]=T; s[(w)1]=1; print $s; a[(R)none]=no
--- output, status 1, error
1 z new
1 Two
### nth matches in text
s=abab; print $s[(in:2:)a] $s[(In:2:)b] $s[(in:3:)a] $s[(rn:2:)b,-1] $s[(ib:2:n:1:)a] $s[(i)ba] $s[(I)ab] $s[1,(rn:2:)b]
--- output
3 2 5 b 3 2 3 abab
### words and lines
s=$'a b\n\nc  d'; print -r - $s[(f)2] / $s[(w)3] / $s[(w)-2] / $s[(f)1,(f)1] / $s[(fr)c*] / $s[(fi)c*] / ${s[(ws:b:)1]} / $s[(w)2][1]
--- output, status 1, error
### an associative subscript is text
typeset -A h; h[1+1]=a; h[a,b]=b; h[(x)]=c; h['q']=d; h[\$]=e; h[$'n']=f; h[a\ b]=g; h[~]=h; h[{}]=i; h[\{]=j; typeset -p h
--- output
typeset -A h=( ['$']=e ['$'\''n'\']=f [\''q'\']=d ['(x)']=c [1+1]=a [a,b]=b ['a\ b']=g ['{']=j ['{}']=i ['~']=h )
### existence of elements
a=('' x); typeset -A h=(k ''); print $+a[1] $+a[3] $+h[k] $+h[z] ${a[1]-u}. ${a[3]-u} ${h[k]-u}. ${h[z]-u} ${+a[@]} ${+u[@]} ${+h[@]} ${+a[1][1]}
--- output
1 0 1 0 . u . u 1 0 1 1
### array offsets under KSH_ARRAYS
setopt ksharrays; a=(a b c); a[1]=B; a[-1]=C; a[4]=E; print ${a[*]} ${#a[*]} ${a[1,2]} ${a[(I)z]} ${a[(r)B]} ${a[*]:1:1} $((a[0]+1)); s=xyz; print ${s[1]} ${s[0,1]} ${s[(i)y]}; set -- p q; print ${@[0]} ${argv[1]} $1; 1=z; print $1; unset 'a[0]'; print "${a[@]}"
--- output, status 1, error
### evaluation order in a word
i=0; print $((++i))$((++i)) ${u::=$i}$((i++))$i; a=(1); print $a${a[1]::=2}$a
--- output
12 223
122
### backslashes in double quotes
s=x; print -r - "\a\$s\\\`\"" "${s:+\a\}}" "${s/x/\a\\}" "$s\[1]" "\!" a\
b "`print -r - \\\\`" "$(print -r - \\)"
--- output
\a$s\`" \a} \a\ x\[1] \! ab \ \
### the null byte
s=$'a\0b'; a=(${(0)s}); print $#s $#a ${(V)s} ${s//$'\0'/-} ${(V)${(pj:\0:)a}} ${(V)$(print -n $s)[1]}; [[ $s = a?b ]] && print m
--- output
3 2 a^@b a-b a^@b a
m
### an empty list that is quoted or padded
z=(); print -r - ${(q)z} / ${(l:2::.:)z} / ${(q)@}. / ${(@q)z}.
--- output
'' / .. / . / .
### quotes protect a default from splitting
s='a b'; printf '<%s>' "${=u:-"p q"}" "${=u:-$s}" ${(o)s:+''}; print
--- output
<p q><a b><>
### splitting empty elements at a colon
IFS=:; a=('' b ''); printf '<%s>' L${=a}R; print
--- output
<L><b><R>
### quoting each element in an assignment
b=('a b' c); v=${(@q)b} w=${(q)b} x=${(q)b[@]}; print -r - $v / $w / $x
--- output
a\ b c / a\ b\ c / a\ b\ c
### a slice of one argument
set -- ab c; print ${@[1]:0:1} ${1:0:1}; a=(x y); print ${(k)a[1,2]}
--- output, status 1, error
a a
