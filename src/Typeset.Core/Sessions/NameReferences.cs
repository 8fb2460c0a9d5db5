using Typeset.Core.Declarations.Bash;
using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Sessions;

/// <summary>Follows bash's namerefs for the host, to which a broken one simply has no value.</summary>
internal static class NameReferences
{
    /// <summary>Where a nameref leads; null if it has no target or goes round.</summary>
    public static Referent? Follow(ShellProcess process, Parameter reference)
    {
        try
        {
            Referent? referent =
                ((BashAssigner)process.ShellOf(DialectName.Bash).Assigner).References.Follow(reference);
            return referent?.Parameter?.Has(Attributes.Reference) == true ? null : referent;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidReference)
        {
            return null;
        }
    }

    /// <summary>
    /// The text of the element that a nameref leads to. Reading it changes nothing, whatever the subscript says.
    /// </summary>
    public static string? ElementOf(ShellProcess process, Referent referent)
    {
        Shell bash = process.ShellOf(DialectName.Bash);
        ParameterStore.Transaction transaction = process.Store.Begin();
        try
        {
            using DataOnly dataOnly = new(bash.Expander);
            ParameterPart part = new Parser(referent.Label, bash.Grammar).ParseReference(out _);
            Expanded element = bash.Expander.Compile(part, isQuoted: true).Fetch();
            return element.IsSet ? element.Join(" ") : null;
        }
        catch (TypesetException)
        {
            return null;
        }
        finally
        {
            process.Store.Rollback(transaction);
        }
    }
}
