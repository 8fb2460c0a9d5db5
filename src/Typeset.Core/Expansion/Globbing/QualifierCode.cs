using Typeset.Core.Parameters;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>The shell code of an <c>e</c> or <c>+</c> qualifier. It finds a file's name in <c>REPLY</c>.</summary>
internal sealed class QualifierCode(Expander expander, string code)
{
    /// <summary>The code may also give other words for the file, in <c>reply</c> or <c>REPLY</c>.</summary>
    public bool Accepts(Candidate file)
    {
        if (expander.Store.Find("reply") is { } earlier)
        {
            expander.Store.Unset(earlier);
        }

        bool accepts = Run(file.Name);
        file.Replacement = expander.Store.Find("reply") switch
        {
            { IsSet: true, Kind: ParameterKind.Array } reply => [.. reply.Items],
            _ => [expander.TextOf("reply") ?? expander.TextOf("REPLY") ?? file.Name],
        };
        return accepts;
    }

    /// <summary>The text by which a name is sorted.</summary>
    public string KeyOf(string name)
    {
        Run(name);
        return expander.TextOf("REPLY") ?? name;
    }

    private bool Run(string name)
    {
        expander.Assign("REPLY", name);
        return expander.Commands.Test(code);
    }
}
