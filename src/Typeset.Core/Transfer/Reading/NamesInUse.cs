using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Transfer.Writing;

namespace Typeset.Core.Transfer.Reading;

/// <summary>
/// The names that the user or the environment had set at one moment. A built-in default, such as that of <c>HOST</c>,
/// does not count.
/// </summary>
internal sealed class NamesInUse
{
    private readonly ParameterStore store;
    private readonly MemoryEnvironment variables;
    private readonly HashSet<string> globals;

    public NamesInUse(ShellProcess process)
    {
        using GlobalView view = new(store = process.Store);
        variables = store.CopyVariables();
        globals = [.. UserState.Of(process).Where(parameter => parameter.IsSet).Select(parameter => parameter.Name)];
    }

    public bool Has(string name) => IsListed(name) || (store.Top(name)?.Tie is { } tie && IsListed(tie.Scalar.Name));

    private bool IsListed(string name) => globals.Contains(name) || variables.Get(name) is not null;
}
