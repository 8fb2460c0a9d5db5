### A reference stands for its target in expansions and assignments
colours=(red green); typeset -n these=colours
these+=(blue); these[1]=pink
print $these ${#these} ${(U)these[-1]} ${(t)these} ${(!)these} ${(!t)these}
drop=(green); typeset -n unwanted=drop; print ${these:|unwanted}
shift these; print $colours
--- output
pink green blue 3 BLUE array colours nameref
pink blue
green blue
### Listings show the reference, and other declarations reach the target
size=7; typeset -n length=size
typeset -i length; typeset -p length size; typeset -n; typeset +n length; typeset -p length
--- output
typeset -n length=size
typeset -i size=7
length=size
typeset length=size
### Arithmetic goes through it with all its digits
typeset -F1 ratio=0.125; typeset -n r=ratio n=count
(( n = r * 8, n++ )); print $(( r )) $(( count ))
--- output
0.125 2.
### It keeps to the scope that had the name
fill() { local -n into=$1; local answer=own; into=given; print $answer $into }
ask() { local answer; fill answer; print $answer }
ask; print ${answer-none}
--- output
own given
given
none
### It may have the name of what it refers to
grow() { local -n list=$1; list+=($#list); (( $#list > 2 )) || grow list }
list=(); grow list; print $list
--- output
0 1 2
### With -u it passes over the function's own local
out=top; f() { local out=own; local -nu up=out; up=changed; print $out ${(!)up} }; f; print $out
--- output
own out
changed
### A placeholder takes its first assignment for the name
word=hello; typeset -n ref; print "[$ref]" ${+ref}; ref=word; ref=bye; print $word
--- output
[] 0
bye
### When its target's function returns, it means what that local hid
typeset -n ref; v=top
outer() { local v=outer; inner; print $ref; other }
inner() { local v=inner; ref=v; print $ref }
other() { local v=other; print $ref }
outer; print $ref
--- output
inner
outer
outer
top
### A subscript is evaluated at each use
a=(x y z); typeset -A h; i=1; typeset -n item='a[i]' part='a[2,3]' entry='h[k]' place='a[(i)z]'
print $item $part $place; i=2; item=Y; entry=v; print $a $h[k]; unset entry; print ${#h}
--- output
x y z 3
x Y z v
0
### An expansion makes no array through a reference to an element
typeset -n item='none[2]'; print ${item::=word} ${+none}; item=word; print $#none
--- output
word 0
2
### A subscript runs no command
a=(x); typeset -n item='a[$(print 1)]'; print $item
--- output, status 1, error
### unset reaches the target, and with -n the reference
a=1 b=2; typeset -n first=a second=b; unset first; unset -n second
print ${+a} ${(!)first} $b ${+second}
--- output
0 a 2 0
### for points it at each word
a=1 b=2; typeset -n each; for each in a b; do (( each *= 10 )); done; print $a $b
--- output
10 20
### A job and an assignment for one command follow it
v=top; typeset -n ref=v; show() { print $v }
f() { local v=own; print $ref | cat }; f; ref=once show; print $v
--- output
top
once
top
### A circle is refused, and changes nothing
typeset -n a=b b=c; { typeset -n b=a } always { TRY_BLOCK_ERROR=0 }; print ${(!)b}; typeset -n self=self; print on
--- output, status 1, error
c
### What cannot be a reference is refused
typeset -ni a=b || print flags; (typeset -n a='no name') || print name; (typeset -n 'a[1]=b') || print element
(typeset -n PATH=b) || print special; (typeset -rn a=b; typeset -n a=c) || print readonly
--- output, error
flags
name
element
special
readonly
