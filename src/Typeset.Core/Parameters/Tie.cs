namespace Typeset.Core.Parameters;

/// <summary>The link between a scalar and an array. The array holds the value; the scalar shows it joined.</summary>
internal sealed record Tie(Parameter Scalar, Parameter Array, string Separator)
{
    /// <summary>Whether it is <c>PATH</c> or another of the built-in lists of folders.</summary>
    public bool ListsFolders => Scalar.IsSpecial && Scalar.Name.EndsWith("PATH", StringComparison.Ordinal);

    public Parameter PartnerOf(Parameter half) => half == Scalar ? Array : Scalar;
}
