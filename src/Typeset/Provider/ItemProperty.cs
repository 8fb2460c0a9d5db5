using Typeset.Core.Declarations;
using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset.Provider;

/// <summary>
/// An attribute as an item property. It has the name of the parameter of Set-TypesetVariable that sets it.
/// </summary>
internal sealed class ItemProperty(string name, Func<Variable, object> read, Func<object?, Declaration> write)
{
    private static readonly Declaration Blank = new("");

    public static readonly IReadOnlyList<ItemProperty> All =
    [
        .. AttributeSwitch.All.Select(OfSwitch),
        new("Base", variable => variable.Base, value => Blank with { Base = ToNumber(value) ?? 10 }),
        new("Precision", variable => variable.Precision, value => Blank with { Precision = ToNumber(value) ?? 10 }),
        new("Width", variable => variable.Width, ToWidth),
    ];

    public string Name { get; } = name;

    public static IEnumerable<ItemProperty> Matching(string pattern)
    {
        var matches = VariableFinder.Matcher(pattern, WildcardOptions.IgnoreCase);
        return All.Where(property => matches(property.Name)).ToList() is { Count: > 0 } found
            ? found
            : throw Unknown(pattern);
    }

    public static ItemProperty Named(string name) =>
        All.FirstOrDefault(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Unknown(name);

    public object Read(Variable variable) => read(variable);

    /// <summary>Null clears the property.</summary>
    public void Write(ItemAddress item, object? value) =>
        item.Declare(NumberSettings.Complete(write(Values.Unwrap(value)), () => item.Find()?.Attributes));

    private static ItemProperty OfSwitch(AttributeSwitch entry) =>
        new(entry.Name, variable => entry.IsOn(variable), value => entry.Apply(Blank, ToTruth(value)));

    private static Declaration ToWidth(object? value) =>
        ToNumber(value) is { } width ? Blank with { Width = width } : Blank with { Off = NumberSettings.Justification };

    // To PowerShell any text is true, even "false".
    private static bool ToTruth(object? value) => value switch
    {
        string text =>
            bool.TryParse(text, out var truth) ? truth : throw Invalid($"{text} is neither $true nor $false"),
        _ => LanguagePrimitives.IsTrue(value),
    };

    private static int? ToNumber(object? value) =>
        value is null ? null
            : LanguagePrimitives.TryConvertTo(value, out int number) ? number
            : throw Invalid($"{value} is not a number");

    private static TypesetException Unknown(string name) =>
        Invalid($"no such attribute: {name}; use one of {string.Join(", ", All.Select(property => property.Name))}");

    private static TypesetException Invalid(string message) => new(ErrorKind.InvalidArgument, message);
}
