using System.Text.RegularExpressions;

namespace Typeset.ShellCommands;

/// <summary>The shell expands an unquoted ~ after the = or a : of an assignment; PowerShell passes it on as it is.</summary>
internal static class HomePrefixes
{
    private static readonly char[] EndsOfPlainText = ['\'', '"', '$', '`', '(', ')'];

    /// <summary>Only the plain text at either end of a word is the same in its source and in its value.</summary>
    public static string Expand(WordPart part, CallSite caller)
    {
        var text = part.Text;
        var source = part.Source;
        if (!part.IsBare || source.IndexOf('~') < 0)
        {
            return text;
        }

        var first = source.IndexOfAny(EndsOfPlainText);
        var headLength = first < 0 ? text.Length : first;
        var tailStart = text.Length - (source.Length - source.LastIndexOfAny(EndsOfPlainText) - 1);
        var valueStart = text.Length - (Assignments.ValueIn(text) ?? text).Length;
        return Regex.Replace(text, "~(?=[/:]|$)", tilde => IsHome(tilde.Index) ? caller.Home : "~");

        bool IsHome(int index) => (index < headLength || index > tailStart) && StartsPath(index);

        bool StartsPath(int index) => index == valueStart || (index > valueStart && text[index - 1] == ':');
    }
}
