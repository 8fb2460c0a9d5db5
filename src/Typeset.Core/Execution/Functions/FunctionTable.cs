using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Functions;

/// <summary>The functions by name. A subshell shares the table until it first changes it.</summary>
internal sealed class FunctionTable
{
    private Dictionary<string, ShellFunction> functions;
    private bool isShared;

    public FunctionTable() => functions = [];

    private FunctionTable(FunctionTable lender) =>
        (functions, isShared, HasExported) = (lender.functions, true, lender.HasExported);

    /// <summary>Changes whenever a function may have gone.</summary>
    public int Removals { get; private set; }

    /// <summary>False if no function has ever been exported, which saves looking through them all.</summary>
    public bool HasExported { get; private set; }

    public IEnumerable<ShellFunction> All => functions.Values.OrderBy(function => function.Name, Characters.Order);

    public IEnumerable<ShellFunction> Exported =>
        functions.Values.Where(function => function is { IsExported: true, Body: not null });

    public ShellFunction? Find(string name) =>
        functions.Count > 0 && functions.TryGetValue(name, out ShellFunction? function) ? function : null;

    public void Define(ShellFunction function)
    {
        HasExported |= function.IsExported;
        Own()[function.Name] = function;
    }

    public bool Remove(string name)
    {
        Removals++;
        return Own().Remove(name);
    }

    /// <summary>A table for a subshell, which must end before this one changes.</summary>
    public FunctionTable Borrow() => new(this);

    /// <summary>The functions as they are now, whatever changes later.</summary>
    public FunctionTable Snapshot()
    {
        ShareForGood();
        return Borrow();
    }

    /// <summary>The names of those that are new, or have a new body, since a snapshot.</summary>
    public List<string> DefinedSince(FunctionTable snapshot) => functions == snapshot.functions
        ? []
        : [.. All.Where(function => snapshot.Find(function.Name) is not { } old || old.Body != function.Body)
            .Select(function => function.Name)];

    /// <summary>A table without what changed between two snapshots.</summary>
    public FunctionTable Without(FunctionTable before, FunctionTable after)
    {
        // One that was only marked for autoloading is still the same when it has been loaded.
        IEnumerable<ShellFunction> now =
            All.Select(function => after.Find(function.Name) is { Body: null } marked ? marked : function);
        FunctionTable result = new() { Removals = Removals + 1, HasExported = HasExported };
        foreach (ShellFunction function in Reversal.OfEntries(before.All, after.All, now, each => each.Name))
        {
            bool isUntouched = before.Find(function.Name) == after.Find(function.Name);
            result.Define(isUntouched ? Find(function.Name)! : function);
        }

        return result;
    }

    /// <summary>Lets a table that is borrowed now go on beside this one.</summary>
    public void ShareForGood() => isShared = true;

    private Dictionary<string, ShellFunction> Own()
    {
        if (isShared)
        {
            functions = new(functions);
            isShared = false;
        }

        return functions;
    }
}
