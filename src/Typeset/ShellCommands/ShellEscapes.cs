using System.Management.Automation.Language;
using System.Text.RegularExpressions;

namespace Typeset.ShellCommands;

/// <summary>
/// Refuses the shell's backslashes and backticks. PowerShell has read past them, and has put quotes and the ends of
/// words in other places.
/// </summary>
internal static class ShellEscapes
{
    private const string DrivePath = @"\b[A-Z]:\\|\b[A-Za-z]+:\\[\w$]";
    private const string OtherPath = @"[\w.]\\\w|(\$_+|\.)\\|(^|=)""?\\\\";
    private const string BeforeQuote = @"\\("".|')";
    private const string BeforeSpecial = @"\\[$\\`]|(?<=.)\\$";
    private const string UnquotedBeforeSign = @"(?<=^[^""]*(""[^""]*""[^""]*)*)\\[!#~*?=:<>[\]]";
    private const string InBackticks = @"\G`(?<command>(?<name>[A-Za-z/.][\w./-]*)[^`\r\n]*(?<!\s))`";
    private const string EscapeLetters = "0abefnrtuv";

    private static readonly char[] Escapes = ['\\', '`'];

    public static void Check(string call, List<List<WordPart>> words, CallSite caller)
    {
        if (call.IndexOfAny(Escapes) < 0)
        {
            return;
        }

        foreach (var parts in words)
        {
            var strings = parts.SelectMany(part => part.BetweenCommas())
                .Select(part => part.Syntax)
                .Where(syntax => syntax is StringConstantExpressionAst or ExpandableStringExpressionAst)
                .ToList();
            strings.ForEach(syntax => CheckBackticks(call, syntax!, caller));
            CheckBackslashes(call, string.Concat(strings.Select(syntax => new Outline(syntax!).Text)));
        }
    }

    private static void CheckBackticks(string call, Ast syntax, CallSite caller)
    {
        var outline = new Outline(syntax).Text;
        foreach (Match opening in Regex.Matches(outline, "`"))
        {
            var match = new Regex(InBackticks).Match(call, syntax.Extent.StartOffset + opening.Index);
            var startsValue = Regex.IsMatch(outline.Substring(0, opening.Index), @"(^|[=:]""?)\z");
            if (match.Success && IsCommand(match, call.Substring(match.Index + match.Length), startsValue, caller))
            {
                throw Misspellings.Unclear(match.Value, $"$({match.Groups["command"]})");
            }
        }
    }

    // "`tone`n" is two of PowerShell's escapes, but no escape is spelled `d, and none comes at the end of a line.
    private static bool IsCommand(Match match, string after, bool startsValue, CallSite caller)
    {
        var name = match.Groups["name"].Value;
        var endsInEscape = after is [var next, ..] && $"{EscapeLetters}$`".Contains(next);
        var isWholeValue = startsValue && after is "" or ['\r' or '\n' or '/' or ':', ..];
        return !EscapeLetters.Contains(name[0]) || isWholeValue || (!endsInEscape && caller.HasCommand(name));
    }

    // In a Windows path a backslash is only a separator, whatever follows it.
    private static void CheckBackslashes(string call, string outline)
    {
        var escapes = Regex.IsMatch(outline, OtherPath)
            ? BeforeQuote
            : $"{BeforeQuote}|{BeforeSpecial}|{UnquotedBeforeSign}";
        if (Regex.Match(outline, escapes) is not { Success: true } escape || Regex.IsMatch(outline, DrivePath))
        {
            return;
        }

        var what = escape.Length == 1 ? "a \\ at the end of a word" : escape.Value.Substring(0, 2);
        var wholeLine = call is [.., '\\'] ? "" : $", or write Invoke-TypesetScript {Misspellings.Quoted(call)}";
        throw Misspellings.Failure(
            call, $"PowerShell does not read {what} as the shell does; put the value in single quotes{wholeLine}");
    }
}
