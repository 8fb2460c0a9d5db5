using Typeset.Core.Text;

namespace Typeset.Core.Evaluation;

/// <summary>The functions by name. A subshell shares the table until it first changes it.</summary>
internal sealed class FunctionTable
{
    private Dictionary<string, ShellFunction> functions = [];
    private bool isShared;

    public IEnumerable<ShellFunction> All => functions.Values.OrderBy(function => function.Name, Characters.Order);

    public ShellFunction? Find(string name) =>
        functions.Count > 0 && functions.TryGetValue(name, out ShellFunction? function) ? function : null;

    public void Define(ShellFunction function) => Own()[function.Name] = function;

    public bool Remove(string name) => Own().Remove(name);

    public Snapshot Save()
    {
        Snapshot snapshot = new(functions, isShared);
        isShared = true;
        return snapshot;
    }

    public void Restore(Snapshot snapshot) => (functions, isShared) = snapshot;

    private Dictionary<string, ShellFunction> Own()
    {
        if (isShared)
        {
            functions = new(functions);
            isShared = false;
        }

        return functions;
    }

    public readonly record struct Snapshot(Dictionary<string, ShellFunction> Functions, bool WasShared);
}
