### a failed pattern gives up only a program
exec 2>/dev/null
ls none*; print $?
name=ls; $name none* >made || command ls *(Z) || print *(N) skipped
(print none*; print not reached); print $?
--- output
1
skipped
1
### a qualifier needs no setting under NO_UNSET
setopt nounset; : >a; print *(e:true:)
--- output
a
### any spelling of an option is a key
print $options[hist_ignore_dups] $options[NO_GLOB] $options[Extended_Glob] ${+options[nosuch]}
options[extended_glob]=on; print $options[extendedglob] ${(k)options[(I)extended*glob]}
--- output
off off off 0
on extendedglob
### an alias is listed under RC_QUOTES
setopt rcquotes; alias probe="a 'b'"; alias probe; alias -L probe
--- output
probe='a ''b'''
alias probe='a ''b'''
### a status outlasts a bare wait
(exit 3) & job=$!; wait; wait $job; print $?
--- output
3
### jobs lists what is running
jobs; sleep 5 & first=$!; sleep 6 &
jobs; kill $first $!
--- output
[1]  - running    sleep 5
[2]  + running    sleep 6
### a trap is set and removed through the table of functions
functions[TRAPZERR]='print failed'; false
unset 'functions[TRAPZERR]'; false; print end
--- output
failed
end
### time reports only processes
TIMEFMT='<%J> %% %x'; { time print a; time (:); time sleep 0 } 2>&1
TIMEFMT='%E %mE %uU %*S %P'; { time (:) } 2>&1 | tr -d 0-9
--- output
a
<( :; )> % %x
<sleep 0> % %x
.s ms us . %
### select
select word in one two; do print "<$word|$REPLY>"; done 2>/dev/null <<<$'2\n\n9'; print $?
--- output
<two|2>
<|9>
0
### a lone negation
probe() { : && ! ; print $? }; probe; functions probe
--- output
1
probe () {
	: && !
	print $?
}
### a pattern of a case may start with a hash
case '#x' in (#* | b) print first;; esac
case b in (a | #* | b) print second;; esac
--- output
first
second
### an if without then ends with its list
if true; then if print a; print b; fi; print c
--- output
a
b
c
### a substitution has the aliases of the time when it runs
probe() { print $(greet) }
alias greet='print one'; probe; alias greet='print two'; probe
--- output
one
two
### functions of one emulation share their options
emulate sh -c 'inner() { set -f; }; outer() { inner; [[ -o glob ]] || echo off; }'
outer; [[ -o glob ]] && print on
--- output
off
on
### exec passes over a function under POSIX_BUILTINS
basename() { print function }; (exec basename /a); setopt posixbuiltins; (exec basename /a)
--- output
function
a
### zcompile knows of no compiled file
zcompile -t none 2>/dev/null; print $?
--- output
1
### zsh/files
zmodload -F zsh/files b:zf_{mkdir,ln,mv,rm,chmod,rmdir}; path=()
zf_mkdir -p -m 700 a/b; zf_ln -s a l; zf_ln -fhs a/b l; :>f; zf_mv -f f g; zf_chmod 700 g; print *(*) l(:A:t) a/*(f700)
zf_rm -rf a l -v; zf_rmdir g 2>/dev/null; print $? *
--- output
g b a/b
1 g
### zsystem flock
zmodload zsh/system; :>lock; zsystem supports flock && zsystem flock -f held lock; print $?
(zsystem flock -t 0 lock 2>/dev/null; print $?; zsystem flock -t 0.05 lock; print $?)
zsystem flock -u $held; (zsystem flock -t 0 lock; zsystem flock -t 0 lock; print $?); zsystem flock -t 0 lock; print $?
zsystem flock none 2>/dev/null; print $?
--- output
0
1
2
0
0
1
### a lock is free at once, though a job is starting programs
zmodload zsh/system; :>lock; { repeat 100 sh -c :; :>done } &
until [[ -e done ]] { zsystem flock -t 0 -f held lock || break; zsystem flock -u $held }
print *; wait
--- output
done lock
### sysopen
zmodload zsh/system; sysopen -w -u out file 2>/dev/null; print $?
sysopen -w -o creat,excl -u out file; print -u $out one; sysopen -a -u 4 file; print -u 4 two
sysopen -r -o cloexec -u in file; cat <&$in; sysopen -w -o trunc -u out file; print *(L0)
--- output
1
one
two
file
### zselect sleeps
zmodload zsh/zselect zsh/datetime; start=$EPOCHREALTIME; zselect -t 5; print $? $(( EPOCHREALTIME - start >= 0.045 ))
--- output
1 1
### the option letters of sh
emulate sh -c 'set -f; [[ -o glob ]] || echo off; case $- in *f*) echo listed;; esac; set +f'
set -f; [[ -o glob ]] && print on
--- output
off
listed
on
### folders that a hook names
deep() { case $1:$2 in n:u) reply=(/usr);; d:/usr*) reply=(u 4);; *) return 1;; esac }
zsh_directory_name_functions=(missing deep)
print ~[u]/bin; cd /usr/bin; print -P %~; (print ~[other]) 2>/dev/null || print unknown
--- output
/usr/bin
~[u]/bin
unknown
### zstat gives every element
zmodload zsh/stat; print abc >file; chmod 4650 file; ln -s file link
zstat -H facts link; print $#facts $facts[size] $facts[nlink] $facts[rdev] "<$facts[link]>"
[[ "$facts[inode] $facts[blocks] $facts[blksize]" == $(command stat -c '%i %b %o' file) ]] && print same
zstat +link link; zstat -r +mode file; zstat -s +uid /; zstat -nA all file; print $#all
zstat -L file link | grep -E '^(size|link|file|$)'; zstat -l
--- output
14 4 1 0 <>
same
file
35240 (-rwSr-x---)
root
15
file:
size    4
link    

link:
size    4
link    file
device inode mode nlink uid gid rdev size atime mtime ctime blksize blocks link
### print passes over dashes among its options
print ----- a; print -n-r 'b\n'; print
--- output
a
b\n
### command makes a builtin's failure only a status
setopt posixbuiltins; readonly fixed=1; command unset fixed 2>/dev/null; print $?
--- output
1
### a hook's name with a colon
zsh_directory_name() { case $1:$2 in n:a:b) reply=(/usr/bin);; d:/usr/bin*) reply=(a:b 8);; *) return 1;; esac }
list=/x:~[a:b]/y; hash -d u=/usr; print $list; print -D /usr/bin/z /usr/lib
--- output
/x:/usr/bin/y
~[a:b]/z ~u/lib
### two emulations with the same options are one
emulate sh -c 'inner() { setopt markdirs; }'; emulate sh -c 'outer() { inner; [[ -o markdirs ]] && echo on; }'
outer
--- output
on
