using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>
/// What PowerShell took for one of its variables, but is written for the shell: <c>$PATH</c>, <c>${X:-default}</c>,
/// or <c>$env:PATH:</c>, whose last colon is no part of the name.
/// </summary>
internal sealed class ParameterReference(string inBraces, string tail, CallSite caller)
{
    private const string NamesInExpansion =
        @"(?<=\$(\{(\([^)]*\))?[#+!=^~]*)?)(?<first>\w+)(?<second>:[A-Za-z_]\w*)?";

    private const string ZshModifiers = "aAcefFghlPqQrstuwW";

    /// <summary>The plain text that PowerShell took into the name.</summary>
    public string Tail { get; } = tail;

    /// <summary>The parameter's name, if that is all there is to it.</summary>
    public string? Name => Tail.Length == 0 && Regex.IsMatch(inBraces, @"^\w+$") ? inBraces : null;

    public string Source => $"${{{inBraces}}}";

    /// <summary>Null when it is PowerShell's own.</summary>
    public static ParameterReference? Of(VariableExpressionAst variable, CallSite caller)
    {
        var path = variable.VariablePath.UserPath;
        var qualifier = path.IndexOf(':') is > 0 and var colon ? path.Substring(0, colon) : null;
        var isQualified = qualifier is not null && caller.IsScopeOrDrive(qualifier);
        if (path != "HOME" && caller.IsDisputed(path))
        {
            throw Misspellings.Failure(
                path, $"${path} is both PowerShell's and a parameter; write ${{Typeset:{path}}} or ${{global:{path}}}");
        }

        var isKnown = qualifier is null ? caller.AnswersTo(path) : isQualified && IsWholeName(path, qualifier, caller);
        if (isKnown || variable.Splatted || variable.Parent is UsingExpressionAst || path is "?" or "^" or "$")
        {
            return null;
        }

        var written = variable.Extent.Text;
        if (written is [_, '{', .., '}'])
        {
            var hasOperator = !isQualified || Regex.IsMatch(path, @"^\w+(:[-+=?]|:\w+(:[-+=?]|[#%/]))");
            return hasOperator ? new(written.Substring(2, written.Length - 3), "", caller) : null;
        }

        var name = Regex.Match(path, isQualified ? @"^\w+:\w*" : @"^\d|^\w*").Value;
        return new(name, path.Substring(name.Length), caller);
    }

    /// <param name="following">The rest of the word, as it is written.</param>
    public string Expand(bool isQuoted, string following)
    {
        CheckTail(Tail + following);
        return Explaining(() => caller.ExpandValue(Request(isQuoted))) + Tail;
    }

    public string[] ExpandFields(bool isQuoted) => [.. Explaining(() => caller.ExpandFields(Request(isQuoted)))];

    // An environment variable may have a colon in its name.
    private static bool IsWholeName(string path, string qualifier, CallSite caller) =>
        path.Skip(qualifier.Length + 1).All(c => c == '_' || char.IsLetterOrDigit(c))
            || caller.ValueOf(path) is not null;

    // After a name without braces the shells differ: zsh reads a modifier or a subscript, and the others plain text.
    private void CheckTail(string text)
    {
        if (!caller.SpeaksZsh || inBraces.Contains(':'))
        {
            return;
        }

        if (text is [':', var letter, ..] && Tail.Length > 0 && ZshModifiers.Contains(letter))
        {
            throw Misspellings.Failure(
                $"${inBraces}{Tail}",
                $"zsh reads :{letter} in ${inBraces}{Tail} as a modifier, and bash does not; write {Source}{Tail} for "
                + $"plain text, or ${{{inBraces}:{letter}}} for the modifier");
        }

        if (Regex.Match(text, @"^\[[^\]]*\]") is { Success: true, Value: var subscript })
        {
            throw Misspellings.Unclear($"${inBraces}{subscript}", $"${{{inBraces}{subscript}}}");
        }
    }

    private T Explaining<T>(Func<T> expand)
    {
        try
        {
            return expand();
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.NotData)
        {
            var message = $"{Source} would run a command; give the line to Invoke-TypesetScript, in single quotes";
            throw new TypesetException(error.Kind, message) { Target = Source };
        }
    }

    // PowerShell's variables count inside the braces too. They reach the shell as parameters, never as text to read.
    private OperandRequest Request(bool isQuoted)
    {
        var standIns = new Dictionary<string, Operand>();
        var text = Regex.Replace(Source, NamesInExpansion, match =>
        {
            var first = match.Groups["first"].Value;
            var isQualified = match.Groups["second"].Success && caller.IsScopeOrDrive(first);
            var name = isQualified ? match.Value.Replace(':', '_') : first;
            var value = isQualified ? caller.ValueOf(match.Value) : null;
            if (value is not null || (!isQualified && caller.HasVariable(name)))
            {
                standIns[name] = Values.ToOperand(isQualified ? value : caller.WrappedValueOf(name));
            }

            return isQualified ? name : match.Value;
        });
        return new(isQuoted ? $"\"{text}\"" : text, standIns);
    }
}
