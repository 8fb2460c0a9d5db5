using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>
/// In zsh the value decides between scalar and array, and a parameter that changes loses its attributes.
/// </summary>
internal sealed partial class ZshAssigner(IDeclarationHost host) : Assigner(host)
{
    /// <summary>An earlier operand of the command has failed, after which zsh takes all arithmetic to be 0.</summary>
    public bool HasFailed { get; set; }

    /// <summary>The base from <c>[#16]</c> in the present expression; negative for <c>[##16]</c>.</summary>
    private int BaseAskedFor =>
        Host.Calculator.Last?.Format is { } format ? format.ShowsBase ? format.Base : -format.Base : 0;

    public static TypesetException KeysWithoutList(string name) =>
        new(ErrorKind.TypeMismatch, "invalid use of [key]=value assignment syntax") { Target = name };

    public override void Assign(Parameter parameter, Operand value, bool append)
    {
        if (parameter.Has(Attributes.Reference))
        {
            AssignThrough(parameter, value, append);
            return;
        }

        // What cannot be changed may still be given the value that it has, as in `export UID=$(id -u)`.
        value = value.For(parameter);
        if (parameter is { State.Special.Refusal: not null, IsSet: true, IsList: false }
            && !append && !parameter.Has(Attributes.ReadOnly) && value.AsText == parameter.Unpadded())
        {
            Store.ExportAnew(parameter);
            return;
        }

        // POSIX_BUILTINS lets a name be exported before it has a value, and a script may then give it only text.
        bool isReserved = parameter is { Exists: false, IsSpecial: false, IsList: false }
            && parameter.Has(Attributes.Export);
        bool holdsToText = Options[Option.PosixBuiltins] && !Host.IsCalledByHost && !parameter.Has(Attributes.ReadOnly);
        if (isReserved && holdsToText && value is ListOperand)
        {
            throw NotAnArray(parameter.Name);
        }

        Awaken(parameter, mayExport: !ZshKinds.IsList(value));
        if (value is KeyedOperand && !parameter.IsList && (parameter.IsSpecial || parameter.Tie is not null))
        {
            throw KeysWithoutList(parameter.Name);
        }

        // An addend or an index is evaluated first; the store then refuses a readonly parameter.
        if (!(append && parameter.IsNumeric && value is TextOperand)
            && !(value is KeyedOperand && parameter.Kind == ParameterKind.Array))
        {
            ParameterStore.GuardWrite(parameter);
        }

        if (value is TextOperand or IntegerOperand or FloatOperand)
        {
            AssignScalar(parameter, value, append);
        }
        else if (parameter.Kind == ParameterKind.Association)
        {
            AssignEntries(parameter, value, append);
        }
        else
        {
            AssignItems(parameter, value, append);
        }
    }

    public override Number AssignNumber(string name, Number value, bool wasRead = false)
    {
        Slot slot = Store.SlotOf(name);
        WarnOfScope(ref slot, "numeric");
        Parameter parameter = FindOrCreate(ref slot);
        if (parameter.Has(Attributes.Reference))
        {
            if (References.Follow(parameter) is not { Subscript: null, IsPlaceholder: false } referent)
            {
                return base.AssignNumber(name, value);
            }

            parameter = References.FindOrCreate(referent);
        }

        if (parameter is { Exists: false, IsNumeric: true } && !value.IsFloat)
        {
            Store.SetBase(parameter, BaseAskedFor);
        }

        Awaken(parameter);
        ParameterStore.GuardWrite(parameter);
        if (wasRead && parameter is { IsList: true, IsSet: true } && !Options[Option.KshArrays])
        {
            Parameter array = parameter.Kind == ParameterKind.Array ? parameter : throw NotForAssociation(parameter);
            AssignItems(array, new ListOperand([Host.Calculator.Format(value)]), append: false);
            return value;
        }

        bool isNew = (!parameter.Exists || (parameter.IsList && !Options[Option.KshArrays])) && !parameter.IsSpecial
            && parameter.Tie is null;
        if (isNew && !Options[Option.PosixIdentifiers])
        {
            Store.Reset(parameter, value.IsFloat ? ParameterKind.Float : ParameterKind.Integer);
            Store.SetBase(parameter, value.IsFloat ? 0 : BaseAskedFor);
        }

        if (!parameter.IsNumeric)
        {
            Assign(parameter, new TextOperand(Host.Calculator.Format(value)), append: false);
            return value;
        }

        SetNumber(parameter, value);
        ExportIfAll(parameter);
        return parameter.Kind == ParameterKind.Integer ? new(value.Integer) : new(value.Float);
    }

    /// <summary>In zsh a change of type ends -H. From PowerShell a secret stays one.</summary>
    public Attributes SecrecyOf(Parameter parameter) =>
        Host.IsCalledByHost ? parameter.Attributes & Attributes.HideValue : Attributes.None;

    /// <summary>What a scalar or a number passes on when it becomes something else.</summary>
    public TextOperand TextOf(Parameter parameter) =>
        new(parameter.Unpadded(Options[Option.CBases], Options[Option.OctalZeroes]));

    /// <summary>Stores text in a scalar, or what it evaluates to in a number.</summary>
    public void SetScalar(Parameter parameter, string text, bool choosesWidth = true)
    {
        if (choosesWidth && parameter.Has(Attributes.Padding) && parameter.Width == 0)
        {
            Store.SetWidth(parameter, Characters.Count(text));
        }

        if (parameter.IsNumeric)
        {
            Calculate(parameter, text, append: false);
        }
        else
        {
            Store.SetText(parameter, text);
        }
    }

    /// <summary>
    /// zsh assigns to the parameter that is there, with its type and attributes, and puts that back afterwards; under
    /// POSIX_BUILTINS, not after a function.
    /// </summary>
    public override void Bind(Slot slot, Scope scope, Operand value, bool append, bool callsFunction)
    {
        if (Options[Option.PosixBuiltins] && callsFunction)
        {
            AssignAndExport(FindOrCreate(ref slot), value, append);
            return;
        }

        if (slot.Top?.Has(Attributes.Reference) == true && References.Follow(slot.Top) is { Subscript: null } referent)
        {
            slot = Store.SlotOf(referent.Name);
        }

        Parameter temporary = slot.Top is not { } outer
                ? Store.Create(slot, scope, ParameterKind.Scalar, Presence.Unset)
            : outer.Scope == scope ? outer
            : Store.Localize(outer, scope);
        Store.AddTraits(temporary, Traits.StandsIn);
        if (Options[Option.KshArrays] && temporary is { IsList: true, IsSpecial: false, Tie: null })
        {
            Store.Reset(temporary, ParameterKind.Scalar);
        }

        AssignAndExport(temporary, value, append);
    }

    private void AssignAndExport(Parameter parameter, Operand value, bool append)
    {
        bool exportsAll = Options[Option.AllExport];
        try
        {
            Options[Option.AllExport] = exportsAll || value.AsText is not null;
            Assign(parameter, value, append);
        }
        finally
        {
            Options[Option.AllExport] = exportsAll;
        }
    }

    /// <summary>The parameter that an element goes into.</summary>
    public Parameter FindOrCreateArray(ref Slot slot)
    {
        if (Store.Top(ref slot) is not { Exists: true })
        {
            WarnOfScope(ref slot, "scalar");
        }

        Parameter parameter = FindOrCreate(ref slot);
        parameter = parameter.Has(Attributes.Reference) ? HolderOf(parameter) : parameter;
        if (parameter.Exists && parameter.Has(Attributes.ReadOnly))
        {
            return parameter;
        }

        Awaken(parameter);
        if (!parameter.Exists)
        {
            Store.Reset(parameter, ParameterKind.Array);
            ExportIfAll(parameter);
        }

        return parameter;
    }

    /// <summary>Under ALL_EXPORT a change exports a scalar or a number, and of a tied array its scalar.</summary>
    public void ExportChangedIfAll(Parameter parameter)
    {
        if ((parameter.Tie?.Scalar ?? parameter) is { IsList: false } exported)
        {
            ExportIfAll(exported);
        }
    }

    private static TypesetException NotForAssociation(Parameter association) =>
        new(ErrorKind.TypeMismatch, $"{association.Name}: attempt to set associative array to scalar")
        {
            Target = association.Name,
        };

    private static Number NumberIn(Parameter number) =>
        number.Kind == ParameterKind.Float ? new(number.Float) : new(number.Integer);

    // An assignment makes its parameter set even if it then fails. What POSIX reserved for an unset name lasts only
    // under that option.
    private void Awaken(Parameter parameter, bool mayExport = true)
    {
        if (parameter.IsSet || parameter is { Exists: false, IsSpecial: false, Attributes: Attributes.None })
        {
            return;
        }

        bool isReserved = !parameter.Exists && !parameter.IsSpecial;
        if (isReserved || Host.IsCalledByHost || Options[Option.PosixBuiltins])
        {
            ParameterStore.GuardWrite(parameter);
        }

        if (isReserved && !Options[Option.PosixBuiltins])
        {
            Store.Reset(parameter, ParameterKind.Scalar, presence: Presence.Unset);
        }
        else
        {
            bool exports = parameter is { IsSpecial: true, IsList: false, Tie: not null } && Options[Option.AllExport];
            Store.Revive(parameter);
            Store.ChangeAttributes(parameter, exports && mayExport ? Attributes.Export : Attributes.None);
        }
    }

    // In a script, what cannot be evaluated counts as 0. Empty text is not evaluated, and so takes the base of the
    // expression before.
    private void Calculate(Parameter number, string text, bool append)
    {
        try
        {
            Number value = HasFailed || (text == "" && !Host.IsCalledByHost)
                ? default
                : Host.Calculator.EvaluateFor(number, text);
            value = number.Kind == ParameterKind.Integer ? new(value.Integer) : value;
            value = append ? Operations.Apply(Operator.Add, NumberIn(number), value, Host.Calculator) : value;
            SetNumber(number, value, choosesBase: !HasFailed || text == "");
        }
        catch (TypesetException error)
            when (error.Kind == ErrorKind.InvalidExpression && !Host.IsCalledByHost && !number.Has(Attributes.ReadOnly))
        {
            SetNumber(number, append ? NumberIn(number) : default);
            ExportIfAll(number);
            throw;
        }
    }

    private void SetNumber(Parameter parameter, Number value, bool choosesBase = true)
    {
        // Evaluating may itself have changed the parameter's type.
        if (parameter.Kind == ParameterKind.Float)
        {
            Store.SetFloat(parameter, value.Float);
            return;
        }

        Store.SetInteger(parameter, value.Integer);
        if (choosesBase && parameter.Base == 0 && Host.Calculator.Last is { ConstantBase: not 0 } expression)
        {
            Store.SetBase(parameter, expression.ConstantBase);
            Store.ExportAnew(parameter);
        }
    }

    private void AssignScalar(Parameter parameter, Operand value, bool append)
    {
        if (parameter.IsList && !AssignScalarToList(parameter, value.AsText!, append))
        {
            return;
        }

        if (!parameter.IsNumeric && append)
        {
            Store.AppendText(parameter, value.AsText!);
        }
        else if (append)
        {
            Calculate(parameter, value.AsText!, append: true);
        }
        else if (parameter.IsNumeric && value is not TextOperand && !parameter.Has(Attributes.Padding))
        {
            Number number = value is IntegerOperand integer ? new(integer.Value) : new(((FloatOperand)value).Value);
            SetNumber(parameter, number, choosesBase: false);
        }
        else
        {
            SetScalar(parameter, value.AsText!);
        }

        ExportIfAll(parameter);
    }
}
