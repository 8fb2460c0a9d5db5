using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations;

/// <summary>One dialect's rules for <c>name=value</c>.</summary>
internal abstract class Assigner(IDeclarationHost host)
{
    protected IDeclarationHost Host { get; } = host;

    protected ParameterStore Store { get; } = host.Store;

    protected ShellOptions Options { get; } = host.Options;

    /// <summary>Assigns to the innermost parameter of the name, or to a new global.</summary>
    public void Assign(string name, Operand value, bool append = false)
    {
        Slot slot = Store.SlotOf(name);
        Assign(ref slot, value, append);
    }

    public void Assign(ref Slot slot, Operand value, bool append)
    {
        WarnOfScope(ref slot, value is ListOperand or KeyedOperand ? "array" : "scalar");
        Assign(FindOrCreate(ref slot), value, append);
    }

    public void Assign(ref Slot slot, string text, bool append)
    {
        if (Store.Top(ref slot) is { Kind: ParameterKind.Scalar, Attributes: Attributes.None, IsPlain: true } plain
            && !append
            && !Options.WatchesAssignments)
        {
            Store.SetText(plain, text);
        }
        else
        {
            Assign(ref slot, new TextOperand(text), append);
        }
    }

    /// <summary>Assigns the result of arithmetic, and returns it as stored.</summary>
    /// <param name="wasRead">The operator read the parameter first, as <c>+=</c> does.</param>
    public virtual Number AssignNumber(string name, Number value, bool wasRead = false)
    {
        Assign(name, new TextOperand(Host.Calculator.Format(value)));
        return value;
    }

    /// <summary>Assigns to this very parameter. One that is unset becomes what the value calls for.</summary>
    public abstract void Assign(Parameter parameter, Operand value, bool append);

    /// <summary>Where a reference leads; null if it goes round, or the dialect has no references.</summary>
    public virtual Referent? Follow(Parameter reference) => null;

    /// <summary>The parameter that a name stands for, through references, unless it is unset or an element.</summary>
    public Parameter? Find(string name) => Through(Store.Top(name)) is { Exists: true } parameter ? parameter : null;

    /// <summary>The parameter itself, or the whole one that it refers to.</summary>
    public Parameter? Through(Parameter? parameter) =>
        parameter?.Has(Attributes.Reference) != true || Follow(parameter) is not { } referent ? parameter
            : referent.Subscript is null ? referent.Parameter
            : null;

    /// <summary>Gives the next word of a <c>for</c> to a name that is a reference or readonly.</summary>
    /// <returns>False if the loop is to end.</returns>
    public virtual bool AssignInLoop(Parameter parameter, string word)
    {
        Assign(parameter, new TextOperand(word), append: false);
        return true;
    }

    /// <summary>Makes the assignment in front of a command: exported, in a scope that ends with the command.</summary>
    public virtual void Bind(Slot slot, Scope scope, Operand value, bool append, bool callsFunction)
    {
        Parameter? outer = slot.Top;
        Parameter temporary = outer?.Scope == scope ? outer
            : outer is { IsSpecial: true } ? Store.Localize(outer, scope)
            : outer is { IsSet: true } && append ? Store.Copy(outer, slot, scope)
            : Store.Create(slot, scope, ParameterKind.Scalar, traits: NewTraits);
        Assign(temporary, value, append);
        Store.ChangeAttributes(temporary, Attributes.Export);
    }

    /// <summary>A new global starts without a value, so that a failed assignment leaves nothing to see.</summary>
    public Parameter FindOrCreate(ref Slot slot) =>
        Store.Top(ref slot) ?? Store.Create(slot, Store.Global, ParameterKind.Scalar, Presence.Unset, NewTraits);

    public Parameter FindOrCreate(string name)
    {
        Slot slot = Store.SlotOf(name);
        return FindOrCreate(ref slot);
    }

    /// <summary>The traits of every parameter that this dialect makes.</summary>
    public virtual Traits NewTraits => Traits.None;

    public void ExportIfAll(Parameter parameter)
    {
        if (Options[Option.AllExport] && !parameter.Has(Attributes.Export))
        {
            Store.ChangeAttributes(parameter, Attributes.Export);
            Store.ReleaseExport(parameter);
        }
    }

    /// <summary>
    /// WARN_CREATE_GLOBAL and WARN_NESTED_VAR: a function is about to assign to a name that it has not declared.
    /// </summary>
    protected void WarnOfScope(ref Slot slot, string kind)
    {
        if (!(Options[Option.WarnCreateGlobal] || Options[Option.WarnNestedVar])
            || Host.FunctionName is not { } function)
        {
            return;
        }

        string? deed = Store.Top(ref slot) switch
        {
            { IsSpecial: true } => null,
            null or { Exists: false, Level: 0 } => Options[Option.WarnCreateGlobal] ? "created globally" : null,
            { } outer =>
                Options[Option.WarnNestedVar] && outer.Level < Store.Current.Level ? "set in enclosing scope" : null,
        };
        if (deed is not null)
        {
            string message = $"{kind} parameter {slot.Name} {deed} in function {function}";
            Host.Report(new TypesetException(ErrorKind.InvalidArgument, message) { Target = slot.Name });
        }
    }
}
