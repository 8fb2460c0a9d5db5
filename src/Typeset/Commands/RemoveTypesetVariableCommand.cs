using Typeset.Core.Parameters;
using Typeset.Hosting;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Remove, "TypesetVariable", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class RemoveTypesetVariableCommand : TypesetCmdlet
{
    private readonly List<TypesetElement> elements = [];

    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NameCompleter))]
    public string[] Name { get; set; } = [];

    /// <summary>A piped parameter stands for itself, even when a local hides it.</summary>
    [Parameter(ValueFromPipeline = true)]
    public TypesetVariable? InputObject { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public TypesetElement? Element { get; set; }

    // With parameter sets, a piped parameter would bind by its Name and lose its scope.
    protected override void BeginProcessing()
    {
        if (InputObject is null
            && Element is null
            && !MyInvocation.ExpectingInput
            && !MyInvocation.BoundParameters.ContainsKey(nameof(Name)))
        {
            Refuse("give the -Name of a parameter");
        }
    }

    protected override void ProcessRecord()
    {
        if (Element is not null)
        {
            elements.Add(Element);
            return;
        }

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

    // From the back, so that the positions of the others still hold.
    protected override void EndProcessing()
    {
        foreach (var element in elements.OrderByDescending(each => each.Key as int?))
        {
            if (ShouldProcess(element.ToString(), "Remove element"))
            {
                Attempt(element.Name, () => Session.RemoveElement(element.Name, element.Source, element.Within));
            }
        }
    }

    private List<string> Expand(string name) =>
        VariableFinder.IsPattern(Session, name)
            ? VariableFinder.Find(Session, name).ConvertAll(variable => variable.Name)
            : [name];

    private void Remove(string name, Scope? within)
    {
        if (ShouldProcess(name, "Remove parameter"))
        {
            Attempt(name, () => Session.Unset(name, within));
        }
    }
}
