using Typeset.Core.Execution.Functions;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions;

// Loads that end with a scope.
internal sealed partial class Session
{
    // In the order in which they began.
    private readonly List<LocalLoad> loads = [];

    /// <summary>For a scope whose end the host may never report.</summary>
    public void EndLoads(Scope scope)
    {
        if (!scope.HasLoads)
        {
            return;
        }

        List<Action> sequels = [];
        using (new Visit(process))
        {
            scope.HasLoads = false;
            while (loads.FindLastIndex(load => load.Scope == scope) is >= 0 and int index)
            {
                LocalLoad load = loads[index];
                loads.RemoveAt(index);
                sequels.Add(load.Undo(loads.GetRange(index, loads.Count - index)));
            }

            ExportedFunctions.Publish(process, platform.Environment);
        }

        sequels.ForEach(sequel => sequel());
    }

    private LocalLoad BeginLoad(Scope scope)
    {
        if (scope == Global)
        {
            throw new TypesetException(
                ErrorKind.InvalidOption,
                "-Local ends with the calling scope, and the top level never ends; put the commands in & { ... }");
        }

        LocalLoad load = new(process, scope);
        loads.Add(load);
        return load;
    }

    // What a function of such a load changes, as `nvm use` does, ends with the load.
    private LocalLoad? ContinueLoad(string? function) =>
        function is not null
        && process.Functions.Find(function) is { } called
        && loads.FindLast(load => load.Defined(called)) is { } owner
            ? BeginLoad(owner.Scope)
            : null;
}
