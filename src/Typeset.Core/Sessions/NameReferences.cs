using Typeset.Core.Declarations.Bash;
using Typeset.Core.Evaluation;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Sessions;

/// <summary>Follows bash's namerefs for the host, to which a broken one simply has no value.</summary>
internal static class NameReferences
{
    /// <summary>Where a nameref leads; null if it has no target or goes round.</summary>
    public static Referent? Follow(Runtime runtime, Parameter reference)
    {
        try
        {
            Referent? referent = ((BashAssigner)runtime.ShellOf(DialectName.Bash).Assigner).References.Follow(reference);
            return referent?.Parameter?.Has(Attributes.Reference) == true ? null : referent;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidReference)
        {
            return null;
        }
    }

    /// <summary>The text of the element that a nameref leads to. Reading it changes nothing, whatever the subscript says.</summary>
    public static string? ElementOf(Runtime runtime, Referent referent)
    {
        Shell bash = runtime.ShellOf(DialectName.Bash);
        ParameterStore.Transaction transaction = runtime.Store.Begin();
        try
        {
            using DataOnly dataOnly = new(runtime);
            ParameterPart part = new Parser(referent.Label, bash.Grammar).ParseReference(out _);
            Expanded element = bash.Dialect.Compile(bash, part, isQuoted: true).Fetch();
            return element.IsSet ? element.Join(" ") : null;
        }
        catch (TypesetException)
        {
            return null;
        }
        finally
        {
            runtime.Store.Rollback(transaction);
        }
    }
}
