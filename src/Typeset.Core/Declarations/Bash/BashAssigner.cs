using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Bash;

/// <summary>
/// In bash attributes act on a value as it is assigned, an array stays an array, and a nameref passes the value on.
/// </summary>
internal sealed partial class BashAssigner(IDeclarationHost host) : Assigner(host)
{
    public override Traits NewTraits => Traits.ShowsOuterExport;

    public References References { get; } = new(host);

    public static TypesetException BadSubscript(string label) =>
        new(ErrorKind.InvalidSubscript, $"{label}: bad array subscript") { Target = label };

    public static void GuardWrite(Parameter? parameter)
    {
        if (parameter?.Has(Attributes.ReadOnly) == true)
        {
            throw ReadOnlyError(parameter.Name);
        }
    }

    public static TypesetException ReadOnlyError(string name) =>
        new(ErrorKind.ReadOnlyParameter, $"{name}: readonly variable") { Target = name };

    public override Referent? Follow(Parameter reference) => References.Follow(reference);

    public override bool AssignInLoop(Parameter parameter, string word)
    {
        if (parameter.Has(Attributes.ReadOnly))
        {
            Host.Report(ReadOnlyError(parameter.Name));
            return false;
        }

        Store.SetText(parameter, word);
        return true;
    }

    public override void Assign(Parameter parameter, Operand value, bool append)
    {
        if (parameter.Has(Attributes.Reference))
        {
            AssignThrough(parameter, value, append);
            return;
        }

        GuardWrite(parameter);
        value = value.For(parameter);
        if (value.AsText is not { } text)
        {
            AssignList(parameter, value, append);
            return;
        }

        if (parameter.IsList)
        {
            Store.Revive(parameter);
            SetFirst(parameter, text, append);
        }
        else
        {
            AssignScalar(parameter, text, append);
        }

        ExportIfAll(parameter);
    }

    /// <summary>Assigns the element that a list's bare name stands for.</summary>
    public void SetFirst(Parameter list, string text, bool append)
    {
        if (list.Kind == ParameterKind.Association)
        {
            SetEntry(list, "0", text, append);
        }
        else
        {
            SetIndex(list, 0, text, append);
        }
    }

    public override Number AssignNumber(string name, Number value, bool wasRead = false)
    {
        try
        {
            // Unlike an assignment, arithmetic does not export an array under allexport.
            if (References.Resolve(name, Store.Top(name))
                is not { Subscript: null, Parameter: { Kind: ParameterKind.Array } array })
            {
                return base.AssignNumber(name, value, wasRead);
            }

            SetFirst(array, Host.Calculator.Format(value), append: false);
            return value;
        }
        catch (TypesetException error) when (error.Kind is ErrorKind.InvalidName or ErrorKind.InvalidReference)
        {
            // A nameref that leads nowhere does not fail the expression.
            Host.Report(error);
            return value;
        }
    }

    public override void Bind(Slot slot, Scope scope, Operand value, bool append, bool callsFunction)
    {
        slot = References.Resolve(slot.Name, slot.Top) is { Subscript: null } referent
            ? Store.SlotOf(referent.Name)
            : slot;
        GuardWrite(slot.Top);

        base.Bind(slot, scope, value, append, callsFunction);
        Store.AddTraits(slot.In(scope)!, Traits.Bound);
    }

    public void SetIndex(Parameter array, long index, string text, bool append) =>
        Store.SetIndex(
            MakeList(array, ParameterKind.Array),
            index,
            Prepare(array, append ? array.Items.AtIndex(index) : null, text));

    public void SetEntry(Parameter association, string key, string text, bool append)
    {
        GuardWrite(association);
        Store.SetEntry(association, key, Prepare(association, append ? association.Entries.At(key) : null, text));
    }

    /// <summary>
    /// A function's own local goes on hiding. Unset from another function, it goes altogether and the one that it hid
    /// shows.
    /// </summary>
    public void Unset(Parameter parameter)
    {
        if (parameter.IsSpecial && parameter.Scope == Store.Global && parameter.Tie is null && Store.Guest is null)
        {
            // Unlike in zsh, what is special does not come back.
            Store.Detach(parameter);
            return;
        }

        if (parameter.Scope != Store.Current && (!Options[Option.LocalVarUnset] || parameter.Scope.IsTemporary))
        {
            Store.Remove(parameter);
            return;
        }

        bool staysExported = parameter.Has(Traits.Bound) && parameter.Has(Attributes.Export);
        Store.Unset(parameter);
        if (parameter.Has(Traits.Bound))
        {
            Store.ChangeAttributes(parameter, staysExported ? Attributes.Export : Attributes.None);
            Store.AddTraits(parameter, Traits.None, removed: Traits.Bound | Traits.Outlasts);
        }
    }

    /// <summary>Makes a nameref an ordinary variable without a value, as it is about to become an array.</summary>
    public void DropReference(Parameter reference)
    {
        GuardWrite(reference);
        Host.Report(
            new TypesetException(ErrorKind.InvalidReference, $"warning: {reference.Name}: removing nameref attribute"));
        Store.Reset(reference, ParameterKind.Scalar, reference.Attributes & ~Attributes.Reference, Presence.Declared);
    }

    public Parameter FindOrCreate(Referent referent) =>
        referent.Parameter
            ?? Store.Create(Store.SlotOf(referent.Name), Store.Global, ParameterKind.Scalar, Presence.Unset, NewTraits);

    /// <summary>Turns a scalar into a list whose element 0 is the old value.</summary>
    public Parameter MakeList(Parameter parameter, ParameterKind kind)
    {
        GuardWrite(parameter);
        if (parameter.IsList)
        {
            return parameter;
        }

        string? old = parameter.IsSet ? parameter.Unpadded() : null;
        Attributes attributes = parameter.Attributes
            | (parameter.Kind == ParameterKind.Integer ? Attributes.Arithmetic : 0);
        Store.Reset(parameter, kind, attributes & ~Attributes.Reference, Presence.Declared);
        if (old is not null && kind == ParameterKind.Array)
        {
            Store.SetIndex(parameter, 0, old);
        }
        else if (old is not null)
        {
            Store.SetEntry(parameter, "0", old);
        }

        return parameter;
    }

    private long Calculate(Parameter receiver, string text)
    {
        try
        {
            return Host.Calculator.EvaluateFor(receiver, text).Integer;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidExpression)
        {
            error.EndsOutermostLine = true;
            throw;
        }
    }

    private string Prepare(Parameter parameter, string? old, string text)
    {
        if (parameter.Has(Attributes.Arithmetic))
        {
            return NumberText.Integer(unchecked(Calculate(parameter, old ?? "0") + Calculate(parameter, text)));
        }

        text = old is null ? text : Texts.Concat(old, text);
        return parameter.Has(Attributes.Capitalize) && text != ""
            ? Characters.ToUpper(Characters.Slice(text, 0, 1))
                + Characters.ToLower(text.Substring(Characters.SizeAt(text, 0)))
            : Presentation.Case(parameter, text);
    }

    private void AssignScalar(Parameter parameter, string text, bool append)
    {
        if (parameter.Kind == ParameterKind.Integer || parameter.Has(Attributes.Arithmetic))
        {
            long old = !append ? 0 : parameter.IsNumeric ? parameter.Integer : Calculate(parameter, parameter.Text);
            long value = unchecked(old + Calculate(parameter, text));
            if (parameter.Kind != ParameterKind.Integer)
            {
                Store.Reset(parameter, ParameterKind.Integer, parameter.Attributes & ~Attributes.Arithmetic);
            }

            Store.SetInteger(parameter, value);
        }
        else if (append && !parameter.Has(Attributes.Casing) && !parameter.IsNumeric)
        {
            Store.AppendText(parameter, text);
        }
        else
        {
            text = Prepare(parameter, append ? parameter.Unpadded() : null, text);
            if (parameter.IsNumeric)
            {
                Store.Reset(parameter, ParameterKind.Scalar, parameter.Attributes & Attributes.Export);
            }

            Store.SetText(parameter, text);
        }
    }

    private void AssignThrough(Parameter reference, Operand value, bool append)
    {
        Referent referent = References.Follow(reference, toAssign: value.AsText is not null)
            ?? (value.AsText is null
                ? new Referent(reference.Name, null, reference)
                : throw References.Circular(reference.Name));
        if (referent.Subscript is not null)
        {
            Operand text = value.AsText is null ? throw References.NotAName(referent.Label) : value;
            Host.AssignElement(referent.Name, referent.Subscript, text, append);
        }
        else if (referent.Parameter is not { } end || !end.Has(Attributes.Reference))
        {
            Assign(FindOrCreate(referent), value, append);
        }
        else if (value.AsText is { } name)
        {
            // A reference without a target takes the value as its target.
            GuardWrite(end);
            Store.SetText(end, References.IsTarget(name) ? name : throw References.NotAName(name));
        }
        else
        {
            DropReference(end);
            AssignList(end, value, append);
        }
    }
}
