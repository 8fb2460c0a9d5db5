namespace Typeset.Core.Evaluation;

/// <summary>
/// While one is open, command substitution is refused: text that came from a value stays data, even where a shell would run it.
/// </summary>
internal readonly struct DataOnly : IDisposable
{
    private readonly Runtime runtime;

    public DataOnly(Runtime runtime)
    {
        Limits.EnsureStack();
        Limits.ArithmeticRecursion.Check(runtime.DataDepth + 1);
        this.runtime = runtime;
        runtime.DataDepth++;
    }

    public void Dispose() => runtime.DataDepth--;
}
