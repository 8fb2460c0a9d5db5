namespace Typeset.Core.Parameters;

internal enum ParameterKind : byte
{
    Scalar,
    Integer,
    Float,
    Array,
    Association,
}

[Flags]
internal enum Attributes
{
    None = 0,
    LeftJustify = 1 << 0,
    RightJustify = 1 << 1,
    ZeroFill = 1 << 2,
    Lower = 1 << 3,
    Upper = 1 << 4,
    Unique = 1 << 5,
    ReadOnly = 1 << 6,
    Tag = 1 << 7,
    Export = 1 << 8,
    Hide = 1 << 9,
    HideValue = 1 << 10,

    /// <summary>A float is shown as by -E rather than -F.</summary>
    Scientific = 1 << 11,

    /// <summary>bash's nameref: the value names another parameter.</summary>
    Reference = 1 << 12,

    /// <summary>bash's -i on what is not held as one integer: an array, or text from before the declaration.</summary>
    Arithmetic = 1 << 13,

    /// <summary>bash's -c.</summary>
    Capitalize = 1 << 14,

    Padding = LeftJustify | RightJustify | ZeroFill,
    Casing = Lower | Upper | Capitalize,
}

internal enum Presence : byte
{
    Set,

    /// <summary>It has attributes but no value, as after bash's <c>declare x</c>.</summary>
    Declared,

    /// <summary>
    /// It only holds its place: an unset local still hides, an unset special stays special, and POSIX may reserve
    /// attributes for a name.
    /// </summary>
    Unset,
}

/// <summary>What the store knows of a parameter that no flag sets directly.</summary>
[Flags]
internal enum Traits : ushort
{
    None = 0,
    Special = 1 << 0,

    /// <summary>
    /// The other half of a special pair that was made local. It passes for the parameter that it shadows.
    /// </summary>
    Companion = 1 << 1,

    /// <summary>
    /// While it exports nothing itself, an outer exported value stays in the environment, as in bash and yash.
    /// </summary>
    ShowsOuterExport = 1 << 2,

    /// <summary>An exported array reaches the environment joined by colons, as in yash.</summary>
    ExportsList = 1 << 3,

    /// <summary>
    /// The environment keeps an earlier text until the next assignment, as in zsh after a change of attributes.
    /// </summary>
    ExportIsFrozen = 1 << 4,

    /// <summary>It comes from a zsh module that nothing has used yet.</summary>
    Unloaded = 1 << 5,

    /// <summary>
    /// It holds a value for one command, and passes for the parameter that it shadows, or else for a global.
    /// </summary>
    StandsIn = 1 << 6,

    /// <summary>A special that only the shell sets, so that no declaration could bring it back.</summary>
    BornReadOnly = 1 << 7,

    /// <summary>
    /// The half of a special pair that was made local after the other, which has already saved their value.
    /// </summary>
    SecondHalf = 1 << 8,

    /// <summary>
    /// bash: it came from an assignment in front of a command, so a local of its name starts with its value.
    /// </summary>
    Bound = 1 << 9,

    /// <summary>
    /// bash: it was bound and then exported or made readonly, and so passes to the scope outside when its own ends.
    /// </summary>
    Outlasts = 1 << 10,

    /// <summary>
    /// bash: its case attribute acts on assignment alone, so the environment gets the value as it is stored.
    /// </summary>
    CasedOnAssignment = 1 << 11,

    /// <summary>zsh: a local that the functions called from its own do not see.</summary>
    Private = 1 << 12,

    /// <summary>Those that a change of type leaves alone.</summary>
    Lasting = ShowsOuterExport | ExportsList | StandsIn | Bound | Outlasts | CasedOnAssignment,
}
