using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Yash;

/// <summary>yash has only text and lists of text. The value decides which, and the attributes stay.</summary>
internal sealed class YashAssigner(IDeclarationHost host) : Assigner(host)
{
    public override Traits NewTraits => Traits.ShowsOuterExport | Traits.ExportsList;

    public static void GuardWrite(Parameter parameter)
    {
        if (parameter.Has(Attributes.ReadOnly))
        {
            throw new TypesetException(ErrorKind.ReadOnlyParameter, $"${parameter.Name} is read-only")
            {
                Target = parameter.Name,
            };
        }
    }

    public override void Assign(Parameter parameter, Operand value, bool append)
    {
        Set(parameter, value);
        ExportIfAll(parameter);
    }

    /// <summary>The assignment that a declaration makes, which allexport leaves alone.</summary>
    public void Set(Parameter parameter, Operand value)
    {
        GuardWrite(parameter);
        string? text = value.AsText;
        if (parameter is { Kind: ParameterKind.Integer, IsSpecial: true } && text is not null)
        {
            Store.SetInteger(parameter, Host.Calculator.Evaluate(text).Integer);
            return;
        }

        ParameterKind kind = text is null ? ParameterKind.Array : ParameterKind.Scalar;
        if (parameter.Kind != kind)
        {
            Store.Reset(parameter, kind, parameter.Attributes);
            Store.AddTraits(parameter, Traits.ExportsList);
        }

        if (text is null)
        {
            Store.SetItems(parameter, new IndexedArray(value.AsItems));
        }
        else
        {
            Store.SetText(parameter, text);
        }
    }
}
