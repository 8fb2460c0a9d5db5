### the call stack
inner() { echo "${BASH_LINENO[*]}"; caller 0 | cut -d' ' -f1,2; caller 5 || echo no more; }
outer() {
  inner
}
outer
--- output
3 5 0
3 outer
no more
### BASH_ARGV under extdebug
shopt -s extdebug
g() { echo "${BASH_ARGV[*]} / ${BASH_ARGC[*]:0:2}"; }
f() { g c; }
f a b
--- output
c b a / 1 2
### SHELLOPTS and BASHOPTS follow the options
set -f; shopt -s nullglob
echo $SHELLOPTS; [[ :$BASHOPTS: == *:nullglob:* ]] && echo on
shopt -po noglob
--- output
braceexpand:hashall:interactive-comments:noglob
on
set -o noglob
### compgen lists names
my_b=1 my_a=(2); export my_b; my_f() { :; }; alias my_l=x; mkdir my_d; touch my_t
compgen -v my_; compgen -e my_; compgen -A arrayvar my_; compgen -a -A function my_
compgen -d my_; compgen -f my_t
compgen -W 'one two three' -P '<' -S '>' -X '*o' t
compgen -v no_such_; echo $?
--- output
my_a
my_b
my_b
my_a
my_l
my_f
my_d
my_t
<three>
1
### break needs a number
while :; do break twice; done
echo never
--- output, status 128, error
### return needs a number
f() { return soon; }
f; echo $?
--- output, error
2
### set -n runs nothing more
f() { set -n; echo never; }
echo first; f; echo never
echo never
--- output
first
### xtrace
exec 3>&1; BASH_XTRACEFD=3; PS4='+$n '; n=0
set -x
a=1 b='x y'
c=2 true
for i in $a; do (( a + $a )); done
case $b in *) eval : ;; esac
--- output
+0 a=1
+0 b='x y'
+0 c=2
+0 true
+0 for i in $a
+0 ((  a + 1  ))
+0 case $b in
+0 eval :
++0 :
### a local in eval lands on the assignment in front of it
f() { local v=kept; v=lent eval 'local v=changed w=new; echo $v'; echo $v $w; }
f
--- output
changed
kept new
### set with a lone dash or plus
set -v - a b; echo $- $*; set -; set +; echo $*
--- output
hB a b
a b
### a subshell knows no loop
for i in 1; do (break; echo goes on); done
--- output, error
goes on
### break 0 leaves every loop
for i in 1 2; do for j in 1 2; do break 0; done; echo never; done; echo $?
--- output, error
1
### a handler hears of a missing command
command_not_found_handle() { v=changed; echo "no $1 for $2"; return 9; }
absent thing; echo "$? $v"
--- output
no absent for thing
9 
### xtrace shows each test with its values, which it expands once
exec 3>&1; BASH_XTRACEFD=3; v='a b'; n=0
set -x
[[ $v == a* && ! -z $v || never ]]
[[ $((n++)) -eq 0 && $v != "*" ]]
set +x; echo $? $n
--- output
+ [[ a b == a* ]]
+ [[ ! -z a b ]]
+ [[ 0 -eq 0 ]]
+ [[ a b != \* ]]
+ set +x
0 1
