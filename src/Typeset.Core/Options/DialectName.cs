namespace Typeset.Core.Options;

internal enum DialectName
{
    Zsh,
    Bash,
    Yash,
    YashRs,
}
