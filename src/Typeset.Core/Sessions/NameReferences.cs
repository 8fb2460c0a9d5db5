using Typeset.Core.Declarations;
using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Sessions;

/// <summary>Follows references for the host, to which a broken one simply has no value.</summary>
internal static class NameReferences
{
    /// <summary>The shell by whose rules it was made.</summary>
    public static Shell ShellOf(ShellProcess process, Parameter reference) =>
        process.ShellOf(reference.State.Content is BoundName ? DialectName.Zsh : DialectName.Bash);

    /// <summary>Where a nameref leads; null if it has no target or goes round.</summary>
    public static Referent? Follow(ShellProcess process, Parameter reference)
    {
        try
        {
            Referent? referent = ShellOf(process, reference).Assigner.Follow(reference);
            return referent?.Parameter?.Has(Attributes.Reference) == true ? null : referent;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidReference)
        {
            return null;
        }
    }

    /// <summary>The parameter that has its value: itself, unless it is a reference that leads to one.</summary>
    public static Parameter HolderOf(ShellProcess process, Parameter parameter) =>
        (parameter.Has(Attributes.Reference) ? Follow(process, parameter)?.Parameter : null) ?? parameter;

    /// <summary>A subscript on a nameref is one on its target.</summary>
    public static string Through(ShellProcess process, string element)
    {
        Target target = Target.Named(element);
        return process.Store.Top(target.Name) is { } parameter && parameter.Has(Attributes.Reference)
            && Follow(process, parameter) is { Subscript: null } referent
            ? $"{referent.Name}[{target.Subscript}]"
            : element;
    }

    /// <summary>
    /// The text of the element that a nameref leads to. Reading it changes nothing, whatever the subscript says.
    /// </summary>
    public static string? ElementOf(ShellProcess process, Parameter reference, Referent referent)
    {
        Shell shell = ShellOf(process, reference);
        ParameterStore.Transaction transaction = process.Store.Begin();
        try
        {
            using DataOnly dataOnly = new(shell.Expander);
            ParameterPart part = new Parser(referent.Label, shell.Grammar).ParseReference(out _);
            Expanded element = referent.Parameter is { } holder
                ? process.Store.Revealing(holder, shell.Expander.Compile(part, isQuoted: true).Fetch)
                : Expanded.Unset();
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
