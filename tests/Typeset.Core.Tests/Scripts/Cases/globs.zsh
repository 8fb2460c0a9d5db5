### qualifiers choose by kind
mkdir full void; touch full/x plain tool; chmod +x tool; ln -s full way; ln -s gone broken; mkfifo pipe
print *(F) / *(/^F) / *(*) / *(p) / *(-@) / *(-F) / *(p,*) / *(=N) /dev/null(%) /dev/null(%c) /dev/null(%bN)
--- output
full / void / tool / pipe / broken / full way / pipe tool / /dev/null /dev/null
### qualifiers mark kinds
mkdir d; touch f x; chmod +x x; ln -s d l; mkfifo p
print -r -- *(T) : *(-T) : *(M) : *(-M)
setopt markdirs; print * : *(^M)
--- output
d/ f  l@ p| x* : d/ f  l/ p| x* : d/ f l p x : d/ f l/ p x
d/ f l p x : d f l p x
### qualifiers choose by permissions
touch a b c d; chmod 600 a; chmod 754 b; chmod 4711 c; chmod 066 d
print *(r) : *(x) : *(A) : *(I) : *(E) : *(R) : *(W) : *(X) : *(s) : *(SN) *(tN) : *(^w)
print *(f600) : *(f7??) : *(f+110) : *(f-4) : *(f11) : *(f:u+x,o-r:) : *(f[go=rw]) : *(f{u=7}) : *(f:u+s:)
--- output
a b c : b c : b d : d : b c : b d : d : c : c : : d
a : b c : b c : a c : c : c : d : b : c
### qualifiers choose by owner
touch a
print a(U) a(G) a(u$UID) a(g$GID) a(N^U) a(u:$(id -un):) a(g[$(id -gn)]) a(d0N)
--- output
a a a a a a
### qualifiers choose by size, rounded up
: >none; print -n x >one; printf %1025s >more
print *(L0) : *(L+0) : *(L-2) : *(Lk1) : *(Lk2) : *(Lm-1) : *(Lp3) : *(oL) : *(OL)
--- output
none : more one : none one : one : more : none : more : none one more : more one none
### qualifiers choose and sort by age
touch new; touch -d '90 minutes ago' recent; touch -d '15 days ago' old
print *(mh1) : *(mh+1) : *(m-1) : *(mw2) : *(mM0) : *(am+5) : *(ch-1) : *(om) : *(Om) : *(^oa)
--- output
recent : old : new recent : old : new old recent : old recent : new old recent : new recent old : old recent new : old recent new
### sorting takes several keys
mkdir -p d/e; touch d/e/z d/y x v9 v10
print **/*(odon) : **/*(.Odon) : v*(n) : v*(nOn) : *(.oLOn)
setopt numericglobsort; print v* : v*(^n)
--- output
d/e/z d/e d/y d v10 v9 x : v10 v9 x d/y d/e/z : v9 v10 : v10 v9 : x v9 v10
v9 v10 : v10 v9
### a range picks from the sorted words
touch a b c d; n=2
print *([1]) : *([-1]) : *([n,n+1]) : *([3,9]) : *([9]) : *([0,1]) : *(On[1,2]) : *([3,2])
setopt ksharrays; print *([1])
--- output
a : d : b c : c d : : a : d c :
b
### a count ends the search
mkdir d; touch a b c d/a
set -- *(Y2); print $# **/a(Y1) *(Y9on) *(Y1^Y)
--- output
2 a a b c d a b c d
### words go before and after each name
touch a b
print -r -- *(P:-f:) : *(P[x]P[y]^P[z])
--- output
-f a -f b : x y a z x y b z
### code chooses, renames and sorts
touch a1 b2 c3; even() { (( ${REPLY[2]} % 2 == 0 )) }; flip() { REPLY=$(( 9 - ${REPLY[2]} )) }
print *(+even) : *(^+even) : *(o+flip) : *(e:'[[ $REPLY = (a|c)* ]]':) : *(e['REPLY=x$REPLY']) : a*(e:'reply=(q p)':)
--- output
b2 : a1 c3 : c3 b2 a1 : a1 c3 : xa1 xb2 xc3 : p q
### the status of a qualifier's code is not the script's
touch a
print *(Ne:false:) $?
--- output
0
### a NUL that opens a substitution is not closed by the end of the text
:>a; text=$':s\0['; eval ': *($text)' 2>/dev/null; print alive
--- output
alive
### modifiers act before sorting
mkdir d; touch d/a.c d/b.h
print d/*(:t:s/a/z/) : d/*(.:gs/./_/:u) : d/*(:e) : d/a.c(:s/a/'$x'/) : d/a.c(:s/a/\&\&/:h)
--- output
b.h z.c : D/A_C D/B_H : c h : d/$x.c : d
### explicit qualifiers chain
setopt extendedglob; mkdir d; touch f g; chmod +x g
print *(#q.)(#q^*) : *(#q.)(*) : *(#q:u)(#q/:s/D/x/)
--- output
f : g : x
### faulty qualifiers are named
touch a
for q in oz L omom u:x 'f:u+z:' + e:x Z; do (eval "print a($q)") 2>&1 | cut -d' ' -f2-; done
--- output
unknown sort specifier
number expected
doubled sort specifier
missing delimiter for 'u' glob qualifier
invalid mode specification
missing identifier after `+'
missing end of string
unknown file attribute: Z
### a condition generates names only with (#q)
setopt extendedglob; touch a.c b.c
[[ -n *.h(#qN) ]]; print $?
[[ *.c(#q) = 'a.c b.c' ]]; print $?
[[ -f a*(#q.) ]]; print $?
[[ -f a* ]]; print $?
--- output
1
0
0
1
### CSH_NULL_GLOB needs one pattern to match
setopt cshnullglob; touch a
print a* b*; for x in b* a*; do print $x; done; print b*(N) end
list=(b* c*); print not reached
--- output, status 1, error
a
a
end
### GLOB_STAR_SHORT
mkdir d; touch x.c d/y.c; ln -s d l
print **.c; setopt globstarshort; print **.c : ***.c
--- output
x.c
d/y.c x.c : d/y.c l/y.c x.c
### CASE_PATHS keeps the case of plain components
mkdir Dir; touch Dir/File; unsetopt caseglob
print dir/f*(N); setopt casepaths; print dir/f*(N) Dir/f*
--- output
Dir/File
Dir/File
