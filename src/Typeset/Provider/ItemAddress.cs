using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Taking;

namespace Typeset.Provider;

/// <summary>What a path means: a name in a place, whose item may not exist yet.</summary>
/// <param name="Folder">The folder that it was reached through; null for <c>$Typeset:x</c>.</param>
internal sealed record ItemAddress(IPlace Place, string Name, Folder? Folder = null)
{
    /// <summary>The item, if it has what its folder asks for.</summary>
    public IItem? Shown => Folder?.Find(Name);

    public Variable Variable => Place.Find(Name) as Variable
        ?? throw new TypesetException(ErrorKind.NotSupported, "only a whole parameter has attributes");

    /// <summary>The attribute of its folder, if it does not have that yet.</summary>
    private AttributeFolder? Lacking => Folder?.Attribute is { } attribute && Shown is null ? attribute : null;

    public object? Read() => Lacking is null ? Values.ToPowerShell(Place.ValueOf(Name)) : null;

    public void Assign(object? value, Intake intake)
    {
        if (Lacking is not null)
        {
            Declare(new(Name), value, intake);
            return;
        }

        // The plainest write needs no look at the parameter, and is the one in every loop.
        Place.Assign(
            Name,
            value is int number && !Pitfalls.IsPathMisspelled(Name)
                ? new IntegerOperand(number)
                : intake.Take(value, ReceiverFor(null)));
    }

    public void Declare(Declaration asked, object? value, Intake intake)
    {
        var declaration = Lacking?.ForNew(asked) ?? asked;
        Place.Declare(declaration with { Name = Name, Value = intake.Take(value, ReceiverFor(declaration)) });
    }

    public void Declare(Declaration declaration, Intake intake)
    {
        new Pitfalls(intake, ReceiverFor(declaration)).Check(null);
        Place.Declare(declaration with { Name = Name });
    }

    private Receiver ReceiverFor(Declaration? asked) => Place is ElementPlace list
        ? new(list.ListName, list.HolderOf(Name)) { Asked = asked, IsPart = true }
        : new(Name, Place.HolderOf(Name)) { Asked = asked, IsPart = Name is [.., ']'] };
}
