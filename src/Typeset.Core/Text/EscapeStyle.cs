namespace Typeset.Core.Text;

/// <summary>The places that interpret backslash escapes. Those without a shell in their name are zsh's.</summary>
internal enum EscapeStyle
{
    DollarQuote,
    BashDollarQuote,
    Echo,
    BashEcho,
    Print,
    PrintfFormat,
    PrintfArgument,
    BashPrintfFormat,
    BashPrintfArgument,
    YashEcho,
    YashPrintfFormat,
}
