using System.Collections;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>Converts between PowerShell's values and the store's, and refuses what would lose its meaning.</summary>
internal static class Values
{
    public static object? ToPowerShell(object? stored) => stored switch
    {
        ListHandle list => new TypesetList(list),
        MapHandle map => new TypesetDictionary(map),
        _ => stored,
    };

    public static Operand ToOperand(object? value) => Unwrap(value) switch
    {
        string text => new TextOperand(text),
        int number => new IntegerOperand(number),
        long number => new IntegerOperand(number),
        double number => new FloatOperand(number),
        TypesetVariable variable => ToOperand(variable.Value),
        PSObject copy when DeserializedVariable.Of(copy) is { } variable => ToOperand(variable.Value),
        var other when IsMap(other) => new MapOperand(ToPairs(other!)),
        var other when IsList(other) => new ListOperand(ToItems(other)),
        var other => new TextOperand(ToText(other)),
    };

    /// <summary>
    /// As <see cref="ToOperand(object)"/>, for the values whose meaning depends on the type that receives them.
    /// </summary>
    public static Operand ToOperand(object? value, Func<Receiver> target) => Unwrap(value) switch
    {
        null when target().Kind is ParameterKind.Array or ParameterKind.Association => new ListOperand([]),
        bool truth when target().Kind is ParameterKind.Integer or ParameterKind.Float =>
            new IntegerOperand(truth ? 1 : 0),
        string or int or TypesetVariable => ToOperand(value),
        var list when IsList(list) && !IsMap(list) => new ListOperand(ToItems(list, target)),
        _ => ToOperand(value),
    };

    public static string ToText(object? value) => Unwrap(value) switch
    {
        null => "",
        string text => text,
        double number => new FloatOperand(number).AsText,
        TypesetVariable variable => variable.Text,
        var other when IsList(other) || IsMap(other) =>
            throw Mismatch("a list or dictionary cannot be used where one text is needed"),
        var other => ObjectText(other),
    };

    /// <summary>
    /// Nested lists are flattened, as <c>a=(x $b)</c> is in the shell. In a search path an empty element means the
    /// current folder, so a tied array takes no element for <c>$null</c>.
    /// </summary>
    public static List<string> ToItems(object? value, Func<Receiver>? target = null)
    {
        var items = new List<string>();
        bool? dropsNull = null;
        Flatten(value, items, 0, () => dropsNull ??= target?.Invoke().IsTied == true);
        return items;
    }

    public static bool IsList(object? value) =>
        value is not (null or string) && LanguagePrimitives.GetEnumerable(value) is not null;

    public static bool IsMap(object? value) => Unwrap(value) is IDictionary or PSObject;

    /// <summary>A custom object stays wrapped, because its properties live in the wrapper.</summary>
    public static object? Unwrap(object? value) => value switch
    {
        PSObject wrapper when ReferenceEquals(wrapper, System.Management.Automation.Internal.AutomationNull.Value) =>
            null,
        PSObject { BaseObject: not PSCustomObject } wrapper => wrapper.BaseObject,
        _ => value,
    };

    private static void Flatten(object? value, List<string> items, int depth, Func<bool> dropsNull)
    {
        if (Unwrap(value) is null && dropsNull())
        {
            return;
        }

        if (!IsList(value))
        {
            Limits.ArrayLength.Check(items.Count + 1L);
            items.Add(ToText(value));
            return;
        }

        Limits.Nesting.Check(depth);
        foreach (var item in LanguagePrimitives.GetEnumerable(value))
        {
            Flatten(item, items, depth + 1, dropsNull);
        }
    }

    private static List<KeyValuePair<string, string>> ToPairs(object map)
    {
        if (map is PSObject custom)
        {
            return
            [
                .. custom.Properties.Select(property =>
                    new KeyValuePair<string, string>(property.Name, ToText(property.Value))),
            ];
        }

        var pairs = new List<KeyValuePair<string, string>>();
        foreach (DictionaryEntry entry in (IDictionary)map)
        {
            pairs.Add(new(ToText(entry.Key), ToText(entry.Value)));
        }

        return pairs;
    }

    private static string ObjectText(object value)
    {
        var text = LanguagePrimitives.ConvertTo<string>(value);
        return text == value.GetType().ToString() ? throw Mismatch($"a {text} has no text to store") : text;
    }

    private static TypesetException Mismatch(string message) => new(ErrorKind.TypeMismatch, message);
}
