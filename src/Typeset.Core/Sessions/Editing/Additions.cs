using Typeset.Core.Declarations;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions.Editing;

/// <summary>Turns -Append and -Prepend into what zsh has: <c>+=</c>, or a whole new value.</summary>
internal static class Additions
{
    public static TypesetException HasNoFront(Parameter parameter) => TypesetException.About(
        parameter.Name, ErrorKind.TypeMismatch, "only a text or an array has a front to add at; use -Append");

    /// <param name="holder">The parameter that has the value to add to, if there is one.</param>
    public static Declaration Resolve(Declaration declaration, Parameter? holder)
    {
        if (declaration.Value is not { } value || holder is not { IsSet: true })
        {
            return declaration with { Prepend = false };
        }

        if (holder.Kind == ParameterKind.Association && value.AsText is not null)
        {
            throw TypesetException.About(
                holder.Name, ErrorKind.TypeMismatch, "add a dictionary to an associative array, or give a -Key");
        }

        if (holder.Tie is { } tie)
        {
            return value is MapOperand ? throw TypesetException.About(
                    holder.Name, ErrorKind.TypeMismatch, "a tied parameter cannot hold a dictionary")
                : holder.IsList ? ToArray(declaration, tie)
                : Replacing(declaration, new TextOperand(Joined(value, tie, declaration.Prepend)));
        }

        return declaration.Append ? declaration : Replacing(declaration, InFront(value.For(holder), holder));
    }

    private static Declaration Replacing(Declaration declaration, Operand value) =>
        declaration with { Value = value, Append = false, Prepend = false };

    private static Operand InFront(Operand value, Parameter holder) => (holder.Kind, value) switch
    {
        (_, MapOperand) => throw HasNoFront(holder),
        (ParameterKind.Array, _) => new ListOperand([.. value.AsItems, .. holder.Items]),
        (ParameterKind.Scalar, { AsText: { } text }) => new TextOperand(Texts.Concat(text, holder.Text)),
        (ParameterKind.Scalar, _) => new ListOperand([.. value.AsItems, holder.Text]),
        _ => throw HasNoFront(holder),
    };

    // An empty scalar is one empty entry, and beside others that would mean the current folder.
    private static Declaration ToArray(Declaration declaration, Tie tie) =>
        tie.Array.Items is [""] ? Replacing(declaration, declaration.Value!.AsList())
        : declaration.Append ? declaration
        : Replacing(declaration, InFront(declaration.Value!, tie.Array));

    private static string Joined(Operand value, Tie tie, bool isInFront)
    {
        (string added, string old) = (Texts.Join(tie.Separator, value.AsItems), tie.Scalar.Text);
        bool bringsSeparator = added != "" && added[isInFront ? added.Length - 1 : 0] == tie.Separator[0];
        string between = added == "" || old == "" || bringsSeparator ? "" : tie.Separator;
        return Texts.Join(between, isInFront ? [added, old] : [old, added]);
    }
}
