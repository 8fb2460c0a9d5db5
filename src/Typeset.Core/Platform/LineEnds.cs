namespace Typeset.Core.Platform;

internal static class LineEnds
{
    /// <summary>On Windows, CRLF is a line end. Elsewhere the CR is data, as it is to the shells.</summary>
    public static string Read(string text, IPlatform platform) =>
        platform.Environment.HasWindowsRules ? text.Replace("\r\n", "\n") : text;
}
