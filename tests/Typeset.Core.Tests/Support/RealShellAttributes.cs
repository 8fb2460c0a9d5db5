using Typeset.Core.Options;

namespace Typeset.Core.Tests.Support;

/// <summary>A test that needs a real shell, and is skipped without it.</summary>
internal sealed class RealShellFactAttribute : FactAttribute
{
    public RealShellFactAttribute(DialectName dialect) => Skip = Shells.Find(Dialect = dialect) is null ? $"{dialect} is not installed" : null;

    public DialectName Dialect { get; }
}

internal sealed class RealShellTheoryAttribute : TheoryAttribute
{
    public RealShellTheoryAttribute(DialectName dialect) => Skip = Shells.Find(Dialect = dialect) is null ? $"{dialect} is not installed" : null;

    public DialectName Dialect { get; }
}
