using System.Diagnostics.CodeAnalysis;
using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Set, "TypesetVariable", SupportsShouldProcess = true)]
[OutputType(typeof(TypesetVariable), typeof(TypesetElement))]
[SuppressMessage("Naming", "CA1720", Justification = "The switches carry the shell's names for its types.")]
public sealed class SetTypesetVariableCommand : DeclaringCmdlet
{
    private List<object?>? piped;
    private bool hasValue;
    private bool hasKey;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(NameCompleter))]
    public string[] Name { get; set; } = [];

    [Parameter(Position = 1, ValueFromPipeline = true)]
    public object? Value { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(KeyCompleter))]
    public string? Key { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ScopeCompleter))]
    public string? Scope { get; set; }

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

    [Parameter]
    public SwitchParameter Prepend { get => Template.Prepend; set => Template = Template with { Prepend = value }; }

    private protected override string? NamedScope => Scope;

    // As in the shell, an element goes into the list that is visible, unless a local is asked for.
    private Declaration InPlace => Local ? Template : Template with { Placement = Placement.Global };

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        WarnOfScopeZero(Scope);
        hasValue = MyInvocation.BoundParameters.ContainsKey(nameof(Value));
        hasKey = Key is not null;
        piped = MyInvocation.ExpectingInput && Name.Length > 0 && !hasValue ? [] : null;
        if (Prepend)
        {
            RefuseSeveral((nameof(Append), Append), (nameof(Prepend), Prepend));
        }

        if (hasKey && (!(hasValue || piped is not null) || ReadOnly || Reference))
        {
            Refuse("-Key needs a -Value, and cannot go with -ReadOnly or -Reference");
        }
    }

    protected override void ProcessRecord()
    {
        Key = hasKey || IsPipedElement() ? Key : null;
        if (piped is not null)
        {
            piped.Add(Value);
        }
        else if (hasValue || !MyInvocation.ExpectingInput)
        {
            Declare(hasValue, Value);
        }
        else if (new PipedElement(PSObject.AsPSObject(Value)).IsMarked)
        {
            Refuse($"this is only an element of {Name[0]}; to make a list of piped elements, give its -Name");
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

    // Without its key, the value that is meant for one element would replace the whole list.
    private bool IsPipedElement() => hasValue && Key is not null && Name is [var name] && Key != name
        && Attempt(name, () => Session.Visible.ElementsOf(name).IsList);

    private void Restore(string name, object item)
    {
        var source = (item as TypesetVariable)?.Source;
        var goesBack = source is { Place.Scope.Order: >= 0 } && !Global && !Local && Scope is null;
        if (!(goesBack ? ShouldProcess(name, "Set parameter") : ShouldDeclare(name, "Set parameter", Template)))
        {
            return;
        }

        Declare(name, (place, caller) =>
        {
            var saved = source?.Saved ?? DeserializedVariable.Of(item)!.ToSaved();
            place = goesBack ? source!.Place : place;
            place.Restore(saved, NumberSettings.Complete(Template, saved.Kind, saved.Attributes), caller);
            return place;
        }, name);
    }

    private void Declare(bool assigns, object? value)
    {
        foreach (var name in Name)
        {
            if (Key is null && ShouldDeclare(name, "Set parameter", Template))
            {
                Declare(name, (place, caller) => DeclareWhole(place, caller, name, assigns, value), name);
            }
            else if (Key is not null && ShouldDeclare($"{name}[{Key}]", "Set element", InPlace))
            {
                Declare(name, (place, caller) => DeclareElement(place, caller, name, value), Key);
            }
        }
    }

    private ParameterPlace DeclareWhole(ParameterPlace place, Caller caller, string name, bool assigns, object? value)
    {
        var holder = place.HolderOf(name) ?? (Scope is null ? null : Session.Visible.HolderOf(name));
        var declaration = NumberSettings.Complete(Template, holder);
        var hidesHolder = holder is { IsSpecial: false } && holder.Scope != caller.Scope && !declaration.Adds
            && (Scope is not null || Session.Visible.IsLocal(declaration));
        Receiver receiver = new(name, holder)
        {
            Asked = declaration,
            IsPart = name is [.., ']'],
            PassesHolder = hidesHolder || Reference,
        };
        if (!assigns)
        {
            new Pitfalls(Intake, receiver).Check(null);
        }

        place.Declare(declaration with { Name = name, Value = assigns ? Intake.Take(value, receiver) : null }, caller);
        return place;
    }

    private ElementPlace DeclareElement(ParameterPlace place, Caller caller, string name, object? value)
    {
        var elements = place.ElementsOf(name);
        var list = elements.HolderOf(Key!) ?? Session.Visible.ElementsOf(name).HolderOf(Key!);
        var operand = Intake.TakeElement(value, new(name, list) { Asked = Template, IsPart = true }, old: null);
        if (list is null && !Array)
        {
            MapOperand entry = new([new(Key!, operand.AsText!)])
            {
                Numeric = operand.Numeric is { AsText: { } number } ? new MapOperand([new(Key!, number)]) : null,
            };
            place.Declare(Template with { Name = name, Value = entry }, caller);
            return elements;
        }

        // Adding nothing gives the list the switches, and makes a local from it where one is asked for.
        if (list is { IsList: true } && (Local || Scope is not null || Template is not { On: 0, Off: 0, Kind: null }))
        {
            place.Declare(
                InPlace with { Name = name, Value = new ListOperand([]), Append = true, Prepend = false }, caller);
        }

        elements.Declare(new(Key!) { Value = operand, Append = Append, Prepend = Prepend }, caller);
        return elements;
    }
}
