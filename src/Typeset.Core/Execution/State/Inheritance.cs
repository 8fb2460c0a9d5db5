using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.State;

/// <summary>All that a subshell inherits, besides the parameters, as one value.</summary>
/// <param name="Shells">By dialect; null for one that has not been used.</param>
internal readonly record struct Inheritance(ProcessState State, CallState Call, ShellSettings?[] Shells);

/// <summary>What a process holds once for each dialect.</summary>
internal readonly record struct ShellSettings(OptionState Options)
{
    public IReadOnlyCollection<string> DisabledBuiltins { get; init; } = [];

    public IReadOnlyCollection<string> DisabledWords { get; init; } = [];

    /// <summary>Null for those that the shell starts with.</summary>
    public AliasTable? Aliases { get; init; }

    public OptionState? StickyOptions { get; init; }

    public Expression? LastExpression { get; init; }
}
