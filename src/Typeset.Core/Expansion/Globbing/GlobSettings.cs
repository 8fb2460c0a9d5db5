using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>How a pattern for paths is read and matched.</summary>
internal readonly record struct GlobSettings(PatternOptions Pattern)
{
    /// <summary>Null to compile each pattern anew.</summary>
    public PatternCache? Cache { get; init; }

    /// <summary>Wildcards match a leading dot.</summary>
    public bool ShowsHidden { get; init; }

    /// <summary>A pattern that starts with a dot may match <c>.</c> and <c>..</c>.</summary>
    public bool ShowsDotEntries { get; init; }

    /// <summary><c>**/</c> stands for any number of folders.</summary>
    public bool Recursive { get; init; }

    /// <summary><c>**</c> needs no <c>/*</c> after it.</summary>
    public bool ShortRecursion { get; init; }

    /// <summary>Case is ignored even in a component with no wildcard.</summary>
    public bool FoldsPlainNames { get; init; }

    public Pattern Compile(string source) => Cache?.Get(source, Pattern) ?? Text.Pattern.Compile(source, Pattern);
}
