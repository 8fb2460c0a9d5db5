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

/// <summary>A test that needs ksh93, whose listings Typeset loads though it is no dialect.</summary>
internal sealed class KshTheoryAttribute : TheoryAttribute
{
    public KshTheoryAttribute() => Skip = Shells.Find("ksh93") is null ? "ksh93 is not installed" : null;
}
