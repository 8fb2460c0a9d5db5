namespace Typeset.Core.Parameters;

internal enum OriginKind
{
    BuiltIn,
    Environment,
    Session,
    File,
}

/// <summary>Where a value was set. Every write stores one, so it is small: a line below 0 is a kind.</summary>
internal readonly record struct Origin(string? Path, int Line)
{
    public static Origin BuiltIn => default;

    public static Origin Environment => new(null, -(int)OriginKind.Environment);

    public static Origin Session => new(null, -(int)OriginKind.Session);

    public OriginKind Kind => Path is null ? (OriginKind)Math.Max(0, -Line) : OriginKind.File;

    /// <summary>For code that was read from a file, where the line is whichever is running.</summary>
    public static Origin Within(string path) => new(path, 0);

    public Origin At(int runningLine) => Line == 0 && Path is not null ? new(Path, runningLine) : this;
}

/// <summary>The code that is writing to a store.</summary>
internal interface IWriter
{
    /// <summary>Where it comes from.</summary>
    Origin Site { get; set; }

    /// <summary>The same, at the line that is running.</summary>
    Origin Here { get; }
}

/// <summary>Lends a writer another site, for a value that is only carried over or that comes from outside.</summary>
internal readonly struct Attribution : IDisposable
{
    private readonly IWriter writer;
    private readonly Origin own;

    public Attribution(IWriter writer, Origin lent)
    {
        (this.writer, own) = (writer, writer.Site);
        writer.Site = lent;
    }

    public void Dispose() => writer.Site = own;
}
