namespace Typeset.Core.Sessions;

/// <summary>
/// The scripts that run inside one another by way of the host. Past the limit they all end, as one script would, and
/// only the outermost tells of it.
/// </summary>
internal sealed class Reentries
{
    private int scripts;
    private int commands;

    // The limit's error, while it is on its way out through the host's commands.
    private TypesetException? runaway;

    /// <summary>Whether a script further out will tell of the error. The stack is that of them all.</summary>
    public bool PassesOn(TypesetException error)
    {
        runaway ??= commands > 0 && error.Message == Limits.OutOfStack ? error : null;
        return error == runaway;
    }

    /// <returns>Null if it has not run, and a script further out will tell why.</returns>
    public ScriptResult? RunScript(Func<ScriptResult> script)
    {
        try
        {
            if (scripts > 0 && runaway is null)
            {
                Limits.HostNesting.Check(scripts + 1);
                Limits.EnsureStackForHost();
            }
        }
        catch (TypesetException limit) when (commands > 0)
        {
            runaway = limit;
        }

        scripts++;
        try
        {
            return runaway is null ? script() : null;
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
            met = runaway;
            runaway = --commands == 0 ? null : met;
        }

        return met is null ? result : throw met;
    }
}
