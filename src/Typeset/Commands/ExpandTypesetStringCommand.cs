namespace Typeset.Commands;

[Cmdlet(VerbsData.Expand, "TypesetString")]
[OutputType(typeof(string))]
public sealed class ExpandTypesetStringCommand : EvaluatingCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowEmptyString]
    public string[] Text { get; set; } = [];

    protected override void ProcessRecord()
    {
        var host = new StreamingHost(this);
        foreach (var text in Text)
        {
            WriteObject(
                Attempt(text, () => Stoppable(() => Session.Expand(text, host))) ?? [], enumerateCollection: true);
        }

        host.Complete();
    }
}
