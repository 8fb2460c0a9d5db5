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
