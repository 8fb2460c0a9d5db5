using Typeset.Core.Expansion;
using Typeset.Core.Expansion.Globbing;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Conditions;

/// <summary>A word in <c>[[ ]]</c>. It generates file names only if it ends with <c>(#q...)</c>.</summary>
internal sealed class ConditionOperand(Shell shell, Word word)
{
    private readonly CompiledWord compiled = new(shell.Expander, word);
    private readonly bool hasQualifiers = word.Parts is [.., LiteralPart { Text: [.., ')'] }]
        && QualifierGroups.EndsExplicitly(string.Concat(word.Parts.Select(part => (part as LiteralPart)?.Text ?? "_")));

    public string Text() => hasQualifiers && shell.Options[Option.ExtendedGlob]
        ? Texts.Join(" ", CompiledWord.Fields([compiled]))
        : compiled.Operand();
}
