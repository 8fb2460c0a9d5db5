### escapes
mkdir -p one/two/three; HOME=$PWD; cd one/two/three
p='\w \W \101 \\ \[x\] \q \j \v'; echo "${p@P}"
PROMPT_DIRTRIM=1; p='\w'; echo "${p@P}"
p='\D{%Y} \A'; [[ ${p@P} == 2???\ ??:?? ]]; echo $?
--- output
~/one/two/three three A \ x \q 0 5.2
~/.../three
0
### substitution follows promptvars, and leaves a folder's name alone
mkdir '$(echo ran)'; cd '$(echo ran)'; x=1 p='$x $(echo y) \W'
echo "${p@P}"; shopt -u promptvars; echo "${p@P}"
--- output
1 y $(echo ran)
$x $(echo y) $(echo ran)
