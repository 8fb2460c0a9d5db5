using Typeset.Core.Declarations;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Sessions.Editing;

/// <summary>Gives a parameter's type, attributes and value to another name.</summary>
internal sealed class CopyEditor(ShellProcess process) : Editor(process)
{
    public Parameter Copy(Parameter original, string newName, Scope scope, bool overwrite)
    {
        if (!Names.IsIdentifier(newName))
        {
            throw new TypesetException(ErrorKind.InvalidName, $"not an identifier: {newName}") { Target = newName };
        }

        Slot slot = Store.SlotOf(newName);
        Parameter? old = slot.In(scope);
        if (old is { Exists: true } && (!overwrite || old == original))
        {
            throw TypesetException.About(newName, ErrorKind.ParameterExists, "parameter already exists");
        }

        if (old is { IsSpecial: true } or { Tie: not null })
        {
            Operand value = original.IsList
                ? new ListOperand([.. Losses.TextsOf(original)])
                : new TextOperand(original.Unpadded());
            Assigner.Assign(old, value, append: false);
            return old;
        }

        if (old is not null)
        {
            Store.Remove(old);
        }

        Parameter copy = Store.Copy(original, slot, scope);
        Store.ChangeAttributes(copy, original.HidesValue ? Attributes.HideValue : Attributes.None);
        return copy;
    }

    /// <param name="replaced">The parameter whose place it takes, if it may take one's.</param>
    public void Rename(Parameter original, string newName, Parameter? replaced)
    {
        if (original.IsSpecial)
        {
            throw TypesetException.About(original.Name, ErrorKind.NotSupported, "can't rename a special parameter");
        }

        ParameterStore.GuardWrite(original);
        bool fitsTie = replaced is null
            || (replaced is { IsSpecial: false, Tie: null } && replaced.Scope == original.Scope);
        if (original.Tie is not null && !fitsTie)
        {
            throw TypesetException.About(
                original.Name, ErrorKind.InvalidTie, $"a tied parameter cannot take the place of {newName}");
        }

        Store.Atomically(() =>
        {
            Parameter renamed = Copy(original, newName, (replaced ?? original).Scope, overwrite: replaced is not null);
            if (original.Tie is { } tie)
            {
                Store.Tie(original.IsList ? tie.Scalar : renamed, original.IsList ? renamed : tie.Array, tie.Separator);
            }

            Store.Detach(original);
        });
    }
}
