using Typeset.Core.Execution.Trapping;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Execution;

/// <summary>Where the shells run the same tree differently. Each dialect sets these in its own file.</summary>
internal sealed record ExecutionRules
{
    /// <summary>After a failure the script goes on with its next line.</summary>
    public bool GoesOnAfterFailure { get; init; }

    /// <summary>A failure ends the whole script, and not only the <c>eval</c> or sourced file that it is in.</summary>
    public bool ExitsAfterFailure { get; init; }

    public int FailureStatus { get; init; } = 1;

    public int SyntaxErrorStatus { get; init; } = 2;

    /// <summary><c>eval</c> runs nothing if any of its text is wrong.</summary>
    public bool ParsesEvalWhole { get; init; }

    /// <summary>A call has its own <c>$0</c>, <c>OPTIND</c> and tracing, and may have its own options.</summary>
    public bool CallsScopeOptions { get; init; }

    public bool AllExportTakesFunctions { get; init; }

    public bool BreakLeavesFunctions { get; init; }

    /// <summary><c>LINENO</c> counts from the start of the function, not of the file.</summary>
    public bool CountsLinesInFunction { get; init; }

    /// <summary>The names in a function's definition are expanded as a command's words are.</summary>
    public bool SplitsFunctionNames { get; init; }

    /// <summary><c>noglob</c> in front of a command.</summary>
    public bool HasNoglob { get; init; }

    /// <summary>If a pattern among a program's words fails to match, only that program is given up.</summary>
    public bool FailedGlobSkipsProgram { get; init; }

    /// <summary>What <c>select</c> asks with while <c>PS3</c> is not set.</summary>
    public string SelectPrompt { get; init; } = "";

    /// <summary>At the end of its input, <c>select</c> writes an empty line of output and fails.</summary>
    public bool SelectFailsAtEnd { get; init; }

    /// <summary>The report of <c>time</c>; empty where the shell gives none.</summary>
    public Func<Shell, Timed, TimeTaken, string> DescribeTime { get; init; } = (_, _, _) => "";

    /// <summary>An exported <c>ARGV0</c> becomes the program's own name.</summary>
    public bool HonoursArgv0 { get; init; }

    /// <summary>An executable file without <c>#!</c> is a script of this shell's, and not of <c>/bin/sh</c>.</summary>
    public bool RunsPlainScriptsItself { get; init; }

    /// <summary>Under NO_CLOBBER, <c>{name}&gt;</c> does not take a name that holds an open descriptor.</summary>
    public bool NoClobberGuardsDescriptors { get; init; }

    /// <summary>What a builtin writes while descriptor 1 is closed is dropped, and is no failure.</summary>
    public bool IgnoresClosedOutput { get; init; }

    /// <summary>A here-document is always a file, and never a pipe.</summary>
    public bool GivesProgramsSeekableDocuments { get; init; }

    /// <summary>A command ends only when its <c>&gt;(...)</c> has, unless that is a program's redirection.</summary>
    public bool AwaitsSubstitutedReaders { get; init; }

    /// <summary>A process substitution becomes <c>$!</c>, and can be waited for.</summary>
    public bool SubstitutionSetsLastJob { get; init; }

    /// <summary>Assignments in front of a special builtin outlast it, whatever the options say.</summary>
    public bool KeepsSpecialAssignments { get; init; }

    public bool ExportsKeptAssignments { get; init; }

    /// <summary>An assignment in front of a command may be to an element, or of a list.</summary>
    public bool PrefixTakesArrays { get; init; }

    /// <summary>If an assignment in front of a program fails, only that program is given up.</summary>
    public bool FailedPrefixSkipsProgram { get; init; }

    /// <summary><c>$?</c> changes as soon as a command substitution ends.</summary>
    public bool SubstitutionSetsStatus { get; init; }

    public bool SubstitutionDropsErrExit { get; init; }

    public bool SubstitutionKeepsNuls { get; init; }

    /// <summary>The status of a <c>(( ))</c> whose expression is wrong.</summary>
    public int BadArithmeticStatus { get; init; } = 1;

    /// <summary>A wrong expression in <c>[[ ]]</c> is a failure of the script, not only of that command.</summary>
    public bool BadComparisonIsFatal { get; init; }

    public int BadRegexStatus { get; init; } = 2;

    /// <summary><c>[[ ]]</c> takes ksh's groups whatever <c>extglob</c> says.</summary>
    public bool ConditionsTakeKshGroups { get; init; }

    /// <summary>The option to ignore case in matches acts on patterns, not only on regular expressions.</summary>
    public bool NoCaseMatchActsOnPatterns { get; init; }

    /// <summary>What is quoted in a regular expression matches itself.</summary>
    public bool QuotesRegexes { get; init; }

    /// <summary><c>=~</c> sets <c>MATCH</c> and <c>match</c>, and changes nothing when it fails.</summary>
    public bool HasMatchParameters { get; init; }

    /// <summary>To <c>-nt</c> and <c>-ot</c>, any file is newer than one that is missing.</summary>
    public bool MissingFileIsOldest { get; init; }

    /// <summary><c>-o</c> takes a letter too, and complains of an option that does not exist.</summary>
    public bool ChecksTestedOptions { get; init; }

    /// <summary>Within <c>( )</c>, <c>break</c> and <c>continue</c> know no loop around it.</summary>
    public bool SubshellForgetsLoops { get; init; }

    public TrapRules Traps { get; init; } = new();

    /// <summary>The function that is called for a command that is not found.</summary>
    public string NotFoundHandler { get; init; } = "";

    /// <summary>What an interactive shell sets them to, if they are not set.</summary>
    public (string Name, string Value)[] InteractivePrompts { get; init; } = [];

    /// <summary>
    /// A trace has a line for each assignment, shows loops and choices as they were written, repeats the first
    /// character of <c>PS4</c> for each level, and may go to <c>BASH_XTRACEFD</c>.
    /// </summary>
    public bool TracesAsWritten { get; init; }

    /// <summary><c>PS4</c> has prompt escapes.</summary>
    public bool ExpandsTracePrompt { get; init; }

    public Func<string, string> QuoteInTrace { get; init; } = word => BashQuoting.Set(word);

    public int StatusAfter(TypesetException error) =>
        error.Kind == ErrorKind.InvalidSyntax ? SyntaxErrorStatus : FailureStatus;
}
