using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion.Prompts;

/// <summary>
/// Expands the parameters, arithmetic and commands in a prompt. Outside a script it refuses the commands.
/// </summary>
internal static class PromptSubstitution
{
    public static string Apply(Expander expander, string text)
    {
        Limits.EnsureStack();
        Limits.CallDepth.Check(expander.State.ExpansionDepth + 1);
        using DataOnly? dataOnly = expander.MayRunText ? null : new DataOnly(expander);
        expander.State.ExpansionDepth++;
        try
        {
            return new CompiledWord(
                expander, new Parser(text, expander.Grammar).ParseDocument(), isQuoted: true).Text();
        }
        finally
        {
            expander.State.ExpansionDepth--;
        }
    }
}
