using Typeset.Core.Declarations;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Sessions.Editing;

/// <summary>Assigns and unsets.</summary>
internal sealed class ValueEditor(ShellProcess process) : Editor(process)
{
    /// <summary>The shell's <c>name=value</c>, except that an array stays one, and a tie stays.</summary>
    public void Assign(string name, Parameter? parameter, Operand value)
    {
        if (name is [.., ']'])
        {
            AssignElement(name, parameter, value);
        }
        else if (parameter?.Has(Attributes.Reference) == true)
        {
            AssignThrough(parameter, value);
        }
        else if (parameter is { Kind: ParameterKind.Scalar, IsPlain: true } && value is TextOperand)
        {
            Assigner.Assign(parameter, value, append: false);
        }
        else if (Names.IsIdentifier(name))
        {
            AssignWhole(name, parameter, value);
        }
        else
        {
            Zsh.Assign(name, value);
        }
    }

    /// <param name="own">The parameter to unset; null for the visible one, if there is one.</param>
    public void Unset(string name, Parameter? own)
    {
        Target target = Target.Named(name);
        Parameter? parameter = own ?? Store.Top(target.Name);
        if (target.Subscript is not null && parameter is { IsList: true, Tie: not null })
        {
            // zsh leaves an empty element, which in a search path is the current folder.
            AssignElement(name, parameter, new ListOperand([]));
        }
        else if (own is not null && target.Subscript is null)
        {
            Store.Unset(own);
        }
        else
        {
            InSight(own, () => Commands.Unset(target, followsReferences: false));
        }
    }

    public IReadOnlyList<string> ElementsFor(Parameter list, Operand value) =>
        Assigner.ElementsFor(list, value.For(list).AsItems);

    /// <param name="old">The element's text, if the declaration adds to it.</param>
    public string ElementFor(Parameter list, Declaration declaration, string? old)
    {
        string text = declaration.Value!.For(list).AsText!;
        return !declaration.Prepend ? Assigner.ElementFor(list, text, old)
            : list.HoldsNumbers ? throw Additions.HasNoFront(list)
            : Texts.Concat(text, old!);
    }

    private void AssignElement(string name, Parameter? parameter, Operand value) =>
        InSight(parameter, () => Zsh.Assign(NameReferences.Through(Process, name), value));

    // An element, a circle or a missing target is left to the shell's own rules.
    private void AssignThrough(Parameter reference, Operand value)
    {
        if (NameReferences.Follow(Process, reference) is { Subscript: null } referent)
        {
            AssignWhole(referent.Name, referent.Parameter, value);
        }
        else
        {
            Store.Atomically(() =>
                NameReferences.ShellOf(Process, reference).Assigner.Assign(reference, value, append: false));
        }
    }

    private void AssignWhole(string name, Parameter? existing, Operand value) => Store.Atomically(() =>
    {
        Parameter parameter = existing ?? Assigner.FindOrCreate(name);
        ParameterStore.GuardWrite(parameter);
        if (value is MapOperand && parameter.Kind != ParameterKind.Association)
        {
            if (parameter.Tie is not null)
            {
                throw TypesetException.About(name, ErrorKind.TypeMismatch, "a tied parameter cannot hold a dictionary");
            }

            Store.Reset(parameter, ParameterKind.Association, Assigner.SecrecyOf(parameter));
        }

        Assigner.Assign(parameter, parameter.IsList ? value.AsList() : Fitted(value, parameter), append: false);
    });
}
