namespace Typeset.Core.Sessions;

/// <summary>
/// The scripts that run inside one another by way of the host. Past the limit they all end, as one script would, and
/// only the outermost tells of it.
/// </summary>
internal sealed class Reentries
{
    private int scripts;
    private int commands;

    /// <summary>The limit's error, while it is on its way out through the host's commands.</summary>
    public TypesetException? Runaway { get; private set; }

    /// <returns>Null if it has not run, and a script further out will tell why.</returns>
    public ScriptResult? RunScript(Func<ScriptResult> script)
    {
        try
        {
            if (scripts > 0 && Runaway is null)
            {
                Limits.HostNesting.Check(scripts + 1);
                Limits.EnsureStackForHost();
            }
        }
        catch (TypesetException limit) when (commands > 0)
        {
            Runaway = limit;
        }

        scripts++;
        try
        {
            return Runaway is null ? script() : null;
        }
        finally
        {
            scripts--;
        }
    }

    /// <summary>Runs one of the host's commands for a script.</summary>
    public T RunCommand<T>(Func<T> command)
    {
        TypesetException? met;
        T result;
        commands++;
        try
        {
            result = command();
        }
        finally
        {
            met = Runaway;
            Runaway = --commands == 0 ? null : met;
        }

        return met is null ? result : throw met;
    }
}
