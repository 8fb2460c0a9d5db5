namespace Typeset.Core.Parameters;

internal sealed class Scope(Scope? global = null, bool isTemporary = false)
{
    /// <summary>The outermost scope of the same store.</summary>
    public Scope Global => global ?? this;

    /// <summary>0 for the global scope, and one more for each function inward.</summary>
    public int Level { get; set; }

    /// <summary>
    /// The place in the store's list of scopes, where a later one hides an earlier one; -1 once closed.
    /// </summary>
    public int Order { get; set; }

    /// <summary>The name of its function or script; null if it has none.</summary>
    public string? Owner { get; set; }

    /// <summary>It holds the assignments in front of one command, and takes no declarations.</summary>
    public bool IsTemporary { get; } = isTemporary;

    /// <summary>
    /// That command runs other code, as <c>eval</c> does, so what it holds is to that code as good as a local.
    /// </summary>
    public bool SurroundsCode { get; set; }

    /// <summary>The head of the list through <see cref="Parameter.NextLocal"/>. The global scope keeps none.</summary>
    public Parameter? LastLocal { get; set; }

    /// <summary>The locals that were made private; null if there were none.</summary>
    public List<Parameter>? Privates { get; set; }

    /// <summary>
    /// Done just before it ends: bash restores options or lets a variable outlast it, and privates come back.
    /// </summary>
    public Action? Closing { get; set; }

    /// <summary>
    /// For a scope of the host's: asks it, on its own thread, whether this is the top of a script file.
    /// </summary>
    public Func<bool>? IsScriptFile { get; set; }

    /// <summary>Whether a load ends with it.</summary>
    public bool HasLoads { get; set; }

    public bool IsEmpty => LastLocal is null && Closing is null && !HasLoads;
}
