using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Hosting;
using Typeset.Provider;

namespace Typeset.Commands;

[Cmdlet(VerbsCommon.Get, "TypesetVariable")]
[OutputType(typeof(TypesetVariable), typeof(TypesetElement), typeof(string))]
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
    public SwitchParameter Element { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Scope { get; set; }

    [Parameter]
    public SwitchParameter AsScript { get; set; }

    [Parameter]
    public TypesetDialect? Dialect { get; set; }

    // Parameter sets would say the same, but they slow every call down.
    protected override void BeginProcessing()
    {
        if (AsScript && (ValueOnly || Element))
        {
            Refuse($"-AsScript and -{(ValueOnly ? nameof(ValueOnly) : nameof(Element))} cannot be used together");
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
            Write(InputObject.Source, InputObject.Within);
            return;
        }

        var within = Scope is null ? null : Attempt(Scope, () => Folder.ScopeNamed(Session, Scope));
        if (Scope is not null && within is null)
        {
            return;
        }

        foreach (var name in Name ?? ["*"])
        {
            foreach (var variable in Attempt(name, () => VariableFinder.Find(Session, name, within)) ?? [])
            {
                // A command further down may have removed it with the other half of its tie.
                var mayBeGone = variable.TiedTo is not null && variable.Name != name;
                if (!mayBeGone || Attempt(name, () => Session.Find(variable.Name, within)) is not null)
                {
                    Write(variable, within);
                }
            }
        }
    }

    private void Write(Variable variable, Scope? within)
    {
        if (Element)
        {
            foreach (var element in Attempt(variable.Name, () => Session.ElementsOf(variable.Name, within)) ?? [])
            {
                WriteObject(ValueOnly ? element.Value : new TypesetElement(variable, element, within));
            }

            return;
        }

        if (!AsScript)
        {
            WriteObject(ValueOnly ? Values.ToPowerShell(variable.Value) : new TypesetVariable(variable, within));
            return;
        }

        var dialect = (DialectName?)Dialect ?? Session.Dialect;
        if (Attempt(variable.Name, () => Session.Print(variable, dialect, WriteWarning)) is { Length: > 0 } script)
        {
            WriteObject(script);
        }
    }
}
