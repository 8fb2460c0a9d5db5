using System.Globalization;
using Typeset.Core.Parameters;

namespace Typeset.Hosting;

/// <summary>What <c>-Scope</c> and by-scope call a scope: Global, Local, a number, or its owner.</summary>
internal sealed class ScopeNames(RunspaceStore store, SessionState state)
{
    public const string Local = nameof(Local);
    private const string Global = nameof(Global);

    /// <summary>The folders, outermost first.</summary>
    public List<string> Folders => [.. Scopes.Select(FolderOf)];

    /// <summary>Every name that a scope has now.</summary>
    public IEnumerable<string> All =>
        [Global, Local, .. Folders.Skip(1), .. Scopes.Select(scope => scope.Owner).OfType<string>().Distinct()];

    private IReadOnlyList<Scope> Scopes => store.Session.Scopes;

    public static string FolderOf(Scope scope) =>
        scope.Order == 0 ? "global" : scope.Order.ToString(CultureInfo.InvariantCulture);

    /// <summary>Whether it names the scope of the code that is running.</summary>
    public static bool IsOwn(string name) => IsLocal(name) || IsOwner(CallFrames.Owner(0), name);

    /// <summary>Of the scopes that there are; a function has none before its first local.</summary>
    public Scope? Find(string name) => IsLocal(name)
        ? store.Scopes.Own(state)
        : Numbered(name) ?? Scopes.LastOrDefault(scope => IsOwner(scope.Owner, name));

    /// <summary>The same, but it opens the scope of a function that has none.</summary>
    public CallerScope Enter(string name)
    {
        if (IsLocal(name))
        {
            return store.Scopes.EnterCaller(state, 0, asksForLocal: true);
        }

        var view = store.Scopes.View();
        var calls = name == "0" || Numbered(name) is not null || IsShellFunction(name)
            ? []
            : CallFrames.CallsOf(owner => IsOwner(owner, name));
        if (calls.Count > 0 && DepthOf(calls) is { } depth)
        {
            return store.Scopes.EnterOuter(state, depth, calls[calls.Count - 1].MyCommand?.Name ?? name);
        }

        if (Find(name == "0" ? Global : name) is { } scope)
        {
            return new(store.Scopes, scope);
        }

        using (view)
        {
            throw new TypesetException(ErrorKind.InvalidArgument, calls.Count > 0
                ? $"{name} is in another module and has no locals, so its scope cannot be reached from here"
                : $"no such scope: {name}; use one of {string.Join(", ", All)}, or a running function's name");
        }
    }

    private static bool Is(string? name, string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static bool IsLocal(string name) => Is(name, Local);

    private static bool IsOwner(string? owner, string name) => Is(owner, name) || Is(owner, name + ".ps1");

    private Scope? Numbered(string name) => Scopes.FirstOrDefault(scope => Is(name, FolderOf(scope)));

    // Its locals are in the shell's scope, and not in that of the command which stands for it.
    private bool IsShellFunction(string name) => store.Exports?.ChoiceOf(name) is not null && Find(name) is not null;

    // Each module has its own chain of scopes, so the call stack does not tell.
    private int? DepthOf(List<InvocationInfo> calls)
    {
        var callAt = state.InvokeCommand.NewScriptBlock(
            @"Microsoft.PowerShell.Utility\Get-Variable MyInvocation -Scope $args[0] -ValueOnly -ErrorAction Ignore");
        int? found = null;
        for (var depth = 0; depth == 0 || !ScopeTracker.IsGlobal(state, depth - 1); depth++)
        {
            var isOwners = callAt.Invoke(depth + 1) is [{ BaseObject: InvocationInfo call }] && calls.Contains(call);
            found = isOwners ? depth : found;
        }

        return found;
    }
}
