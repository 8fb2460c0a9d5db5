using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Bash;
using Typeset.Core.Parameters;

namespace Typeset.Core.Expansion.Posix;

/// <summary>An element as the target of a bash assignment.</summary>
internal sealed class BashElement(Expander expander, string name, BashSubscript subscript) : Subscripted
{
    private readonly BashAssigner assigner = (BashAssigner)expander.Assigner;
    private Slot slot = new(name);

    private string Label => $"{name}[{subscript.Source}]";

    public override void Assign(Operand value, bool append)
    {
        string text = value.AsText ?? throw Mismatch($"{Label}: cannot assign list to array member");
        Assign(text, append);
    }

    public override void Assign(string text, bool append)
    {
        Referent referent = Resolve();
        (string key, long index) = subscript.Evaluate(referent.Parameter);
        index = IsLastOfScalar(referent.Parameter, index) ? 0 : index;
        if (key == "" || index < 0)
        {
            throw BashAssigner.BadSubscript(Label);
        }

        Write(referent, key, index, text, append);
    }

    public override void Unset()
    {
        Parameter parameter = Resolve().Parameter!;
        if (subscript.IsAll && parameter.Kind == ParameterKind.Array)
        {
            expander.Store.Clear(parameter);
            return;
        }

        (string key, long index) = subscript.Evaluate(parameter);
        if (parameter is { IsList: true, IsSet: false } && index >= 0)
        {
            return;
        }

        if (parameter.Kind == ParameterKind.Association)
        {
            expander.Store.RemoveEntry(parameter, key);
        }
        else if (parameter.IsList && index >= 0)
        {
            expander.Store.RemoveIndex(parameter, index);
        }
        else if (index == 0)
        {
            assigner.Unset(parameter);
        }
        else
        {
            throw parameter.IsList
                ? BashAssigner.BadSubscript($"[{subscript.Source}]")
                : Mismatch($"{name}: not an array variable");
        }
    }

    public override IElement Locate()
    {
        (string key, long index) = subscript.Evaluate(Resolve().Parameter);
        if (IsLastOfScalar(Resolve().Parameter, index))
        {
            return new LocatedElement(
                read: () => subscript.IsValid(name, key, index) ? "" : null,
                write: text => Write(Resolve(), key, 0, text, append: false));
        }

        if (!subscript.IsValid(name, key, index))
        {
            return new LocatedElement(read: () => null, write: _ => { });
        }

        return new LocatedElement(
            read: () => BashSubscript.At(Resolve().Parameter, key, index),
            write: text => Write(Resolve(), key, index, text, append: false));
    }

    // A scalar has no last element to read, but it has one to assign.
    private static bool IsLastOfScalar(Parameter? parameter, long index) =>
        index == -1 && parameter is { IsList: false };

    private TypesetException Mismatch(string message) => new(ErrorKind.TypeMismatch, message) { Target = name };

    private Referent Resolve()
    {
        Parameter? parameter = expander.Store.Top(ref slot);
        Referent referent = assigner.References.Resolve(name, parameter) ?? new(name, null, parameter);
        return referent.Subscript is null ? referent : throw References.NotAName(referent.Label);
    }

    private void Write(Referent referent, string key, long index, string text, bool append)
    {
        Parameter parameter = assigner.FindOrCreate(referent);
        if (parameter.Has(Attributes.Reference))
        {
            // A circle is broken by the assignment; a reference without a target has no array to assign to.
            if (!parameter.IsSet)
            {
                throw References.NotAName("");
            }

            assigner.DropReference(parameter);
        }

        if (parameter.Kind == ParameterKind.Association)
        {
            assigner.SetEntry(parameter, key, text, append);
        }
        else
        {
            assigner.SetIndex(parameter, index, text, append);
        }
    }
}
