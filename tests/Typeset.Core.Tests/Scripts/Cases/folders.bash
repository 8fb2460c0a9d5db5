### set -P resolves links, and cdable_vars takes a name
mkdir real; ln -s real link
set -P; cd link; echo "${PWD##*/}"
shopt -s cdable_vars; system=/usr; cd system
--- output
real
/usr
