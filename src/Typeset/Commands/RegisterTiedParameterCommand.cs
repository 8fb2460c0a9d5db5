using Typeset.Core.Declarations;
using Typeset.Hosting;

namespace Typeset.Commands;

[Cmdlet(VerbsLifecycle.Register, "TiedParameter", SupportsShouldProcess = true)]
[OutputType(typeof(TypesetVariable))]
public sealed class RegisterTiedParameterCommand : DeclaringCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(NameCompleter))]
    public string Scalar { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(NameCompleter))]
    public string Array { get; set; } = "";

    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    public string? Separator { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Value { get; set; }

    [Parameter]
    public SwitchParameter Unique { get => IsOn(AttributeSwitch.Unique); set => Turn(AttributeSwitch.Unique, value); }

    [Parameter]
    public SwitchParameter Export { get => IsOn(AttributeSwitch.Export); set => Turn(AttributeSwitch.Export, value); }

    protected override void ProcessRecord()
    {
        if (ShouldProcess($"{Scalar}, {Array}", "Tie parameters"))
        {
            Declare(Scalar, caller => Session.Tie(ToTie(), caller), Scalar, Array);
        }
    }

    private TieDeclaration ToTie() => new(Scalar, Array)
    {
        Separator = Separator,
        Value = Value is null ? null : Values.ToOperand(Value, () => new(null, IsTied: true)),
        On = Template.On,
        Off = Template.Off,
        Placement = Template.Placement,
    };
}
