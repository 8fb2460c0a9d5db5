using Typeset.Core.Text;

namespace Typeset.Core.Execution.State;

/// <summary>Which of zsh's modules a process has loaded, and what they remember.</summary>
internal sealed record ModuleState
{
    public static readonly ModuleState Initial = new();

    public IReadOnlyList<string> Loaded { get; init; } = ["zsh/main"];

    /// <summary>The module of each feature that is on, by the feature's name, such as <c>b:strftime</c>.</summary>
    public NameTable<string> Features { get; init; } = new();

    /// <summary>
    /// The same for the features that load their module when used; null while they are zsh's own choice.
    /// </summary>
    public NameTable<string>? Autoloads { get; init; }

    /// <summary>The definitions of each style, in the order in which they are tried.</summary>
    public NameTable<IReadOnlyList<Style>> Styles { get; init; } = new();

    /// <summary>For <c>signgam()</c>.</summary>
    public int GammaSign { get; init; }

    /// <summary>For <c>rand48()</c>; null until its first call.</summary>
    public long? RandomSeed { get; init; }
}

/// <summary>One definition made by <c>zstyle</c>.</summary>
/// <param name="Syntax">How patterns were read when it was made.</param>
/// <param name="IsCode">The values are code that sets <c>reply</c>.</param>
internal sealed record Style(string Pattern, PatternOptions Syntax, IReadOnlyList<string> Values, bool IsCode);
