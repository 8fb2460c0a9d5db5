using Typeset.Core.Transfer;

namespace Typeset;

public enum TypesetFormat
{
    Auto = TextFormat.Auto,
    Shell = TextFormat.Shell,
    DotEnv = TextFormat.DotEnv,
    Literal = TextFormat.Literal,
}
