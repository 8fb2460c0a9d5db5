using Typeset.Core.Options;

namespace Typeset.Core.Tests.Support;

/// <summary>A test that needs a real shell, and is skipped without it.</summary>
internal sealed class RealShellFactAttribute : FactAttribute
{
    public RealShellFactAttribute(DialectName dialect)
    {
        Dialect = dialect;
        Skip = Shells.ReasonToSkip(dialect);
    }

    public DialectName Dialect { get; }
}

internal sealed class RealShellTheoryAttribute : TheoryAttribute
{
    public RealShellTheoryAttribute(DialectName dialect)
    {
        Dialect = dialect;
        Skip = Shells.ReasonToSkip(dialect);
    }

    public DialectName Dialect { get; }
}
