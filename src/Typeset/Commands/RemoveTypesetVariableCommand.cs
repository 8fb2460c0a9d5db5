using Typeset.Core.Parameters;
using Typeset.Hosting;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Remove, "TypesetVariable", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Name))]
[OutputType(typeof(void))]
public sealed class RemoveTypesetVariableCommand : TypesetCmdlet
{
    [Parameter(ParameterSetName = nameof(Name), Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NameCompleter))]
    public string[] Name { get; set; } = [];

    /// <summary>A piped parameter is never taken for a wildcard, though the shell has some named * and ?.</summary>
    [Parameter(ParameterSetName = nameof(InputObject), Mandatory = true, ValueFromPipeline = true)]
    public TypesetVariable? InputObject { get; set; }

    protected override void ProcessRecord()
    {
        if (InputObject is { } piped)
        {
            Remove(piped.Name, piped.Within);
            return;
        }

        foreach (var name in Name)
        {
            foreach (var match in Attempt(name, () => Expand(name)) ?? [])
            {
                Remove(match, null);
            }
        }
    }

    private List<string> Expand(string name) =>
        VariableFinder.IsPattern(Session, name) ? VariableFinder.Find(Session, name).ConvertAll(variable => variable.Name) : [name];

    private void Remove(string name, Scope? within)
    {
        if (ShouldProcess(name, "Remove parameter"))
        {
            Attempt(name, () => Session.Unset(name, within));
        }
    }
}
