using Typeset.Core.Builtins.Folders;
using Typeset.Core.Builtins.Processes;
using Typeset.Core.Builtins.Reading;
using Typeset.Core.Builtins.Writing;
using Typeset.Core.Declarations;

namespace Typeset.Core.Builtins;

/// <summary>
/// Where a builtin that the shells share differs between them. Each dialect sets these in its own file.
/// </summary>
internal sealed record BuiltinRules
{
    /// <summary>What a builtin throws is a failure of the script, and not only that command's status.</summary>
    public bool FailuresAreFatal { get; init; }

    /// <summary>The status after a wrong option or a missing operand.</summary>
    public int UsageStatus { get; init; } = 2;

    /// <summary>A lone <c>-</c> ends the options, and <c>-1</c> is an operand.</summary>
    public bool DashEndsOptions { get; init; }

    /// <summary>
    /// The operand of <c>break</c>, <c>return</c> and their kin is arithmetic, and not only a number.
    /// </summary>
    public bool EvaluatesFlowOperands { get; init; }

    /// <summary><c>return</c> may give more than a byte.</summary>
    public bool ReturnsWideStatus { get; init; }

    /// <summary><c>return</c> outside a function or sourced file only fails.</summary>
    public bool ReturnNeedsCaller { get; init; }

    /// <summary><c>source</c> looks in the working folder first, and <c>.</c> never does.</summary>
    public bool OnlySourceLooksHere { get; init; }

    public int MissingSourceStatus { get; init; } = 1;

    /// <summary>What a bare <c>set</c> lists.</summary>
    public required Builtin ListParameters { get; init; }

    /// <summary><c>set -A</c>, <c>set -s</c>, and <c>shift</c> with <c>-p</c> or the names of arrays.</summary>
    public bool SetAndShiftTakeArrays { get; init; }

    /// <summary>
    /// To <c>set</c>, a lone dash means <c>+xv</c> and clears no parameters, and a lone plus means nothing.
    /// </summary>
    public bool SetDashEndsTracing { get; init; }

    public bool ShiftFailsSilently { get; init; }

    /// <summary><c>set -o</c> names each option in the sense in which it is off by default.</summary>
    public bool ListsOptionsNegated { get; init; }

    /// <summary>Lays an option's name out in front of its state.</summary>
    public string OptionColumn { get; init; } = "{0,-15}\t";

    /// <summary>Those that <c>test</c> has beyond POSIX's.</summary>
    public string[] TestOperators { get; init; } = [];

    /// <summary><c>test</c> takes no digits at all as 0, but no blanks after a number.</summary>
    public bool TestTakesEmptyAsZero { get; init; }

    /// <summary><c>command</c> passes over builtins too.</summary>
    public bool CommandSkipsBuiltins { get; init; }

    /// <summary><c>command -v</c>, or with true <c>command -V</c>, for the names that the call holds.</summary>
    public required Func<Call, bool, int> DescribeCommands { get; init; }

    /// <summary>An alias is described as one even while none is expanded.</summary>
    public bool DescribesIdleAliases { get; init; }

    /// <summary>Words that are described as reserved, though they are so only in their place.</summary>
    public string[] PlacedKeywords { get; init; } = ["in", "]]"];

    /// <summary>The <c>-f</c> form of a declaration command, for the names that the call holds.</summary>
    public required Func<Call, Flags, int> DeclareFunctions { get; init; }

    /// <summary>That form drops an operand with a value, instead of calling it a bad name.</summary>
    public bool FunctionFormDropsAssignments { get; init; }

    public bool UnsetNeedsFunction { get; init; }

    /// <summary><c>exec</c> takes a function or a builtin too.</summary>
    public bool ExecRunsAnyCommand { get; init; }

    /// <summary><c>umask</c> shows 022 and not 0022.</summary>
    public bool ShortensUmask { get; init; }

    /// <summary><c>wait</c> gives a job's status as often as it is asked.</summary>
    public bool RemembersAwaitedJobs { get; init; }

    /// <summary>After a bare <c>wait</c>, each job's status can still be asked for.</summary>
    public bool WaitForAllKeepsStatuses { get; init; }

    /// <summary>A line of <c>jobs</c>, given whether it has -p.</summary>
    public Func<JobLine, bool, string> DescribeJob { get; init; } = JobBuiltins.DescribeAsBash;

    /// <summary>How many digits <c>times</c> shows after the point.</summary>
    public int TimesDigits { get; init; } = 3;

    public required FolderRules Folders { get; init; }

    public required GetoptsRules Getopts { get; init; }

    public required WritingRules Writing { get; init; }

    /// <summary>Modules add builtins to those of the table.</summary>
    public bool HasModules { get; init; }
}
