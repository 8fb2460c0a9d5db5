using Typeset.Core.Declarations;
using Typeset.Core.Sessions;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.Provider;

/// <summary>
/// An attribute as an item property. It has the name of the parameter of Set-TypesetVariable that sets it.
/// </summary>
internal sealed class ItemProperty(string name, Func<Variable, object?> read, Func<object, Declaration> write)
{
    private static readonly Declaration Blank = new("");

    public static readonly IReadOnlyList<ItemProperty> All =
    [
        .. AttributeSwitch.All.Select(OfSwitch),
        new("Base", variable => variable.Base, value => Blank with { Base = (int)value }),
        new("Precision", variable => variable.Precision, value => Blank with { Precision = (int)value }),
        new("Width", variable => variable.Width, value => Blank with { Width = (int)value }),
        new("Separator", variable => variable.Separator, _ => throw Invalid(
            "only Register-TiedParameter gives a separator, and Unregister-TiedParameter takes it")),
    ];

    public string Name { get; } = name;

    public static IEnumerable<ItemProperty> Matching(string pattern)
    {
        var matches = VariableFinder.Matcher(pattern, WildcardOptions.IgnoreCase);
        return All.Where(property => matches(property.Name)).ToList() is [_, ..] found ? found : [Named(pattern)];
    }

    /// <summary>By its own name, or that of its folder in by-attribute.</summary>
    public static ItemProperty Named(string name)
    {
        var own = AttributeFolder.Named(name)?.Switch?.Name ?? name;
        return All.FirstOrDefault(property => property.Name.Equals(own, StringComparison.OrdinalIgnoreCase))
            ?? throw Invalid(
                $"no such attribute: {name}; use one of {string.Join(", ", All.Select(each => each.Name))}");
    }

    public object? Read(Variable variable) => read(variable);

    /// <summary>Null clears the property. What it has already changes nothing.</summary>
    public void Write(ItemAddress item, object? value, Intake intake)
    {
        var variable = item.Variable;
        object? wanted = read(variable) switch
        {
            bool => ToTruth(Values.Unwrap(value)),
            int => ToNumber(Values.Unwrap(value)),
            _ => Values.Unwrap(value) is null ? null : Values.ToText(value),
        };
        if (Equals(wanted, read(variable)))
        {
            return;
        }

        item.Declare(NumberSettings.Complete(write(wanted!), variable.Parameter), intake);
        if (wanted is bool && !wanted.Equals(read(item.Variable)) && variable.Target is null)
        {
            intake.Warn($"{item.Name}: {Name} does not go with its other attributes, and stays as it was");
        }
    }

    private static ItemProperty OfSwitch(AttributeSwitch entry) =>
        new(entry.Name, variable => entry.IsOn(variable), value => entry.Apply(Blank, (bool)value));

    // To PowerShell any text is true, even "false".
    private static bool ToTruth(object? value) => value switch
    {
        string text =>
            bool.TryParse(text, out var truth) ? truth : throw Invalid($"{text} is neither $true nor $false"),
        _ => LanguagePrimitives.IsTrue(value),
    };

    private static int ToNumber(object? value) =>
        LanguagePrimitives.TryConvertTo(value, out int number) ? number : throw Invalid($"{value} is not a number");

    private static TypesetException Invalid(string message) => new(ErrorKind.InvalidArgument, message);
}
