namespace Typeset.Core.Builtins.Functions;

/// <summary>Typeset's own versions of the functions that most profiles need, for when <c>fpath</c> has none.</summary>
internal static class StockFunctions
{
    private const string IsAtLeast = """
        builtin emulate -L zsh -o extendedglob
        local -a needed=(${(M)${(s:.:)1//-/.}:#*[0-9]*}) present=(${(M)${(s:.:)${2:-$ZSH_VERSION}//-/.}:#*[0-9]*})
        local -i place difference
        local want have
        for (( place = 1; place <= $#needed; place++ )); do
          want=${needed[place]##[^0-9]#} have=${${present[place]:-0}##[^0-9]#}
          difference="10#${have%%[^0-9]*} - 10#${want%%[^0-9]*}"
          (( difference == 0 )) || return $(( difference < 0 ))
          want=${want##[0-9]#} have=${have##[0-9]#}
          if [[ -n $want && -n $have && $want != "$have" ]]; then
            present=($want $have)
            [[ ${${(@n)present}[1]} == "$want" ]]
            return
          fi
        done
        return 0
        """;

    private const string Colors = """
        builtin emulate -L zsh
        typeset -gA color colour
        typeset -gAH fg fg_bold fg_no_bold bg bg_bold bg_no_bold
        typeset -gH reset_color=$'\e[00m' bold_color=$'\e[01m'
        local name code
        color=()
        for name code in none 00 bold 01 faint 02 italic 03 underline 04 blink 05 reverse 07 conceal 08 \
          normal 22 no-italic 23 no-underline 24 no-blink 25 no-reverse 27 no-conceal 28
        do
          color+=($name $code $code $name)
        done
        for name code in gray 0 grey 0 black 0 red 1 green 2 yellow 3 blue 4 magenta 5 cyan 6 white 7 default 9; do
          color+=($name 3$code fg-$name 3$code bg-$name 4$code 3$code $name 4$code bg-$name)
          fg[$name]=$'\e['3${code}m fg_bold[$name]=$'\e[01;'3${code}m fg_no_bold[$name]=$'\e[22;'3${code}m
          bg[$name]=$'\e['4${code}m bg_bold[$name]=$'\e[01;'4${code}m bg_no_bold[$name]=$'\e[22;'4${code}m
        done
        colour=(${(kv)color})
        """;

    private const string AddHook = """
        builtin emulate -L zsh
        local -a events=(chpwd precmd preexec periodic zshaddhistory zshexit zsh_directory_name) marks hooks
        local flag action=add
        while getopts dDLUzk flag; do
          case $flag in
            ([dDL]) action=$flag ;;
            ([Uzk]) marks+=(-$flag) ;;
            (*) return 1 ;;
          esac
        done
        shift $(( OPTIND - 1 ))
        if [[ $action == L ]]; then
          typeset -mp "(${1:-${(j:|:)events}})_functions"
          return
        elif (( $# != 2 || ! ${events[(Ie)$1]} )); then
          print -u2 -r -- "add-zsh-hook: expected a hook and a function; the hooks are $events"
          return 1
        fi
        local list=$1_functions
        hooks=(${(P)list})
        case $action in
          (d) hooks=(${hooks:#$2}) ;;
          (D) hooks=(${hooks:#$~2}) ;;
          (*) (( ${hooks[(Ie)$2]} )) || hooks+=($2); autoload $marks -- $2 ;;
        esac
        if (( $#hooks )); then
          set -A $list $hooks
        else
          unset $list
        fi
        """;

    /// <summary>The function's body; null if it is not one of these.</summary>
    public static string? TextOf(string name) => name switch
    {
        "add-zsh-hook" => AddHook,
        "colors" => Colors,
        "is-at-least" => IsAtLeast,
        _ => null,
    };
}
