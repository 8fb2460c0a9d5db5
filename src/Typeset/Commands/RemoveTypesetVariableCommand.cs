using Typeset.Core.Sessions.Places;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Remove, "TypesetVariable", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class RemoveTypesetVariableCommand : TypesetCmdlet
{
    private readonly List<Element> elements = [];

    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NameCompleter))]
    public string[] Name { get; set; } = [];

    /// <summary>A piped parameter stands for itself, even when a local hides it.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public TypesetElement? Element { get; set; }

    [Parameter]
    [AllowEmptyString]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(KeyCompleter))]
    public object[]? Key { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ScopeCompleter))]
    public string? Scope { get; set; }

    // With parameter sets, a piped parameter would bind by its Name and lose its scope.
    protected override void BeginProcessing()
    {
        WarnOfScopeZero(Scope);
        if (InputObject?.BaseObject is not (TypesetVariable or TypesetElement)
            && Element is null
            && !MyInvocation.ExpectingInput
            && !MyInvocation.BoundParameters.ContainsKey(nameof(Name)))
        {
            Refuse("give the -Name of a parameter");
        }
    }

    protected override void ProcessRecord()
    {
        if ((Element ?? InputObject?.BaseObject as TypesetElement) is { } element)
        {
            elements.Add(element.Source);
        }
        else if (InputObject?.BaseObject is TypesetVariable piped && Scope is null)
        {
            Remove(piped.Source.Place, piped.Name);
        }
        else if (PlaceOf(Scope) is { } place && Attempt(Name.FirstOrDefault() ?? "", () => NamesIn(place)) is { } names)
        {
            names.ForEach(name => Attempt(name, () => Expand(place, name))?.ForEach(match => Remove(place, match)));
        }
    }

    // From the back, so that the positions of the others still hold.
    protected override void EndProcessing()
    {
        var distinct = elements.GroupBy(each => (each.Place.Owner.Scope, each.Place.ListName, each.Key));
        foreach (var element in distinct.Select(same => same.First()).OrderByDescending(each => each.Key as int?))
        {
            if (ShouldProcess(new TypesetElement(element).ToString(), "Remove element"))
            {
                Attempt(element.Place.ListName, () => element.Place.Remove(element));
            }
        }
    }

    private static List<string> Expand(ParameterPlace place, string name) =>
        VariableFinder.IsPattern(place, name)
            ? VariableFinder.Find(place, name).ConvertAll(variable => variable.Name)
            : [name];

    // What is left of an element gives no name, and joins the other elements.
    private List<string> NamesIn(ParameterPlace place)
    {
        if (InputObject is not null && new PipedElement(InputObject).FindIn(place) is { } element)
        {
            elements.Add(element);
            return [];
        }

        return [.. Name];
    }

    private void Remove(ParameterPlace place, string name)
    {
        if (Key is not null)
        {
            elements.AddRange(ElementsAt(place.ElementsOf(name), Key));
        }
        else if (ShouldProcess(name, "Remove parameter"))
        {
            Attempt(name, () =>
            {
                new Pitfalls(Intake, new(name, place.HolderOf(name))).Check(null);
                place.Remove(name);
            });
        }
    }
}
