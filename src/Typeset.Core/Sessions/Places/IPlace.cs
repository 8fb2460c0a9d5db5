using Typeset.Core.Declarations;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions.Places;

/// <summary>
/// Items by name, as the cmdlets and the drive work with them: the visible parameters (<see cref="VisiblePlace"/>), one
/// scope's (<see cref="ScopePlace"/>), or a list's elements (<see cref="ElementPlace"/>). A place finds what a name
/// means, and leaves the rules of a change to the editors. A change that fails leaves nothing behind.
/// </summary>
internal interface IPlace
{
    IReadOnlyList<IItem> List(Func<string, bool>? nameFilter = null);

    IItem? Find(string name);

    /// <summary>The item's <see cref="IItem.Value"/>, for less work; null if there is none.</summary>
    object? ValueOf(string name);

    /// <summary>The parameter that a value for the name would go into, if there is one yet. Only for reading.</summary>
    Parameter? HolderOf(string name);

    /// <summary>Gives an item a value, and makes it if need be.</summary>
    void Assign(string name, Operand value);

    /// <param name="caller">Null for one that has no scope of its own, as the drive has none.</param>
    void Declare(Declaration declaration, Caller? caller = null);

    void Clear(string name);

    void Rename(string name, string newName, bool overwrite);

    void Remove(string name);
}

/// <summary>What a place held under one name when it was asked.</summary>
internal interface IItem
{
    string Name { get; }

    /// <summary>A long, a double, a string or a <see cref="Handle"/>; null if it has no value.</summary>
    object? Value { get; }
}
