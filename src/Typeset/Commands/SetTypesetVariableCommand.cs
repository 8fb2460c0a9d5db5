using System.Diagnostics.CodeAnalysis;
using Typeset.Core.Declarations;
using Typeset.Hosting;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Set, "TypesetVariable", SupportsShouldProcess = true)]
[OutputType(typeof(TypesetVariable))]
[SuppressMessage("Naming", "CA1720", Justification = "The switches carry the shell's names for its types.")]
public sealed class SetTypesetVariableCommand : DeclaringCmdlet
{
    private List<object?>? piped;
    private bool hasValue;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(NameCompleter))]
    public string[] Name { get; set; } = [];

    [Parameter(Position = 1, ValueFromPipeline = true)]
    public object? Value { get; set; }

    [Parameter]
    public SwitchParameter Integer
    {
        get => IsOn(AttributeSwitch.Integer);
        set => Turn(AttributeSwitch.Integer, value);
    }

    [Parameter]
    public SwitchParameter Float { get => IsOn(AttributeSwitch.Float); set => Turn(AttributeSwitch.Float, value); }

    [Parameter]
    public SwitchParameter Scientific
    {
        get => IsOn(AttributeSwitch.Scientific);
        set => Turn(AttributeSwitch.Scientific, value);
    }

    [Parameter]
    public SwitchParameter Array { get => IsOn(AttributeSwitch.Array); set => Turn(AttributeSwitch.Array, value); }

    [Parameter]
    public SwitchParameter Associative
    {
        get => IsOn(AttributeSwitch.Associative);
        set => Turn(AttributeSwitch.Associative, value);
    }

    [Parameter]
    public SwitchParameter LeftJustify
    {
        get => IsOn(AttributeSwitch.LeftJustify);
        set => Turn(AttributeSwitch.LeftJustify, value);
    }

    [Parameter]
    public SwitchParameter RightJustify
    {
        get => IsOn(AttributeSwitch.RightJustify);
        set => Turn(AttributeSwitch.RightJustify, value);
    }

    [Parameter]
    public SwitchParameter ZeroFill
    {
        get => IsOn(AttributeSwitch.ZeroFill);
        set => Turn(AttributeSwitch.ZeroFill, value);
    }

    [Parameter]
    public SwitchParameter Lower { get => IsOn(AttributeSwitch.Lower); set => Turn(AttributeSwitch.Lower, value); }

    [Parameter]
    public SwitchParameter Upper { get => IsOn(AttributeSwitch.Upper); set => Turn(AttributeSwitch.Upper, value); }

    [Parameter]
    public SwitchParameter Unique { get => IsOn(AttributeSwitch.Unique); set => Turn(AttributeSwitch.Unique, value); }

    [Parameter]
    public SwitchParameter ReadOnly
    {
        get => IsOn(AttributeSwitch.ReadOnly);
        set => Turn(AttributeSwitch.ReadOnly, value);
    }

    [Parameter]
    public SwitchParameter Export { get => IsOn(AttributeSwitch.Export); set => Turn(AttributeSwitch.Export, value); }

    [Parameter]
    public SwitchParameter Tag { get => IsOn(AttributeSwitch.Tag); set => Turn(AttributeSwitch.Tag, value); }

    [Parameter]
    public SwitchParameter Hide { get => IsOn(AttributeSwitch.Hide); set => Turn(AttributeSwitch.Hide, value); }

    [Parameter]
    public SwitchParameter HideValue
    {
        get => IsOn(AttributeSwitch.HideValue);
        set => Turn(AttributeSwitch.HideValue, value);
    }

    [Parameter]
    public SwitchParameter Reference
    {
        get => IsOn(AttributeSwitch.Reference);
        set => Turn(AttributeSwitch.Reference, value);
    }

    [Parameter]
    public int Base { get => Template.Base ?? 0; set => Template = Template with { Base = value }; }

    [Parameter]
    public int Precision { get => Template.Precision ?? 0; set => Template = Template with { Precision = value }; }

    [Parameter]
    public int Width { get => Template.Width ?? 0; set => Template = Template with { Width = value }; }

    [Parameter]
    public SwitchParameter Append { get => Template.Append; set => Template = Template with { Append = value }; }

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        hasValue = MyInvocation.BoundParameters.ContainsKey(nameof(Value));
        piped = MyInvocation.ExpectingInput && Name.Length > 0 && !hasValue ? [] : null;
    }

    protected override void ProcessRecord()
    {
        if (piped is not null)
        {
            piped.Add(Values.Unwrap(Value) is TypesetElement element ? element.Value : Value);
        }
        else if (hasValue || !MyInvocation.ExpectingInput)
        {
            Declare(hasValue, Value);
        }
        else if (Values.Unwrap(Value) is TypesetElement part)
        {
            Refuse($"{part} is only an element; to make a list of piped elements, give its -Name");
        }
        else if (IsSavedVariable(Value) && Name is [var name and not [.., ']']])
        {
            Restore(name, Values.Unwrap(Value)!);
        }
        else
        {
            // The piped object gave the name, and may bring a value.
            var property = PSObject.AsPSObject(Value).Properties[nameof(Value)];
            Declare(property is not null, property?.Value);
        }
    }

    protected override void EndProcessing()
    {
        if (piped is not null)
        {
            Declare(true, piped.Count == 1 ? piped[0] : piped);
        }
    }

    private static bool IsSavedVariable(object? value) =>
        Values.Unwrap(value) is TypesetVariable || DeserializedVariable.Of(value) is not null;

    private void Restore(string name, object item)
    {
        if (!ShouldProcess(name, "Set parameter"))
        {
            return;
        }

        var variable = item as TypesetVariable;
        var within = Global || Local ? null : variable?.Within;
        Declare(name, caller =>
        {
            var saved = variable?.Source.Saved ?? DeserializedVariable.Of(item)!.ToSaved();
            Session.Restore(saved, NumberSettings.Complete(Template, () => saved.Attributes), caller, within);
        }, name);
    }

    private void Declare(bool assigns, object? value)
    {
        foreach (var name in Name)
        {
            if (ShouldProcess(name, "Set parameter"))
            {
                Declare(name, caller => Session.Declare(DeclarationOf(name, assigns, value), caller), name);
            }
        }
    }

    private Declaration DeclarationOf(string name, bool assigns, object? value)
    {
        var declaration = NumberSettings.Complete(Template, () => Session.Find(name)?.Attributes);
        return declaration with { Name = name, Value = assigns ? Values.ToOperand(value, Target) : null };

        Receiver Target() => Receiver.Of(Session.Find(name), declaration.Kind);
    }
}
