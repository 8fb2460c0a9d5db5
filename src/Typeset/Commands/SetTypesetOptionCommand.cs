using Typeset.Core.Options;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Set, "TypesetOption", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Name))]
[OutputType(typeof(TypesetOption))]
public sealed class SetTypesetOptionCommand : TypesetCmdlet
{
    [Parameter(ParameterSetName = nameof(Name), Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(OptionCompleter))]
    public string[] Name { get; set; } = [];

    [Parameter(ParameterSetName = nameof(Name), Position = 1, ValueFromPipelineByPropertyName = true)]
    public bool Value { get; set; } = true;

    [Parameter(ParameterSetName = nameof(Name))]
    [Parameter(ParameterSetName = nameof(Dialect), Mandatory = true)]
    public TypesetDialect? Dialect { get; set; }

    [Parameter(ParameterSetName = nameof(Name))]
    public SwitchParameter PassThru { get; set; }

    protected override void BeginProcessing()
    {
        if (Dialect is { } dialect && ShouldProcess(dialect.ToString(), "Set dialect"))
        {
            Session.Dialect = (DialectName)dialect;
        }
    }

    protected override void ProcessRecord()
    {
        foreach (var name in Name)
        {
            if (ShouldProcess(name, Value ? "Turn option on" : "Turn option off") && Attempt(name, () => Session.SetOption(name, Value)) && PassThru)
            {
                WriteObject(new TypesetOption(Session.GetOption(name)));
            }
        }
    }
}
