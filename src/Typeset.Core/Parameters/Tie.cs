namespace Typeset.Core.Parameters;

/// <summary>The link between a scalar and an array. The array holds the value; the scalar shows it joined.</summary>
internal sealed record Tie(Parameter Scalar, Parameter Array, string Separator)
{
    public Parameter PartnerOf(Parameter half) => half == Scalar ? Array : Scalar;
}
