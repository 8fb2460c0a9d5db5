### hash remembers, tells and forgets
hash -p /bin/echo greet
greet hello; hash -t greet; hash -l
hash -d greet; hash -t greet 2>/dev/null; echo $?
hash cat cd; echo $?
hash -r; hash no-such-program; echo $?
--- output, error
hello
/bin/echo
builtin hash -p /bin/echo greet
1
0
1
