### a local hides and then ends
v=outer; f() { local v=inner; typeset -p v; }; f; typeset -p v
--- output
typeset v=inner
typeset v=outer
### a name without a value is an empty scalar
typeset v; typeset -p v; echo ${+v}
--- output
typeset v=''
1
### an existing name is shown
v=1; a=(x y); typeset v a new
--- output
v=1
a=( x y )
### TYPESET_SILENT keeps quiet
setopt typeset_silent; v=1; typeset v; typeset -m v
--- output
v=1
### a flag keeps quiet
v=1; typeset -l v; typeset -g v; export v
--- output
### every type prints
typeset s=a; typeset -i i=1; typeset -E e=1.5; typeset -F f=1.5; typeset -a a=(x 'y z'); typeset -A h=(k v); typeset -p s i e f a h
--- output
typeset s=a
typeset -i i=1
typeset -E e=1.500000000e+00
typeset -F f=1.5000000000
typeset -a a=( x 'y z' )
typeset -A h=( [k]=v )
### empty lists print
typeset -a a; typeset -A h; typeset -p a h; typeset -p1 a h; typeset a h
--- output
typeset -a a=(  )
typeset -A h=( )
typeset -a a=()
typeset -A h=()
a=(  )
h=( )
### one element to a line
a=(x 'y z' ''); typeset -A h=(b 2 a 1); s=1; typeset -p1 a h s; typeset -p 1 a
--- output
typeset -a a=(
  x
  'y z'
  ''
)
typeset -A h=(
  [a]=1
  [b]=2
)
typeset s=1
typeset -a a=(
  x
  'y z'
  ''
)
### only 1 may follow -p
a=(x); typeset -p2 a; echo $?; typeset -p0 a
--- output, error
1
typeset -a a=( x )
### keys beyond ASCII print first
typeset -A h=(b 1 é 2 a 3 aé 4 ab 5 '' 6); typeset -p h
--- output
typeset -A h=( [é]=2 ['']=6 [aé]=4 [a]=3 [ab]=5 [b]=1 )
### values are quoted to read back
a="it's" b=$'x\ny' c='' d='~x' e='a=b' f='=x' g=é; typeset -p a b c d e f g
--- output
typeset a='it'\''s'
typeset b=$'x\ny'
typeset c=''
typeset d='~x'
typeset e='a=b'
typeset f='=x'
typeset g=é
### a missing name fails -p, and the rest print
a=1; typeset -p nope a
--- output, status 1, error
typeset a=1
### -p assigns nothing
a=1; typeset -p a=2; echo $a
--- output
typeset a=1
1
### left justified
typeset -L5 a=' ab' b=abcdefg; echo "[$a][$b]"; typeset -p a
--- output
[ab   ][abcde]
typeset -L5 a=' ab'
### right justified keeps the end
typeset -R3 a=x b=abcdef; echo "[$a][$b]"
--- output
[  x][def]
### zeros pad only digits
typeset -Z4 a=7 b=x c=' 7' d=-7; echo "[$a][$b][$c][$d]"
--- output
[0007][   x][ 007][  -7]
### zeros follow a number's sign and base
typeset -Z6 -i a=-7; typeset -Z7 -i16 b=255; typeset -Z8 -F2 c=-1.5; echo $a $b $c
--- output
-00007 16#00FF -0001.50
### -L with -Z strips zeros
typeset -L4 -Z a=00120; echo "[$a]"; typeset -p a
--- output
[120 ]
typeset -L4 -Z4 a=00120
### -R with -Z sets neither
typeset -R4 -Z a=1; typeset -p a
--- output
typeset a=1
### the first value gives the width
typeset -L a; a=abc; a=abcdef; echo $a; typeset -R b=12; b=1; echo "[$b]"
--- output
abc
[ 1]
### a number's width is that of the text assigned
typeset -Z -i a=1+2+3; echo $a
--- output
00006
### the width outlasts its flag
typeset -L5 a=x; typeset +L a; echo "[$a]"; typeset -R a; echo "[$a]"
--- output
[x]
[    x]
### widths count characters
typeset -L3 a=éèêë; typeset -R4 b=éè; echo "[$a][$b]"
--- output
[éèê][  éè]
### padding applies to each element
typeset -L3 -a a=(x yyyy); print -r -- "[$a[1]]" "[$a[2]]"; print -r -- "[$a]"
--- output
[x] [yyyy]
[x yyyy]
### case changes on expansion alone
typeset -u a=abc; echo $a; typeset -p a; typeset +u a; echo $a
--- output
ABC
typeset -u a=abc
abc
### -l and -u replace each other
typeset -u a=aB; typeset -l a; echo $a; typeset -lu b=aB; echo $b
--- output
ab
aB
### -u reaches the environment, for ASCII
typeset -ux a=éa; printenv a
--- output
éA
### padding does not reach the environment
typeset -x -Z4 a=7; printenv a
--- output
7
### a new attribute is exported at the next assignment
export a=x; typeset -u a; printenv a; a=y; printenv a
--- output
x
Y
### export without a value leaves the environment alone
export a; printenv a; echo $?; export a; printenv a; echo $?
--- output
1

0
### an exported array is not in the environment
typeset -ax a=(x); printenv a; echo $?; typeset -p a
--- output
1
typeset -ax a=( x )
### an exported base follows C_BASES when it is assigned
typeset -xi16 a=255; setopt c_bases; printenv a; a=255; printenv a
--- output
16#FF
0xFF
### an integer evaluates
integer n='2 ** 10'; n+=1; echo $n; n=n/2; echo $n; n=2.9; echo $n
--- output
1025
512
2
### a base is shown on expansion
typeset -i16 a=255; typeset -i 2 b=5; echo $a $b; typeset -p a b
--- output
16#FF 2#101
typeset -i16 a=255
typeset -i2 b=5
### the first constant with a base gives it
integer a=0x1f b=8#17 c=3; c=2#11; echo $a $b $c
--- output
16#1F 8#17 2#11
### bases run from 2 to 36
typeset -i37 a; echo $?; typeset -i1 a; echo $? ${+a}; typeset -i36 a=35; echo $a
--- output, error
1
1 0
36#Z
### digits of floats
typeset -F a=1.5; typeset -F2 b=1.005; typeset -E c=1500; typeset -E2 d=1500; echo $a $b $c $d
--- output
1.5000000000 1.00 1.500000000e+03 1.5e+03
### -E and -F switch without losing digits
typeset -F1 a=1.2345; typeset -E a; echo $a; typeset -F4 a; echo $a
--- output
1e+00
1.2345
### of -E and -F together, -F wins
typeset -F2 -E5 a=1; typeset -E3 -F b=1; echo $a $b
--- output
1.00 1.0000000000
### the last sign of a flag counts
typeset -a +a a; typeset +i -i b; integer +i c; typeset -p a b c
--- output
typeset a=''
typeset -i b=0
typeset c=''
### the last number of a flag counts
typeset -i16 -i a=17; typeset -L2 -L4 b=x; typeset -p a b
--- output
typeset -i a=17
typeset -L4 b=x
### text becomes a number
a=1+2; typeset -i a; b=1.5; typeset -F1 b; echo $a $b
--- output
3 1.5
### a number becomes the text that it showed
typeset -i16 a=255; typeset +i a; typeset -F2 b=1; typeset +F b; typeset -p a b
--- output
typeset a='16#FF'
typeset b=1.00
### a float is cut to an integer
typeset -F a=-2.9; typeset -i a; echo $a
--- output
-2
### lists and scalars convert to nothing
s=x; typeset -a s; a=(1 2); typeset +a a; b=(1 2); typeset -A b; typeset -p s a b
--- output
typeset -a s=(  )
typeset a=''
typeset -A b=( )
### only readonly and export outlast a change of type
typeset -xutL3 a=1; typeset -i a; typeset -p a
--- output
export -i a=1
### a list makes a scalar an array
typeset -x s=1; typeset s=(a b); typeset -p s
--- output
typeset -ax s=( a b )
### a list does not fit a number
typeset -i a=(1 2)
--- output, status 1, error
### an existing scalar refuses a list with -i
a=1; eval 'typeset -i a=(1 2)'; typeset -p a
--- output, error
typeset a=1
### text does not fit an array
a=(1); eval 'typeset a=x'; eval 'typeset -a b=x'; typeset -p a; echo ${+b}
--- output, error
typeset -a a=( 1 )
0
### an assignment changes the type and drops attributes
typeset -x a=1; a=(x); typeset -p a; typeset -aU b=(1); b=y; typeset -p b
--- output
typeset -a a=( x )
typeset b=y
### -U outlasts becoming an array
typeset -U a; a=(x y x); typeset -p a
--- output
typeset -aU a=( x y )
### -U keeps the first of each
typeset -U a=(b a b c a); a+=(c d); a[1]=d; echo $a
--- output
d a c
### -U acts at once
a=(x x y); typeset -U a; echo $a; typeset +U a; a+=(x); echo $a
--- output
x y
x y x
### -U leaves a readonly array's duplicates
typeset -r a=(x x); typeset -U a; typeset -p a
--- output
typeset -arU a=( x x )
### readonly refuses assignment
readonly a=1; eval 'a=2'; eval 'a+=2'; eval 'unset a'; eval 'typeset a=3'; eval '(( a++ ))'; echo $a
--- output, error
1
### readonly can be taken off
readonly a=1; typeset +r a=2; a=3; echo $a
--- output
3
### a change of type overwrites a readonly value
readonly a=1; typeset -i a=2; typeset -p a
--- output
typeset -ir a=2
### a readonly failure ends the script
readonly a=1; a=2; echo unreached
--- output, status 1, error
### later operands apply after a bad name
eval 'typeset 1x a=1 b=(2)'; echo $? $a $b
--- output, error
1 1 2
### later arithmetic counts as 0 after a failure
eval 'integer a=1/0 b=2'; typeset -p a b
--- output, error
typeset -i a=0
typeset -i b=0
### a failed expression leaves 0
integer a=5; eval 'a=1/0'; echo $a; a=5; eval 'a+=1/0'; echo $a
--- output, error
0
5
### later names are unset after a readonly one
readonly a=1; b=2; eval 'unset a b'; echo $? ${+b}
--- output, error
1 0
### bad names
for n in 1a a-b 'a b' a+ a.b; do eval 'typeset "$n"'; echo $?; done
--- output, error
1
1
1
1
1
### unknown flags
typeset -q a; echo $?; integer -a a; echo $?; local -g a; echo $?; export -A a; echo $?; float -i a; echo $? ${+a}
--- output, error
1
1
1
1
1 0
### a bad width
typeset -L3x a; echo $? ${+a}
--- output, error
1 0
### two dashes end the flags
typeset -- a=1; typeset - b=2; echo $a $b
--- output
1 2
### tags and hiding show in the type
typeset -thH a=1; echo ${(t)a}; typeset -p a; typeset a; typeset -m a
--- output
scalar-tag-hide-hideval
typeset -t a
a=1
a=1
### -H hides the value in listings
typeset -H zza=1; zzb=2; typeset | grep zz; typeset -H | grep zz
--- output
zza
zzb=2
zza
### every word of the type
typeset -aUrxtl -L3 a; echo ${(t)a}; typeset -Z3 -u b; echo ${(t)b}; typeset -R3 -E c; echo ${(t)c}
--- output
array-left-lower-readonly-tag-export-unique
scalar-right_zeros-upper
float-right_blanks
### -m shows values
za=1 zb=(x y); typeset -m 'z?'
--- output
za=1
zb=( x y )
### -m assigns
za=1 zb=2; typeset -m 'z?=5'; echo $za $zb
--- output
5 5
### -m sets attributes
za=a zb=b; typeset -mu 'z?'; echo $za $zb
--- output
A B
### -m with -p
za=1 zb=(x); typeset -pm 'z?'; typeset -p +m 'z?'
--- output
typeset za=1
typeset -a zb=( x )
typeset za=1
typeset -a zb=( x )
### -m with +g makes locals
za=1; f() { typeset +g -m 'z?'; echo "[$za]" ${(t)za}; }; f; echo $za
--- output
[] scalar-local
1
### -m without a match
typeset -m 'zz*'; echo $?; typeset -m '['; echo $?
--- output, error
0
1
### a listing by attribute
typeset -t za=1 zb=(x); zc=3; typeset -t; typeset +t; typeset -t +; typeset -pt
--- output
za=1
zb=( x )
za
zb
za
zb
typeset -t za=1
typeset -at zb=( x )
### a listing takes any of the flags
typeset -t za=1; typeset -u zb=2; typeset -tu
--- output
za=1
zb=2
### a full listing names the types
typeset -i8 zza=9; typeset -aU zzb=(x); export zzc=1; typeset | grep zz; typeset + | grep zz
--- output
integer 8 zza=9
array unique zzb=( x )
zzc=1
integer 8 zza
array unique zzb
zzc
### -a lists only ordinary arrays
typeset -a zza; typeset -A zzb; typeset -a | grep zz; typeset -A | grep zz
--- output
zza=(  )
zzb=( )
### the synonyms list their own kind
integer zza=1; float zzb=1; readonly zzc=1; export zzd=1; integer | grep zz; float | grep zz; readonly | grep zz; export | grep zz
--- output
zza=1
zzb=1.000000000e+00
zzc=1
zzd=1
### export -p and readonly -p
readonly zza=1 zzb=(x); export zzc=1; readonly -p | grep zz; export -p | grep zz
--- output
typeset -r zza=1
typeset -ar zzb=( x )
export zzc=1
### a name after a lone plus
v=1; typeset + v; typeset -U + v
--- output
v=1
### an element as an operand
a=(1 2 3); typeset a[2]=x 'a[3]'=y; typeset a[1]=(p q); echo $a; typeset -A h; typeset 'h[a b]'=1; typeset -p h
--- output
p q x y
typeset -A h=( ['a b']=1 )
### an element without a value is emptied
a=(1 2); typeset 'a[1]'; typeset -p a
--- output
typeset -a a=( '' 2 )
### an element cannot be readonly or local
a=(1); eval 'readonly a[1]=2'; f() { local a[1]=2; }; eval f; echo $a
--- output, error
1
### a failed element leaves an empty array
eval 'a[0]=x'; typeset -p a
--- output, error
typeset -a a=(  )
### keyed lists
typeset -a a=([3]=c d [1]=a); a+=([1]+=x); typeset -A h=([k]=1 [j]=2); h+=([k]+=3); typeset -p a h
--- output
typeset -a a=( ax '' c d )
typeset -A h=( [j]=2 [k]=13 )
### keys and values come in pairs
typeset -A h=(a 1); eval 'h=(a 1 b)'; eval 'h=([a]=1 b)'; typeset -p h
--- output, error
typeset -A h=( [a]=1 )
### the reserved word does not split
typeset a=$(echo x y); builtin typeset b=$(echo x y); typeset -p a b y
--- output
typeset a='x y'
typeset b=x
typeset y=''
### an expanded operand assigns text
v='a=(x y)'; typeset $v; typeset {b,c}=1; typeset -p a b c
--- output
typeset a='(x y)'
typeset b=1
typeset c=1
### a substitution's status is lost
typeset a=$(exit 3); echo $?; a=$(exit 3); echo $?
--- output
0
3
### values are expanded before any is assigned
a=1; typeset a=2 b=$a; echo $b
--- output
1
### unset by pattern
za=1 zb=2; unset -m 'z?'; echo $? ${+za}; unset -m 'z?'; echo $?
--- output
0 0
1
### unset of elements
a=(a b c d); unset 'a[2]' 'a[-1]' 'a[9]' 'a[-3]'; typeset -p a; unset 'a[1,3]'; typeset -p a; s=abc; unset 's[2]'; echo $s
--- output
typeset -a a=( a '' c '' )
typeset -a a=( '' '' )
ac
### unset of a key
typeset -A h=(a 1 'b c' 2); unset 'h[b c]' 'h[x]'; typeset -p h
--- output
typeset -A h=( [a]=1 )
### unset of a number's element
integer n; unset 'n[1]'; echo unreached
--- output, status 1, error
### unset needs a name
unset; echo $?; unset nope; echo $?; unset 'a b'; echo unreached
--- output, status 1, error
1
0
### arithmetic that reads an array keeps it one
a=(1) b=(1); (( a += 1, b = 2 )); typeset -p a b
--- output
typeset -a a=( 2 )
typeset -i b=2
### ALL_EXPORT exports a pair that a local uncovers, unless its scalar was declared second
() { typeset cdpath CDPATH; setopt all_export }; unsetopt all_export; print ${(t)CDPATH}
() { typeset CDPATH cdpath; setopt all_export }; print ${(t)CDPATH}
--- output
scalar-tied-special
scalar-tied-export-special
### ALL_EXPORT exports what is assigned or declared
setopt all_export; a=1; typeset b; c=(1); (( d = 1 )); typeset -p a b c d
--- output
export a=1
export b=''
typeset -ax c=( 1 )
export -i d=1
### TYPESET_TO_UNSET declares without a value
setopt typeset_to_unset; typeset a; typeset -i b; typeset -a c; typeset -p a b c; echo ${+a} ${b-none} ${(t)c}; b=1+1; echo $b
--- output
typeset a
typeset -i b
typeset -a c
0 none array
2
### TYPESET_TO_UNSET starts afresh on a second declaration
setopt typeset_to_unset; typeset -i a; typeset a=1+1; typeset -p a
--- output
typeset a=1+1
### POSIX reserves readonly for an unset name
setopt posix_builtins; readonly a; echo ${+a}; readonly -p | grep -w a; (a=1); echo $?
--- output, error
0
readonly a
1
### POSIX reserves export for an unset name
setopt posix_builtins; export a; echo ${+a}; export -p | grep -w a; a=1; printenv a
--- output
0
export a
1
### POSIX keeps readonly on
setopt posix_builtins; readonly a=1; typeset +r a; echo unreached
--- output, status 1, error
### POSIX makes readonly global
setopt posix_builtins; f() { readonly a=1; }; f; echo $a
--- output
1
### POSIX ends the shell at a failed declaration
setopt posix_builtins; eval 'typeset 1x'; echo unreached
--- output, status 1, error
### POSIX ignores -p beside a name
setopt posix_builtins; export -p a=1; printenv a
--- output
1
### POSIX lists arrays only on request
setopt posix_builtins; readonly zza=(1) zzb=2; readonly -p | grep zz; readonly -ap | grep zz
--- output
readonly zzb=2
readonly zza=( 1 )
readonly zzb=2
### KSH_ARRAYS assigns the first element
setopt ksh_arrays; a=(x y); a=z; a+=1; typeset -p a
--- output
typeset -a a=( z1 y )
### RC_QUOTES changes the listing
setopt rc_quotes; a="it's"; typeset -p a
--- output
typeset a='it''s'
### infinity prints as C spells it
float a=Inf b=-Inf c=NaN; typeset -p a b c; echo $a $b $c
--- output
typeset -E a=inf
typeset -E b=-inf
typeset -E c=-nan
Inf -Inf NaN
### arithmetic makes numbers
(( a = 1, b = 1.5 )); (( c = [#16] 255 )); typeset -p a b c
--- output
typeset -i a=1
typeset -F b=1.5000000000
typeset -i16 c=255
### KSH_TYPESET keeps the builtin from splitting
setopt ksh_typeset; v=(b c); builtin typeset a=$(echo x y) $v; typeset -p a; echo ${+y} ${+b}
--- output
typeset a='x y'
0 1
### it does so with the reserved word disabled
disable -r typeset; setopt ksh_typeset; eval 'typeset a=$(echo x y)'; unsetopt ksh_typeset; eval 'typeset b=$(echo x z)'; typeset -p a b z
--- output
typeset a='x y'
typeset b=x
typeset z=''
### the builtin expands a tilde in a value
builtin export a=~/x:~/y; builtin typeset b=~; echo $a $b; echo c=~
--- output
/home/user/x:/home/user/y /home/user
c=~
### what is added to an integer is cut first
integer a=-7; a+=3.75; echo $a
--- output
-4
### a quoted command word is the builtin
\export b=~/x; echo $b
--- output
/home/user/x
### a failed exported local stays out of the environment
f() { eval 'local -xi n=1+' 2>/dev/null; printenv n; print $?; }; f
--- output
0
0
### a name exported under POSIX_BUILTINS takes no list
setopt posix_builtins; export v; v=(y); print no
--- output, status 1, error
### POSIX_BUILTINS leaves a local special unset
setopt posix_builtins; f() { typeset -r cdpath; local -x HOME; print ${+cdpath} ${+CDPATH} ${+HOME}; }; f; print ${+cdpath} $HOME
--- output
0 1 0
1 /home/user
