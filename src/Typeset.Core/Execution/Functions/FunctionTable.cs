using Typeset.Core.Text;

namespace Typeset.Core.Execution.Functions;

/// <summary>The functions by name. A subshell shares the table until it first changes it.</summary>
internal sealed class FunctionTable
{
    private Dictionary<string, ShellFunction> functions;
    private bool isShared;

    public FunctionTable() => functions = [];

    private FunctionTable(FunctionTable lender) => (functions, isShared) = (lender.functions, true);

    public IEnumerable<ShellFunction> All => functions.Values.OrderBy(function => function.Name, Characters.Order);

    public IEnumerable<ShellFunction> Exported => functions.Values.Where(function => function is { IsExported: true, Body: not null });

    public ShellFunction? Find(string name) =>
        functions.Count > 0 && functions.TryGetValue(name, out ShellFunction? function) ? function : null;

    public void Define(ShellFunction function) => Own()[function.Name] = function;

    public bool Remove(string name) => Own().Remove(name);

    /// <summary>A table for a subshell, which must end before this one changes.</summary>
    public FunctionTable Borrow() => new(this);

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
