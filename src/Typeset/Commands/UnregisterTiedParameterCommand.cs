namespace Typeset.Commands;

[Cmdlet(VerbsLifecycle.Unregister, "TiedParameter", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class UnregisterTiedParameterCommand : TypesetCmdlet
{
    // Both halves of a pair may be named, and the second is then no mistake.
    private readonly HashSet<string> freed = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(TiedNameCompleter))]
    public string[] Name { get; set; } = [];

    protected override void ProcessRecord()
    {
        foreach (var name in Name.Where(name => !freed.Contains(name) && ShouldProcess(name, "Untie parameter")))
        {
            Attempt(name, () => freed.Add(Session.Visible.Untie(name)));
        }
    }
}
