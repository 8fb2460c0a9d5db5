using Typeset.Core.Options;

namespace Typeset;

public enum TypesetDialect
{
    Zsh = DialectName.Zsh,
    Bash = DialectName.Bash,
    Yash = DialectName.Yash,
    YashRs = DialectName.YashRs,
}
