using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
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
        if (!ShouldDeclare($"{Scalar}, {Array}", "Tie parameters", Template))
        {
            return;
        }

        List<string> warnings = Separator == "" ? ["an empty separator is a NUL, at which programs stop reading"] : [];
        Declare(Scalar, (place, caller) =>
        {
            Session.Visible.Tie(ToTie(), caller, warnings.Add);
            return place;
        }, Scalar, Array);
        warnings.ForEach(WriteWarning);
    }

    private TieDeclaration ToTie() => new(Scalar, Array)
    {
        Separator = Separator,
        Value = Value is null ? null : Intake.Take(Value, new(Scalar, BuiltInHalf()) { IsTied = true }),
        On = Template.On,
        Off = Template.Off,
        Placement = Template.Placement,
    };

    private Parameter? BuiltInHalf() => Session.Visible.HolderOf(Scalar) is { IsSpecial: true } half ? half : null;
}
