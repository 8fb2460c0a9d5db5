using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>
/// The shell's functions that are PowerShell's commands too. Each is a global function that calls it.
/// </summary>
/// <param name="bodyFor">Makes such a function's body from its name.</param>
internal sealed class FunctionExports(Func<string, ScriptBlock> bodyFor)
{
    private readonly Dictionary<string, Export> exports = new(StringComparer.OrdinalIgnoreCase);
    private int seenRemovals;

    /// <summary>Which of the functions that a command goes on to define become commands in their turn.</summary>
    public Func<string, bool>? ChoiceOf(string name) =>
        exports.TryGetValue(name, out var export) ? export.Choice : null;

    /// <returns>Why it cannot be a command; null if it now is one.</returns>
    public string? Add(SessionState state, string name, Func<string, bool> choice)
    {
        if (exports.TryGetValue(name, out var known) && IsInPlace(state, known))
        {
            return null;
        }

        if (name.IndexOfAny(['/', '\\']) >= 0 || WildcardPattern.ContainsWildcardCharacters(name))
        {
            return "PowerShell cannot have such a name";
        }

        if (PowerShellNames.Find(
            state,
            name,
            CommandTypes.Alias | CommandTypes.Function | CommandTypes.Filter | CommandTypes.Cmdlet) is { } other)
        {
            return $"PowerShell has a {other.CommandType.ToString().ToLowerInvariant()} of that name";
        }

        var export = exports[name] = new(name, bodyFor(name), choice);

        // Written as a variable, since the provider's own methods would heed the caller's -WhatIf and -Confirm.
        state.PSVariable.Set($"function:global:{name}", export.Body);
        return null;
    }

    /// <summary>Removes the commands whose functions have been unset.</summary>
    public void Prune(SessionState state, Session session, bool always = false)
    {
        if (always || seenRemovals != session.FunctionRemovals)
        {
            seenRemovals = session.FunctionRemovals;
            exports.Values.Where(export => !session.HasFunction(export.Name))
                .ToList()
                .ForEach(export => Remove(state, export));
        }
    }

    /// <summary>Gives an action that makes some functions commands again, or not, as they are now.</summary>
    public Action<IReadOnlyList<string>> Mark(SessionState state, Session session)
    {
        var marked = new Dictionary<string, Export>(exports, exports.Comparer);
        return names =>
        {
            foreach (var name in names)
            {
                if (marked.TryGetValue(name, out var old) && session.HasFunction(old.Name))
                {
                    Add(state, old.Name, old.Choice);
                }
                else if (exports.TryGetValue(name, out var added))
                {
                    Remove(state, added);
                }
            }
        };
    }

    public void RemoveAll(SessionState state) => exports.Values.ToList().ForEach(export => Remove(state, export));

    // The user may have given the name to a function of their own.
    private static bool IsInPlace(SessionState state, Export export) =>
        (PowerShellNames.Find(state, export.Name, CommandTypes.Function) as FunctionInfo)?.ScriptBlock == export.Body;

    private void Remove(SessionState state, Export export)
    {
        exports.Remove(export.Name);
        if (IsInPlace(state, export))
        {
            state.PSVariable.Set($"function:{export.Name}", null);
        }
    }

    private sealed record Export(string Name, ScriptBlock Body, Func<string, bool> Choice);
}
