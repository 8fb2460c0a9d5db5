### aliases are kept, but expand only under expand_aliases
alias hi='echo hello'
hi
type -t hi
shopt -s expand_aliases
hi there
type hi; type -t hi; command -v hi
--- output, error
hello there
hi is aliased to `echo hello'
alias
alias hi='echo hello'
### listings and failures
alias b="it's" a=
alias
alias b nothing; echo $?
alias 'x y'=1; echo $?
unalias a nothing; echo $?
unalias -a; alias
--- output, error
alias a=''
alias b='it'\''s'
alias b='it'\''s'
1
1
1
### BASH_ALIASES reads and changes them
shopt -s expand_aliases
alias a=1
BASH_ALIASES[hi]='echo hello'
hi "${BASH_ALIASES[a]}" ${#BASH_ALIASES[@]}
--- output
hello 1 2
### an alias may start a here-document or a declaration
shopt -s expand_aliases
alias text='cat <<END' list='declare -a'
text
body
END
list v=(1 2)
echo ${v[1]} $LINENO
--- output
body
2 7
### posix mode expands them
set -o posix
alias hi='echo hello'
hi
alias
--- output
hello
hi='echo hello'
