namespace Typeset.Hosting;

/// <summary>
/// Looks a name up among PowerShell's commands, without the guesses and the search that a failed lookup brings.
/// </summary>
internal static class PowerShellNames
{
    private static readonly HashSet<string> Verbs = new(
        new[]
        {
            typeof(VerbsCommon), typeof(VerbsCommunications), typeof(VerbsData), typeof(VerbsDiagnostic),
            typeof(VerbsLifecycle), typeof(VerbsOther), typeof(VerbsSecurity),
        }.SelectMany(group => group.GetFields()).Select(verb => verb.Name),
        StringComparer.OrdinalIgnoreCase);

    public static CommandInfo? Find(SessionState state, string name, CommandTypes types)
    {
        var found = state.InvokeCommand.GetCommands(name, types, nameIsPattern: false).FirstOrDefault(IsNamed)
            ?? (MayBeInModule(name) ? state.InvokeCommand.GetCommand(name, types) : null);
        return found is not null && IsNamed(found) ? found : null;

        // PowerShell would take `date` for Get-Date.
        bool IsNamed(CommandInfo command) => command.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
    }

    // Searching the modules that are not loaded is slow, and profiles ask about many names that do not exist.
    private static bool MayBeInModule(string name) =>
        name.Split('-') is [[var initial, ..] verb, [_, ..]] && (char.IsUpper(initial) || Verbs.Contains(verb));
}
