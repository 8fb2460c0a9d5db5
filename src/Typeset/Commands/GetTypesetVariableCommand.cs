using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Get, "TypesetVariable")]
[OutputType(typeof(TypesetVariable), typeof(TypesetElement), typeof(string))]
public sealed class GetTypesetVariableCommand : TypesetCmdlet
{
    private PowerShellPrinter? printer;

    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NameCompleter))]
    public string[]? Name { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public TypesetVariable? InputObject { get; set; }

    [Parameter]
    public SwitchParameter ValueOnly { get; set; }

    [Parameter]
    public SwitchParameter Element { get; set; }

    [Parameter]
    [AllowEmptyString]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(KeyCompleter))]
    public object[]? Key { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ScopeCompleter))]
    public string? Scope { get; set; }

    [Parameter]
    public SwitchParameter AsScript { get; set; }

    [Parameter]
    public SwitchParameter AsPowerShell { get; set; }

    [Parameter]
    public TypesetDialect? Dialect { get; set; }

    // Parameter sets would say the same, but they slow every call down.
    protected override void BeginProcessing()
    {
        WarnOfScopeZero(Scope);
        if (AsScript || AsPowerShell)
        {
            RefuseSeveral(
                (nameof(AsScript), AsScript),
                (nameof(AsPowerShell), AsPowerShell),
                (nameof(ValueOnly), ValueOnly),
                (nameof(Element), Element),
                (nameof(Key), Key is not null));
        }

        if (Dialect is not null && !AsScript)
        {
            Refuse("-Dialect needs -AsScript");
        }
    }

    protected override void ProcessRecord()
    {
        if (InputObject is not null && Scope is null)
        {
            Write(InputObject.Source);
            return;
        }

        if (PlaceOf(Scope) is not { } place)
        {
            return;
        }

        foreach (var name in Name ?? ["*"])
        {
            foreach (var variable in Attempt(name, () => VariableFinder.Find(place, name)) ?? [])
            {
                // A command further down may have removed it with the other half of its tie.
                var mayBeGone = variable.TiedTo is not null && variable.Name != name;
                if (!mayBeGone || Attempt(name, () => place.HolderOf(variable.Name)) is not null)
                {
                    Write(variable);
                }
            }
        }
    }

    private void Write(Variable variable)
    {
        if (Element || Key is not null)
        {
            WriteElements(variable.Place.ElementsOf(variable.Name));
        }
        else if (!AsScript && !AsPowerShell)
        {
            WriteItem(variable);
        }
        else
        {
            WriteCode(variable);
        }
    }

    private void WriteItem(IItem item) => WriteObject(Values.ToPowerShell(ValueOnly ? item.Value : item));

    private void WriteElements(ElementPlace list)
    {
        var elements = Key is null ? Attempt(list.ListName, () => list.List()) : ElementsAt(list, Key);
        foreach (var element in elements ?? [])
        {
            WriteItem(element);
        }
    }

    // Code for a parameter of an outer scope says so, or it would make a local here.
    private void WriteCode(Variable variable)
    {
        List<string> warnings = [];
        var code = Attempt(variable.Name, () =>
        {
            using var caller = Store.Scopes.EnterCaller(SessionState, 0);
            return AsScript
                ? Session.Print(variable, (DialectName?)Dialect ?? Session.Dialect, warnings.Add, caller.Scope)
                : (printer ??= new()).Print(variable, caller.Scope);
        });
        warnings.ForEach(WriteWarning);
        if (code is { Length: > 0 })
        {
            WriteObject(code);
        }
    }
}
