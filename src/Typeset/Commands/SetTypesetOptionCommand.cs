using Typeset.Core.Options;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Set, "TypesetOption", SupportsShouldProcess = true)]
[OutputType(typeof(TypesetOption))]
public sealed class SetTypesetOptionCommand : TypesetCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(OptionCompleter))]
    public string[] Name { get; set; } = [];

    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    public bool Value { get; set; } = true;

    [Parameter]
    public TypesetDialect? Dialect { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    protected override void BeginProcessing()
    {
        if (Dialect is null && Name.Length == 0 && !MyInvocation.ExpectingInput)
        {
            Refuse("give the -Name of an option, or a -Dialect");
        }

        if (Dialect is { } dialect && ShouldProcess(dialect.ToString(), "Set dialect"))
        {
            Session.Dialect = (DialectName)dialect;
        }
    }

    protected override void ProcessRecord()
    {
        foreach (var name in Name)
        {
            var action = Value ? "Turn option on" : "Turn option off";
            if (ShouldProcess(name, action) && Attempt(name, () => Session.SetOption(name, Value)) && PassThru)
            {
                WriteObject(new TypesetOption(Session.GetOption(name)));
            }
        }
    }
}
