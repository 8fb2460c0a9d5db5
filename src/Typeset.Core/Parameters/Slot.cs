namespace Typeset.Core.Parameters;

/// <summary>
/// One name, with the stack of parameters that have it. Compiled scripts keep slots to save looking names up.
/// </summary>
internal sealed class Slot(string name)
{
    /// <summary>The epoch of a slot that the store has let go, or has never seen.</summary>
    public const int Detached = -1;

    public string Name { get; } = name;

    public Parameter? Top { get; set; }

    /// <summary>
    /// The last <see cref="ParameterStore.BeginVisit"/> in which the environment was consulted for this name.
    /// </summary>
    public int Epoch { get; set; } = Detached;

    /// <summary>What the environment held when it was last read or written.</summary>
    public string? Mirrored { get; set; }

    /// <summary>On Windows, the variable of another spelling that exporting this name replaced.</summary>
    public Tuple<string, string>? Displaced { get; set; }

    /// <summary>Whether the store has ever written its variable, and not just inherited it.</summary>
    public bool WasWritten { get; set; }

    /// <summary>Whether what the environment shows was last decided by a local, or by a -Local load.</summary>
    public bool IsBorrowed { get; set; }

    /// <summary>How many recordings that will be undone have changed it, or still may.</summary>
    public int Loans { get; set; }

    public bool IsDirty { get; set; }

    /// <summary>A built-in parameter's slot is kept even when empty, or the default would come back.</summary>
    public bool IsBuiltIn { get; set; }

    public int Generation { get; set; }

    public Parameter? In(Scope scope)
    {
        Parameter? parameter = Top;
        while (parameter is not null && parameter.Scope != scope)
        {
            parameter = parameter.Outer;
        }

        return parameter;
    }
}
