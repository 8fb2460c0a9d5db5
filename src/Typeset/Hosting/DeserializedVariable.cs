using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Taking;

namespace Typeset.Hosting;

/// <summary>A <see cref="TypesetVariable"/> that has been through Clixml, a job or a remote session.</summary>
internal sealed class DeserializedVariable(PSObject item)
{
    private static readonly string TypeName = "Deserialized." + typeof(TypesetVariable).FullName;

    public object? Value => Read(nameof(TypesetVariable.Value));

    private string Name => Read(nameof(TypesetVariable.Name)) as string ?? "";

    /// <summary>Null for any other object.</summary>
    public static DeserializedVariable? Of(object? value) =>
        Values.Unwrap(value) is PSObject item && item.TypeNames.Contains(TypeName) ? new(item) : null;

    public SavedVariable ToSaved()
    {
        var attributes = Values.ToItems(Read(nameof(TypesetVariable.Attributes)));
        if (attributes.Contains(nameof(Attributes.Reference)))
        {
            return Read(nameof(TypesetVariable.Target)) is string target
                ? new(Name, ParameterKind.Scalar, AttributeSwitch.FlagsOf(attributes), target)
                : throw Failure(ErrorKind.NotSupported, "the name reference was saved without its target's name");
        }

        var type = item.Properties[nameof(TypesetVariable.Type)]?.Value?.ToString();
        var kind = Enum.TryParse<ParameterKind>(type, out var known) ? known : throw Damaged();
        var radix = Number(nameof(TypesetVariable.Base)) is var number and (0 or (>= 2 and <= 36))
            ? number
            : throw Damaged();
        return new(Name, kind, AttributeSwitch.FlagsOf(attributes), Value is null ? null : Stored(kind))
        {
            Base = kind == ParameterKind.Float ? Number(nameof(TypesetVariable.Precision)) : radix,
            Width = Number(nameof(TypesetVariable.Width)),
            TiedTo = Read(nameof(TypesetVariable.TiedTo)) as string,
            Separator = Read(nameof(TypesetVariable.Separator)) as string,
        };
    }

    private static Association ToAssociation(MapOperand map)
    {
        var entries = new Association();
        foreach (var pair in map.Pairs)
        {
            entries.Put(pair.Key, pair.Value);
        }

        return entries;
    }

    private object? Read(string property) => Values.Unwrap(item.Properties[property]?.Value);

    private int Number(string property) => (Read(property) ?? 0) is int number and >= 0 ? number : throw Damaged();

    private object Stored(ParameterKind kind) => (kind, Values.ToOperand(Value)) switch
    {
        (ParameterKind.Scalar, TextOperand text) => text.Text,
        (ParameterKind.Integer, IntegerOperand integer) => integer.Value,
        (ParameterKind.Float, FloatOperand real) => real.Value,
        (ParameterKind.Array, ListOperand list) => new IndexedArray(list.Items),
        (ParameterKind.Association, MapOperand map) => ToAssociation(map),
        _ => throw Damaged(),
    };

    private TypesetException Damaged() => Failure(ErrorKind.TypeMismatch, "what was saved does not fit the saved type");

    private TypesetException Failure(ErrorKind kind, string cause) => TypesetException.About(Name, kind, cause);
}
