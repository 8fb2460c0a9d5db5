namespace Typeset.Core.Parameters;

/// <summary>What one of zsh's references holds. Unlike bash's, it keeps to the scope that had the name.</summary>
/// <param name="Anchor">The parameter that the name meant when it was given, if any.</param>
internal sealed record BoundName(string Text, Parameter? Anchor)
{
    /// <summary>When the anchor's scope has ended, the parameter that it hid takes its place.</summary>
    public Parameter? LiveAnchor
    {
        get
        {
            Parameter? anchor = Anchor;
            while (anchor is { Scope.Order: < 0 })
            {
                anchor = anchor.Outer;
            }

            return anchor;
        }
    }

    public override string ToString() => Text;
}
