using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations.Bash;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Expansion.Posix;

/// <summary>A compiled bash subscript: a key for an associative array, and arithmetic for anything else.</summary>
internal sealed class BashSubscript(Shell shell, Subscript syntax)
{
    public bool IsAll => syntax.IsAll;

    public string Source => syntax.Source;

    private CompiledWord KeyWord => field ??= new(shell, syntax.Index);

    private ArithmeticWord IndexWord => field ??= new(shell, syntax.Index);

    /// <summary>What a name gives without a subscript.</summary>
    public static string? FirstOf(Parameter? parameter) => At(parameter, "0", 0);

    public static string? At(Parameter? parameter, string key, long index) => parameter switch
    {
        not { IsSet: true } => null,
        { Kind: ParameterKind.Association } => parameter.Entries.At(key),
        { Kind: ParameterKind.Array } => parameter.Items.AtIndex(index),
        _ => index == 0 ? parameter.Unpadded() : null,
    };

    /// <summary>The key or the index; an empty key or a negative index if the subscript is bad.</summary>
    public (string Key, long Index) Evaluate(Parameter? parameter)
    {
        if (parameter?.Kind == ParameterKind.Association)
        {
            return (KeyWord.Text(), 0);
        }

        long index = IsAll || Source == "" ? long.MinValue : IndexWord.Evaluate().Integer;
        return ("0", index >= 0 || parameter is not { Kind: ParameterKind.Array } ? index : unchecked(parameter.Items.LastIndex + 1 + index));
    }

    public string? Read(Parameter? parameter, string name, bool mustBeValid)
    {
        (string key, long index) = Evaluate(parameter);
        return mustBeValid && index < 0 ? throw BashAssigner.BadSubscript(name) : IsValid(name, key, index) ? At(parameter, key, index) : null;
    }

    /// <summary>A bad subscript is only a warning where it is read.</summary>
    public bool IsValid(string name, string key, long index)
    {
        if (key == "" || index < 0)
        {
            shell.Report(BashAssigner.BadSubscript(name));
        }

        return key != "" && index >= 0;
    }
}

/// <summary>An element as the target of a bash assignment.</summary>
internal sealed class BashElement(Shell shell, string name, BashSubscript subscript) : Subscripted
{
    private readonly BashAssigner assigner = (BashAssigner)shell.Assigner;
    private Slot slot = new(name);

    private string Label => $"{name}[{subscript.Source}]";

    public override void Assign(Operand value, bool append) =>
        Assign(value.AsText ?? throw new TypesetException(ErrorKind.TypeMismatch, $"{Label}: cannot assign list to array member") { Target = name }, append);

    public override void Assign(string text, bool append)
    {
        Referent referent = Resolve();
        (string key, long index) = subscript.Evaluate(referent.Parameter);
        index = IsLastOfScalar(referent.Parameter, index) ? 0 : index;
        Write(referent, key != "" && index >= 0 ? key : throw BashAssigner.BadSubscript(Label), index, text, append);
    }

    public override void Unset()
    {
        Parameter parameter = Resolve().Parameter!;
        if (subscript.IsAll && parameter.Kind == ParameterKind.Array)
        {
            shell.Store.Clear(parameter);
            return;
        }

        (string key, long index) = subscript.Evaluate(parameter);
        if (parameter is { IsList: true, IsSet: false } && index >= 0)
        {
            return;
        }

        if (parameter.Kind == ParameterKind.Association)
        {
            shell.Store.RemoveEntry(parameter, key);
        }
        else if (parameter.IsList)
        {
            shell.Store.RemoveIndex(parameter, index >= 0 ? index : throw BashAssigner.BadSubscript($"[{subscript.Source}]"));
        }
        else
        {
            assigner.Unset(index == 0 ? parameter : throw new TypesetException(ErrorKind.TypeMismatch, $"{name}: not an array variable") { Target = name });
        }
    }

    public override IElement Locate()
    {
        (string key, long index) = subscript.Evaluate(Resolve().Parameter);
        if (IsLastOfScalar(Resolve().Parameter, index))
        {
            return new LocatedElement(() => subscript.IsValid(name, key, index) ? "" : null, text => Write(Resolve(), key, 0, text, append: false));
        }

        return subscript.IsValid(name, key, index)
            ? new LocatedElement(() => BashSubscript.At(Resolve().Parameter, key, index), text => Write(Resolve(), key, index, text, append: false))
            : new LocatedElement(() => null, _ => { });
    }

    // A scalar has no last element to read, but it has one to assign.
    private static bool IsLastOfScalar(Parameter? parameter, long index) => index == -1 && parameter is { IsList: false };

    private Referent Resolve()
    {
        Parameter? parameter = shell.Store.Top(ref slot);
        Referent referent = parameter?.Has(Attributes.Reference) != true ? new(name, null, parameter) : assigner.References.Resolve(name, parameter) ?? new(name, null, parameter);
        return referent.Subscript is null ? referent : throw References.NotAName(referent.Label);
    }

    private void Write(Referent referent, string key, long index, string text, bool append)
    {
        Parameter parameter = assigner.FindOrCreate(referent);
        if (parameter.Has(Attributes.Reference))
        {
            // A circle is broken by the assignment; a reference without a target has no array to assign to.
            assigner.DropReference(parameter.IsSet ? parameter : throw References.NotAName(""));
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
