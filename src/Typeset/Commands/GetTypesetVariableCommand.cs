using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Get, "TypesetVariable")]
[OutputType(typeof(TypesetVariable), typeof(string))]
public sealed class GetTypesetVariableCommand : TypesetCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NameCompleter))]
    public string[]? Name { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public TypesetVariable? InputObject { get; set; }

    [Parameter]
    public SwitchParameter ValueOnly { get; set; }

    [Parameter]
    public SwitchParameter AsScript { get; set; }

    [Parameter]
    public TypesetDialect? Dialect { get; set; }

    // Parameter sets would say the same, but they slow every call down.
    protected override void BeginProcessing()
    {
        if (AsScript ? ValueOnly : Dialect is not null)
        {
            Refuse(AsScript ? "-AsScript and -ValueOnly cannot be used together" : "-Dialect needs -AsScript");
        }
    }

    protected override void ProcessRecord()
    {
        if (InputObject is not null)
        {
            Write(InputObject.Source);
            return;
        }

        foreach (var name in Name ?? ["*"])
        {
            foreach (var variable in FindVariables(name) ?? [])
            {
                // A command further down may have removed it with the other half of its tie.
                var mayBeGone = variable.TiedTo is not null && variable.Name != name;
                if (!mayBeGone || Attempt(name, () => Session.Find(variable.Name)) is not null)
                {
                    Write(variable);
                }
            }
        }
    }

    private void Write(Variable variable)
    {
        if (!AsScript)
        {
            WriteObject(ValueOnly ? Values.ToPowerShell(variable.Value) : new TypesetVariable(variable));
            return;
        }

        var dialect = (DialectName?)Dialect ?? Session.Dialect;
        if (Attempt(variable.Name, () => Session.Print(variable, dialect, WriteWarning)) is { Length: > 0 } script)
        {
            WriteObject(script);
        }
    }
}
