### -v takes subscripts
text=abc list=(a b c); typeset -A map=(k v)
for name in 'text[1]' 'list[3]' 'list[4]' 'list[-3]' 'list[0]' 'list[1,3]' 'list[1,4]' 'list[(i)b]' 'list[(i)z]' \
    'list[(r)z]' 'list[1][1]' 'map[k]' 'map[z]' 'map[(i)k]' 'map[(i)z]' 'map[(R)z]'; do
  [[ -v $name ]] && print -r $name
done; :
--- output
list[3]
list[-3]
list[1,3]
list[(i)b]
map[k]
map[(i)k]
### text appended to a whole array is a new element
a=(1 2); a[@]+=3; a[2,-1]+=4; a[-1]+=5; a[1,2]+=6; print -l $a
--- output
1
26
345
### a tilde takes HOME as it is stored
typeset -uR4 HOME=/var/tmp; print ~ $HOME
--- output
/var/tmp /TMP
### a value's tilde and equals sign expand where it is a pattern
v='~/x' p='=sh'
print ${${~v}:h} ${${~p}:t} "${${~v}:h}"
setopt globsubst; print $v; setopt shfileexpansion; print $v $p
--- output
/home/user sh ~
/home/user/x
~/x =sh
### an equals sign expands in conditions
[[ -x =sh ]] && print found
case =sh in /*) print absolute;; esac
setopt magicequalsubst; print ${${:-$(print a==sh)}[1,3]}
--- output
found
absolute
a=/usr/bin/sh
### braces do not pair up in a quoted pattern
v='a{b}c'; print -r -- "${v/{b\}/-}" "${v#a{}" ${v#a{b}}
--- output
a-c b}c c
### the C locale counts bytes
v=aéz
f() { local LC_ALL=C; print $#v ${v[2,3]} ${v:3} ${v[(i)z]} ${v//?/.} ${v#???} ${(U)v}; [[ $v = ???? ]] && print four; }
f; print $#v
unsetopt multibyte; print $#v $v[4]
--- output
4 é z 4 .... z AéZ
four
3
4 z
### an emulation sets options that change nothing here
emulate sh; [[ -o hup ]]; echo $?; [[ -o banghist ]]; echo $?
emulate -R ksh; [[ -o banghist ]]; echo $?
setopt markdirs nobeep; emulate zsh; [[ -o hup && -o markdirs && ! -o beep ]]; echo $?
--- output
1
0
1
0
### KSH_OPTION_PRINT lists every option
setopt kshoptionprint; setopt | grep -E '^(noglob|kshoptionprint) '
--- output
noglob                off
kshoptionprint        on
### an associative array expands in the order of zsh's table
typeset -A h=(one 1 two 2 three 3 four 4 é 5 Ą 6); print ${(k)h} : $h : ${(kv)h} : $h[(i)t*] : $h[(R)<3->]
for n in {1..150}; do h[k$n]=$n; done; print ${${(k)h}[1,20]}
--- output
one four two three Ą é : 1 4 2 3 6 5 : one 1 four 4 two 2 three 3 Ą 6 é 5 : two : 4 3 6 5
k50 k51 k52 k53 k54 k55 k56 k57 k58 k59 three k60 one k61 k62 k63 k64 k65 k66 k67
