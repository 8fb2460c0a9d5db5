### a tilde from a value stays
v='~/a' w='x=~'; echo $v $w $(echo '~') ${u:-~}
--- output
~/a x=~ ~ /home/user
### a slash may start the pattern
p=/a/b; echo ${p////:} ${p///} ${p///a/c} ${p/#//x}
--- output
:a:b ab c/b /x/a/b
### braces come before substitution
n=3 i=0 ab=joined a=A
echo {1..$n} {x,y}$((i++)) {$a,c}b {${a},c}b ${u:-{p,q}} {"a,b",'c'}
printf '[%s]' {a,}'' {a,}; echo
set +B; echo {$a,b}
--- output
{1..3} x0 y1 joined cb Ab cb {p,q} a,b c
[a][][a]
{A,b}
### GLOBIGNORE takes names out, and shows hidden ones
mkdir d; touch a.c b.o .h d/c.o
GLOBIGNORE='*.o:[d:]'; echo * d/*
GLOBIGNORE='*/*.o'; echo d/*
unset GLOBIGNORE; echo *
--- output
.h a.c d/c.o
d/*
a.c b.o d
### without globskipdots a dot matches the folders themselves
touch .a; echo .*; shopt -u globskipdots; echo .*; shopt -s dotglob; echo *
--- output
.a
. .. .a
.a
### patsub_replacement
v=abc; echo "${v/b/[&]}"; shopt -u patsub_replacement; echo "${v/b/[&]}"
--- output
a[b]c
a[&]c
### the C locale counts bytes
v=aéz; LC_ALL=C; echo ${#v} ${v:1:2} ${v^^} ${v//?/.}; [[ $v =~ ^.(..).$ ]] && echo ${BASH_REMATCH[1]}
printf '%d\n' "'é"
--- output
4 é AéZ ....
é
195
### a regular expression is POSIX's
for r in '\d' '(?:d)' '*d' 'd{' 'd{,2}' 'd+?' 'd)' '\<d' 'd\>' '[[.d.]]' '[[:nope:]]' '(d)\1' '\w\W'; do
  [[ 'dd)' =~ $r ]]; echo "$r $? ${BASH_REMATCH[0]}"; BASH_REMATCH=
done 2>/dev/null
--- output
\d 0 d
(?:d) 2 
*d 2 
d{ 2 
d{,2} 0 dd
d+? 0 dd
d) 0 d)
\<d 0 d
d\> 0 d
[[.d.]] 0 d
[[:nope:]] 2 
(d)\1 0 dd
\w\W 0 d)
### a home folder in a regular expression matches itself
HOME=/a+; [[ /a+/b =~ ~/b ]]; echo $?
--- output
0
### a lone dash ends tracing
set -v 2>/dev/null; set - a b; echo $- $@; set -; echo $#; set + -f c; echo $- $@
--- output
hB a b
2
fhB c
### shopt -po prints set commands
set -f; shopt -po noglob errexit
--- output, status 1
set -o noglob
set +o errexit
### printf warns of a number that is too large
printf '%d %u\n' 99999999999999999999 -99999999999999999999
--- output, error
9223372036854775807 18446744073709551615
### with an empty IFS a star joins names and keys
IFS= pre_a=1 pre_b=2 list=(x y); printf '[%s]' ${!pre_*} ${!pre_@} ${!list[*]} ${!list[@]}; echo
--- output
[pre_apre_b][pre_a][pre_b][0 1][0][1]
