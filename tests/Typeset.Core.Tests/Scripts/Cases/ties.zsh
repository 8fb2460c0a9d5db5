### each half follows the other
typeset -T S s; S=a:b; echo $s; s+=(c); echo $S; s[1]=x; S+=:d; echo $S $#s
--- output
a b
a:b:c
x:b:c:d 4
### both halves print
typeset -T S s=(a b); typeset -p S s; typeset -p1 S; typeset +m S s; echo ${(t)S} ${(t)s}
--- output
typeset -T S s=( a b )
typeset -aT S s=( a b )
typeset -T S s=(
  a
  b
)
tied s S
array tied S s
scalar-tied array-tied
### the scalar may have the value
typeset -T S=a:b s; echo $#s
--- output
2
### only one half may have a value
typeset -T S=a s=(b)
--- output, status 1, error
### the halves must be in order
typeset -T S=(a) s; echo $?; typeset -T S s=a; echo $?
--- output, error
1
1
### two or three operands
typeset -T S; echo $?; typeset -T S s : x; echo $?
--- output, error
1
1
### not to itself
typeset -T S S
--- output, status 1, error
### not elements
typeset -T 'S[1]' s
--- output, status 1, error
### not with a pattern
typeset -Tm S s; echo $?
--- output, error
1
### a separator
typeset -T S s=(a b) ,; echo $S; S=x,y:z; echo $#s; typeset -p S
--- output
a,b
2
typeset -T S s=( x y:z ) ,
### only the separator's first character counts
typeset -T S s=(a b) +-; echo $S
--- output
a+b
### a space or a NUL as separator
typeset -T S s=(a b) ' '; typeset -T N n=(a b) ''; typeset -p S N; echo $#N
--- output
typeset -T S s=( a b ) ' '
typeset -T N n=( a b ) ''
3
### an empty scalar is one empty element
typeset -T S s; echo $#s; S=; echo $#s; S=:; echo $#s
--- output
0
1
2
### an existing scalar keeps its value and export
typeset -xu S=a:b; typeset -T S s; typeset -p S; printenv S
--- output
export -T S s=( a b )
a:b
### an existing array is emptied
s=(a b); typeset -T S s; echo $#s
--- output
0
### a number gives its text
integer S=5; typeset -T S s; typeset -p S
--- output
typeset -T S s=( 5 )
### tying again keeps the value
typeset -T S s=(a b); typeset -T S s; echo $S
--- output
a:b
### tying again changes the separator
typeset -T S s=(a b,c); typeset -T S s ,; echo $S $#s
--- output
a,b,c 3
### a scalar cannot have a second array
typeset -T S s; typeset -T S t; echo $?; typeset -T s t; echo $?
--- output, error
1
1
### an array can take a new scalar
typeset -T S=a s; typeset -T T s; echo ${+S}; typeset -p s
--- output
0
typeset -aT T s=(  )
### only the scalar is exported
export -T S s=(a b); printenv S; s+=(c); printenv S; typeset -p s
--- output
a:b
a:b:c
typeset -aT S s=( a b c )
### -U on both halves
typeset -UT S s; S=a:b:a; echo $S; s=(x x); echo $S
--- output
a:b
x
### -U counts for the half that is assigned
typeset -T S s; typeset -U s; S=a:a; echo $S; s=(b b); echo $S
--- output
a:a
b
### -U on the scalar acts at once
typeset -T S=a:a s; typeset -U S; echo $s
--- output
a
### attributes shape each half alone
typeset -T S s=(a b); typeset -u S; echo $S $s
--- output
A:B a b
### text given to the array is one element
typeset -T S s; s=a:b; echo $#s $S
--- output
1 a:b
### a list cannot go into the scalar
typeset -T S s; S=(a b); echo unreached
--- output, status 1, error
### unsetting either half unsets both
typeset -T S s; unset S; echo ${+s}; typeset -T S s; unset s; echo ${+S}; S=a; echo ${+s}
--- output
0
0
0
### converting one half unsets the other
typeset -T S=1 s; typeset -i S; echo ${+s} $S
--- output
0 1
### a readonly pair takes its value from the scalar
typeset -rT S=a:b s; typeset -p S s; eval 's=(x)'; eval 'S=x'; echo $S
--- output, error
typeset -rT S s=( a b )
typeset -arT S s=( a b )
a:b
### a readonly pair refuses a list
typeset -rT S s=(a b)
--- output, status 1, error
### readonly guards only its own half
typeset -T S s; readonly S; s=(a b); echo $S
--- output
a:b
### a local pair ends with the function
S=outer; f() { local -T S s=(a b); echo $S; }; f; echo $S ${+s}
--- output
a:b
outer 0
### a hidden half goes on following
typeset -T S s; f() { local S=x; s=(a b); echo $S; }; f; echo $S
--- output
x
a:b
### unsetting a local array only unties it
f() { local -T S=a s; unset s; echo ${+S} ${(t)s} $#s; }; f
--- output
0 array-local 0
### a local tied array cannot change type
f() { local -T S s; local -i s; }; f
--- output, status 1, error
### a tie ends with its local half
f() { local s; typeset -gT S s; }; f; echo ${+S} ${+s}
--- output
0 0
### -T lists the pairs
typeset -T ZZ zz=(a b); typeset -T | grep -i zz; typeset +T | grep -i zz
--- output
ZZ=a:b
zz=( a b )
ZZ
zz
### the built-in pairs exist
for n in path cdpath fpath manpath mailpath fignore psvar module_path; do echo ${(t)${(P)n}:-} ${parameters[$n]} ${parameters[${n:u}]}; done
--- output
array-tied-special array-tied-special scalar-tied-export-special
array-tied-special array-tied-special scalar-tied-special
array-tied-special array-tied-special scalar-tied-special
array-tied-special array-tied-special scalar-tied-special
array-tied-special array-tied-special scalar-tied-special
array-tied-special array-tied-special scalar-tied-special
array-tied-special array-tied-special scalar-tied-special
array-tied-special array-tied-special scalar-tied-special
### path reaches the environment
path+=(/x); printenv PATH; path=(/y $path); echo $PATH
--- output
/usr/bin:/bin:/x
/y:/usr/bin:/bin:/x
### a unique path
typeset -U path; path=(/bin $path /bin); echo $PATH; PATH=$PATH:/bin; echo $PATH
--- output
/bin:/usr/bin
/bin:/usr/bin:/bin
### a built-in pair comes back after unset
unset path; echo ${+PATH}; PATH=/bin; echo $path ${(t)PATH}
--- output
0
/bin scalar-tied-export-special
### a built-in pair can be tied again to itself
typeset -UT PATH path; echo ${(t)path}
--- output
array-tied-unique-special
### a built-in pair keeps its partner and separator
typeset -T PATH p; echo $?; typeset -T P path; echo $?; typeset -T PATH path ,; echo $?
--- output, error
1
1
1
### a local PATH carries path with it
f() { local PATH=/a:/b; echo $path ${(t)PATH} ${(t)path}; }; f; echo $path
--- output
/a /b scalar-local-tied-special array-tied-special
/usr/bin /bin
### a local path reaches programs
f() { local path=(/bin /x); printenv PATH; }; f; printenv PATH
--- output
/bin:/x
/usr/bin:/bin
### a local path starts empty
f() { local path; echo $#path "[$PATH]"; }; f
--- output
0 []
### text for a local path is one element
f() { local path=/a; echo $#path; local cdpath=; echo $#cdpath; }; f
--- output
1
0
### the second local half keeps the first's value
f() { local path=(/a /b) PATH; echo $PATH; }; f; echo $PATH
--- output
/a:/b
/usr/bin:/bin
### the outer scalar is split again
cdpath=(a:b); f() { local CDPATH=x; }; f; echo $#cdpath
--- output
2
### a global attribute for the other half lasts
f() { local PATH=/a; typeset -gU path; }; f; echo ${(t)path}
--- output
array-tied-unique-special
### -h leaves the pair alone
f() { local -h PATH=/x; echo $path ${(t)PATH}; }; f
--- output
/usr/bin /bin scalar-local-hide
### PATH for one command
f() { echo $path; }; PATH=/a:/b f; echo $path
--- output
/a /b
/usr/bin /bin
### unsetting a local pair that has no value
setopt typeset_to_unset; f() { typeset -T VT vt; unset vt; print ${(t)vt}. ${(t)VT}.; }; f
--- output
. .
### a list that the scalar refuses does not export it
unset manpath; setopt all_export; { MANPATH+=(a b) } always { TRY_BLOCK_ERROR=0 }; print ${(t)MANPATH}
--- output, error
scalar-tied-special
