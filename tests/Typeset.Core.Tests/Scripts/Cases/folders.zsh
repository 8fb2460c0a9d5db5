### CHASE_LINKS and CHASE_DOTS resolve links
mkdir -p real/deep; ln -s real/deep link; top=$PWD
setopt chasedots; cd link; print ${PWD:t}; cd ..; print ${PWD:t}
setopt chaselinks; cd $top/link; print ${PWD:t}; cd -L $top/link; print ${PWD:t} ${$(pwd):t}
--- output
link
real
deep
link deep
### CDABLE_VARS takes a name for a folder
system=/usr; hash -d libraries=/usr/lib
cd system; setopt cdablevars
cd system/bin; pwd; cd libraries; pwd
--- output, error
/usr/bin
/usr/lib
### the options of the folder stack
cd /; setopt autopushd pushdignoredups
cd /usr; cd /etc; cd /usr; dirs
setopt pushdminus; cd -1; dirs
HOME=/tmp; setopt pushdtohome; pushd; dirs -l
dirstack=(/var); popd; pwd
--- output
/usr /etc /
/etc /usr /
/tmp /etc /usr /
/var
### emulate resets some of the folder options
setopt autopushd cdablevars chasedots chaselinks pushdignoredups pushdminus pushdtohome
emulate zsh
for name in autopushd cdablevars chasedots chaselinks pushdignoredups pushdminus pushdtohome; print $name $options[$name]
--- output
autopushd on
cdablevars off
chasedots off
chaselinks off
pushdignoredups off
pushdminus off
pushdtohome off
### a hook that exits is the last
chpwd() { print first }; leave() { exit 4 }; late() { print late }
chpwd_functions=(missing leave late)
cd /
--- output, status 4
first
### named folders
hash -d docs=/usr/share/doc 'odd-one=/a b'
nameddirs[bin]=/usr/bin
print ~docs/x ~odd-one ~bin $nameddirs[docs]
hash -dL; hash -dm 'd*'
where=/usr/share/doc/zsh; print ${(D)where}
unhash -d docs; print ${(ok)nameddirs}
hash -d nowhere; hash -dr; print $#nameddirs
--- output, error
/usr/share/doc/x /a b /usr/bin /usr/share/doc
hash -d bin=/usr/bin
hash -d docs=/usr/share/doc
hash -d odd-one='/a b'
docs=/usr/share/doc
~docs/zsh
bin odd-one
0
### the name that saves the most shortens a path
hash -d u=/usr ub=/usr/bin toolonganame=/etc
cd ~ub; dirs; print -P %~; print -D /usr/lib /etc /usrx
--- output
~ub
~ub
~u/lib /etc /usrx
### a tilde with a number is an entry of the stack
cd /; pushd /usr; pushd /etc
print ~0 ~1 ~+2 ~-0 ~-1/bin
setopt pushdminus; print ~-0 ~+0 ~0
print ~7
--- output, status 1, error
/etc /usr / / /usr/bin
/etc / /etc
