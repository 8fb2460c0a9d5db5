namespace Typeset.Core.Transfer;

/// <summary>The grammar that a text is read or written in.</summary>
internal enum TextFormat
{
    Auto,
    Shell,
    DotEnv,
    Literal,
}
