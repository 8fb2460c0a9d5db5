using Typeset.Core.Parameters;

namespace Typeset.Core.Arithmetic;

/// <summary>A name, perhaps with a subscript: the only operand that can be assigned to.</summary>
internal sealed class TargetNode(string name, Func<IElement>? locate) : Node
{
    private Slot slot = new(name);

    public override Number Evaluate(Calculator calculator) => Read(calculator, Locate(calculator));

    public IElement? Locate(Calculator calculator) => locate is null ? null : LocateElement(calculator);

    public Number Read(Calculator calculator, IElement? element)
    {
        if (element is not null)
        {
            return calculator.EvaluateValueOf(
                name, element.Read() ?? (calculator.Rules.MissingElementIsEmpty ? "" : null));
        }

        Parameter? parameter = calculator.Store.Top(ref slot);
        return parameter switch
        {
            { Kind: ParameterKind.Integer, IsSet: true } => calculator.Adjust(new(parameter.Integer)),
            { Kind: ParameterKind.Float, IsSet: true } => new(parameter.Float),
            { Kind: ParameterKind.Scalar, IsSet: true } when !parameter.Has(Attributes.Reference) =>
                calculator.EvaluateValueOf(name, parameter.Text),

            // Its text would have lost digits.
            { Kind: ParameterKind.Scalar, IsSet: true }
                when calculator.Host.HolderOf(parameter) is { Kind: ParameterKind.Float, IsSet: true } real =>
                new(real.Float),
            _ => calculator.EvaluateValueOf(name, calculator.Host.TextOf(name)),
        };
    }

    public Number Write(Calculator calculator, IElement? element, Number value, bool wasRead = false)
    {
        if (element is not null)
        {
            RefuseFiles(calculator);
            element.Write(calculator.Format(value));
            return value;
        }

        if (calculator.Store.Top(ref slot) is { Kind: ParameterKind.Integer, IsPlain: true } parameter
            && calculator.Last is not { ConstantBase: not 0 } && !calculator.Options.WatchesAssignments)
        {
            calculator.Store.SetInteger(parameter, value.Integer);
            return new(value.Integer);
        }

        RefuseFiles(calculator);
        return calculator.Host.Assign(name, value, wasRead);
    }

    // An expression can come from any value, and a value must never write a file.
    private void RefuseFiles(Calculator calculator)
    {
        Parameter? named = calculator.Store.Top(ref slot);
        named = named?.Has(Attributes.Reference) == true ? calculator.Host.HolderOf(named) : named;
        if (named?.State.Special is { WritesFiles: true })
        {
            throw new TypesetException(ErrorKind.NotData, $"arithmetic cannot assign to {name}") { Target = name };
        }
    }

    private IElement? LocateElement(Calculator calculator)
    {
        IElement element = calculator.Aside(locate!);
        bool isNumber = calculator.Store.Top(ref slot) is { IsNumeric: true, IsSet: true };
        return isNumber && calculator.Rules.IgnoresSubscriptOfNumber ? null : element;
    }
}
