namespace Typeset.Core.Tests.Comparison;

/// <summary>
/// The states in which zsh 5.9 crashes, corrupts its own parameters or fails to protect one, each as a condition
/// that both shells test before the command that would go wrong.
/// </summary>
internal sealed class ZshHazards(string[] names)
{
    /// <summary>
    /// With one half hidden, zsh takes the local for the partner: it prints stray memory, and does not restore a
    /// built-in pair.
    /// </summary>
    public string SplitPair => $"[[ {Types} == *tied* && ( {Types} != *tied*tied* || {Types} == *tied*tied*tied* ) ]]";

    /// <summary>It also exports the pair's value under the name of the local, and marks that as set.</summary>
    public string SplitPairExported =>
        $"{{ {SplitPair} && [[ {Types} == *export* || -o all_export || -o typeset_to_unset ]] }}";

    /// <summary>Assigning to the unset half of a split built-in pair sets that half alone.</summary>
    public string HiddenHalfIsUnset => $"[[ ${{+{names[0]}}}${{+{names[1]}}} != 11 && {Types} == *hide* ]]";

    /// <summary>Declaring an element of a local special moves the whole of it to the present scope.</summary>
    public string LocalSpecial => $"[[ {Types} == *local*special* ]]";

    /// <summary>Ending a tie with a readonly half frees the other half, and zsh then crashes.</summary>
    public string ReadOnlyHalf => $"[[ {Types} == *readonly(-tag|)-tied* ]] || {{ [[ -n $locked ]] && {SplitPair} }}";

    /// <summary>Never true; it tells <see cref="ReadOnlyHalf"/> that a hidden half may be readonly.</summary>
    public static string NoteLocking => "{ locked=1; false }";

    /// <summary>Tying a built-in pair with one half under -h makes a special of what is not one.</summary>
    public string HiddenSpecial => $"[[ {Types} == *hide* ]]";

    /// <summary>So does a global tie that takes in a local, or a parameter bound for one command.</summary>
    public string TieAcrossScopes => $"[[ {Types} == *local* || -n $bound ]]";

    /// <summary>
    /// Which matches of a pattern are unset before the readonly one depends on the order of zsh's hash table.
    /// </summary>
    public string AnyReadOnly => $"[[ {Types} == *readonly* ]]";

    /// <summary>
    /// An unset local or special that was exported, or an exported name without a value, comes back into the
    /// environment when a local in front of it ends.
    /// </summary>
    public string StaleExport =>
        $"[[ -n $stale || {AnyValueless("export")} || ${{+{names[0]}}}{names[0]} == 0(HISTSIZE|PS3) ]]";

    /// <summary>
    /// A list, a tie or arithmetic replaces a readonly parameter that has no value, which Typeset does not allow.
    /// </summary>
    public string ValuelessReadOnly => $"[[ {AnyValueless("readonly")} ]]";

    /// <summary>So does text, where the parameter was declared as a list.</summary>
    public string ValuelessReadOnlyList => $"[[ ( {AnyValueless("readonly")} ) && {Types} == *(array|association)* ]]";

    /// <summary>Never true; it notes what <see cref="StaleExport"/> asks about.</summary>
    public string NoteStaleExport =>
        $"{{ [[ {Types} == *(local*export|export*special|array-local*tied)* ]] && stale=1; false }}";

    /// <summary>Under POSIX_BUILTINS, an exported local that is unset or changes type gets its old type back.</summary>
    public string ExportedLocalUnderPosix => $"[[ -o posix_builtins && ( {Types} == *local*export* || -n $stale ) ]]";

    /// <summary>
    /// Changing the type of a local tied array fails halfway, and leaves a tie on which zsh later crashes.
    /// </summary>
    public string LocalTiedArray => $"[[ {Types} == *array-local*tied* ]]";

    /// <summary>Some declarations of a pair without a value leave only one half of it set.</summary>
    public string UnsetPair => names.Length == 1 ? "false"
        : $"[[ ${{+{names[0]}}}${{+{names[1]}}} != 11 && ( {names[0]} == *PATH || {Types} == *tied* ) ]]";

    /// <summary>
    /// What POSIX leaves without a value for being exported or readonly is, for a tie, only one half; in a conversion,
    /// it loses the new type.
    /// </summary>
    public static string ReservedByPosix => "[[ -o posix_builtins ]]";

    /// <summary>The same, where a tie takes over the attribute from what was there.</summary>
    public string MarkedUnderPosix => $"[[ -o posix_builtins && {Types} == *(export|readonly)* ]]";

    /// <summary>A readonly tie without a value ends up with only one half set.</summary>
    public static string LockedWithoutValue => "[[ -o typeset_to_unset ]]";

    /// <summary>
    /// What POSIX exported without a value becomes set, or stays unset, by no rule when it is next declared or
    /// assigned.
    /// </summary>
    public static string ExportedWithoutValue => "[[ -n $reserved ]]";

    /// <summary>Never true; it notes what <see cref="ExportedWithoutValue"/> asks about.</summary>
    public static string NoteExportWithoutValue => "{ [[ -o posix_builtins ]] && reserved=1; false }";

    private string Types => string.Concat(names.Select(TypeOf));

    public static string TypeOf(string name) => $"${{(t){name}}}";

    /// <summary>
    /// zsh crashes after binding half of a user's pair or a readonly special for one command, and leaves an exported
    /// array in the environment.
    /// </summary>
    public string Unbindable(string name) =>
        $"[[ {TypeOf(name)} == (a*export*|*readonly*(special|export)*) ]]"
        + $" || [[ {TypeOf(name)} == *tied* && {TypeOf(name)} != *special ]] || {StaleExport} || {ValuelessReadOnly}"
        + $" || {{ [[ {TypeOf(name)} == *tied* ]] && {SplitPair} }}";

    /// <summary>
    /// Unsetting an element, zsh misreads the length of an empty or special array, and goes by the old type of an unset
    /// local.
    /// </summary>
    public static string UnsoundElement(string name) =>
        $"[[ {TypeOf(name)}:${{#{name}}} == (:*|array*:0|array*special*) ]]";

    /// <summary>
    /// Arithmetic and unset can change the elements of a readonly associative array, which Typeset does not allow.
    /// </summary>
    public static string ReadOnlyAssociation(string name) => $"[[ {TypeOf(name)} == assoc*readonly* ]]";

    /// <summary>Arithmetic on an element of a parameter that was declared without a value may leave it unset.</summary>
    public static string Valueless(string name) =>
        $"[[ ${{+{name}}} == 0 && ( -o typeset_to_unset || -o posix_builtins ) ]]";

    /// <summary>Arithmetic on a whole associative array writes to whichever element was last searched.</summary>
    public static string WholeAssociation(string name) => $"[[ {TypeOf(name)} == assoc* ]]";

    private string AnyValueless(string attribute) =>
        string.Join(" || ", names.Select(name => $"${{+{name}}}{TypeOf(name)} == 0*{attribute}*"));
}
