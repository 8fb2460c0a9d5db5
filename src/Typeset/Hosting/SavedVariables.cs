using Typeset.Core.Parameters;
using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>Reads a <see cref="TypesetVariable"/> that has been through Clixml, a job or a remote session.</summary>
internal static class SavedVariables
{
    private static readonly string TypeName = "Deserialized." + typeof(TypesetVariable).FullName;

    public static bool IsDeserialized(PSObject item) => item.TypeNames.Contains(TypeName);

    public static object? ValueOf(PSObject item) => Read(item, nameof(TypesetVariable.Value));

    public static SavedVariable From(PSObject item)
    {
        var name = Text(item, nameof(TypesetVariable.Name)) ?? "";
        var attributes = Values.ToItems(Read(item, nameof(TypesetVariable.Attributes)) ?? Array.Empty<string>());
        if (attributes.Contains(nameof(Attributes.Reference)))
        {
            throw new TypesetException(ErrorKind.NotSupported, $"{name}: a name reference is saved without its target's name");
        }

        var kind = Enum.TryParse<ParameterKind>(item.Properties[nameof(TypesetVariable.Type)]?.Value?.ToString(), out var known)
            ? known
            : throw Damaged(name);
        return new(name, kind, AttributeSwitch.FlagsOf(attributes), ValueOf(item) is { } value ? Stored(name, kind, value) : null)
        {
            Base = Number(item, kind == ParameterKind.Float ? nameof(TypesetVariable.Precision) : nameof(TypesetVariable.Base)),
            Width = Number(item, nameof(TypesetVariable.Width)),
            TiedTo = Text(item, nameof(TypesetVariable.TiedTo)),
            Separator = Text(item, nameof(TypesetVariable.Separator)),
        };

        int Number(PSObject source, string property) => (Read(source, property) ?? 0) switch
        {
            int radix when kind == ParameterKind.Integer && property == nameof(TypesetVariable.Base) =>
                radix is 0 or (>= 2 and <= 36) ? radix : throw Damaged(name),
            int number and >= 0 => number,
            _ => throw Damaged(name),
        };
    }

    private static object? Read(PSObject item, string property) => Values.Unwrap(item.Properties[property]?.Value);

    private static string? Text(PSObject item, string property) => Read(item, property) as string;

    private static object Stored(string name, ParameterKind kind, object value) => (kind, Values.ToOperand(value)) switch
    {
        (ParameterKind.Scalar, TextOperand text) => text.Text,
        (ParameterKind.Integer, IntegerOperand integer) => integer.Value,
        (ParameterKind.Float, FloatOperand real) => real.Value,
        (ParameterKind.Array, ListOperand list) => new IndexedArray(list.Items),
        (ParameterKind.Association, MapOperand map) => ToAssociation(map),
        _ => throw Damaged(name),
    };

    private static Association ToAssociation(MapOperand map)
    {
        var entries = new Association();
        foreach (var pair in map.Pairs)
        {
            entries.Put(pair.Key, pair.Value);
        }

        return entries;
    }

    private static TypesetException Damaged(string name) =>
        new(ErrorKind.TypeMismatch, $"{name}: the saved value or numbers do not fit the saved type") { Target = name };
}
