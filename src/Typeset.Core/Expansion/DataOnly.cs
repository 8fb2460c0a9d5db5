namespace Typeset.Core.Expansion;

/// <summary>
/// While one is open, command substitution is refused: text that came from a value stays data, even where a shell would
/// run it.
/// </summary>
internal readonly struct DataOnly : IDisposable
{
    private readonly ExpansionState state;

    public DataOnly(Expander expander)
    {
        state = expander.State;
        Limits.EnsureStack();
        Limits.ArithmeticRecursion.Check(state.DataDepth + 1);
        state.DataDepth++;
    }

    public static void RefuseCommands(Expander expander)
    {
        if (expander.State.DataDepth > 0)
        {
            throw new TypesetException(ErrorKind.NotData, "a command substitution in a value is never run");
        }
    }

    public void Dispose() => state.DataDepth--;
}
