using Typeset.Hosting;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Get, "TypesetOption", DefaultParameterSetName = nameof(Name))]
[OutputType(typeof(TypesetOption), ParameterSetName = [nameof(Name)])]
[OutputType(typeof(TypesetDialect), ParameterSetName = [nameof(Dialect)])]
public sealed class GetTypesetOptionCommand : TypesetCmdlet
{
    [Parameter(
        ParameterSetName = nameof(Name),
        Position = 0,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(OptionCompleter))]
    public string[] Name { get; set; } = ["*"];

    [Parameter(ParameterSetName = nameof(Dialect), Mandatory = true)]
    public SwitchParameter Dialect { get; set; }

    protected override void ProcessRecord()
    {
        if (Dialect)
        {
            WriteObject((TypesetDialect)Session.Dialect);
            return;
        }

        foreach (var name in Name)
        {
            WriteObject(Attempt(name, () => Find(name)) ?? [], enumerateCollection: true);
        }
    }

    private List<TypesetOption> Find(string name)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(name))
        {
            return [new TypesetOption(Session.GetOption(name))];
        }

        var matches = VariableFinder.Matcher(name.Replace("_", ""), WildcardOptions.IgnoreCase);
        return
        [
            .. Session.ListOptions()
                .Where(option => matches(option.Key.Replace("_", "")))
                .Select(option => new TypesetOption(option)),
        ];
    }
}
