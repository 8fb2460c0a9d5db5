### cd needs no setting under NO_UNSET
setopt no_unset
cd /; pushd -q /usr; popd -q; pwd
--- output
/
### ERR_RETURN acts in a function that is being tested
setopt err_return
f() { false; print never }
if f; then print yes; else print no; fi
--- output
no
### always runs as exit leaves a function
f() { { exit 3 } always { print tidy } }
(f; print never); print $?
({ exit 4 } always { print never }); print $?
--- output
tidy
3
4
### case patterns with groups, ranges and blanks
for w in eth0 'a b c' 'x)'; case $w in
  (eth|wlan)<0-9>) print card ;;
  (a b*) print blanks ;;
  (x|y)\)) print quoted ;;
esac
--- output
card
blanks
quoted
### a function's names may come from braces
function {get,set}_it { print $0 }
get_it; set_it
--- output
get_it
set_it
### a semicolon may follow an operator
true && ; print a |; cat
--- output
a
### NO_EXEC still reads the rest
print first; setopt no_exec; print never
fi
--- output, status 1, error
first
### case and foreach in their rarer forms
case a in; a) print chosen ;; esac
foreach i (1 2); do print $i; done
--- output
chosen
1
2
### function takes -T and --
function -- -x { print dashed }
-x
function -T traced { print body }
traced 2>&1 | grep -c print
--- output
dashed
1
### a module's test is read, and does no harm where it is not reached
f() { [[ -prefix 1 *: || a -pcre-match b ]] }
functions f
--- output
f () {
	[[ -prefix 1 *: || a -pcre-match b ]]
}
### braces in a pattern pair up only outside quotes
v='a{b}'
print -r -- "${v//{/<}" "${v#*{}" ${v:s/{b}/c/}
--- output
a<b} b} ac
### xtrace shows the tests that were reached on one line
PS4='> '; v='a b'
(set -x; [[ $v == (a|b)* && ! -z $v || never ]]; (( 1 + $#v )); for i in 1; do :; done) 2>&1
--- output
> [[ 'a b' == (a|b)* && ! -z 'a b' ]]
> ((  1 + 3  ))
> i=1
> :
### a brace may open in one modifier and close in the next
f() { : ${v:s/{/a/:s/}/b/} }
print read
--- output
read
