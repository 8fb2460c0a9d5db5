using System.Collections;
using System.Net;
using System.Security;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Hosting;

namespace Typeset.Taking;

/// <summary>Converts between PowerShell's values and the store's, and refuses what would lose its meaning.</summary>
internal static class Values
{
    public static object? ToPowerShell(object? stored) => stored switch
    {
        ListHandle { Parameter.HoldsNumbers: true } list => new IntegerList(list),
        ListHandle list => new TypesetList(list),
        MapHandle map => new TypesetDictionary(map),
        Variable variable => new TypesetVariable(variable),
        Element element => new TypesetElement(element),
        _ => stored,
    };

    /// <param name="repair">Gets each text that PowerShell passed as a string.</param>
    public static Operand ToOperand(object? value, Receiver receiver = default, Func<string, string>? repair = null)
    {
        return Spellings.Of(value) is { } spelled
            ? new TextOperand(spelled.Text) { Numeric = ToOperand(spelled.Number) }
            : Unwrap(value) switch
            {
                null when receiver is { Kind: >= ParameterKind.Array, IsPart: false } => new ListOperand([]),
                string text => new TextOperand(TextOf(text)),
                int number => new IntegerOperand(number),
                long number => new IntegerOperand(number),
                double number => new FloatOperand(number),
                bool truth => new TextOperand(ToText(truth)) { Numeric = new IntegerOperand(truth ? 1 : 0) },
                TypesetVariable variable => ToOperand(variable.Value),
                PSObject copy when DeserializedVariable.Of(copy) is { } variable => ToOperand(variable.Value),
                var map when IsMap(map) => MapOf(Entries(map!)),
                var list when IsList(list) => ListOf(Leaves(list)),
                var other => new TextOperand(TextOf(other)),
            };

        string TextOf(object? leaf) => Unwrap(leaf) switch
        {
            string text => repair is null ? text : repair(text),
            SecureString secret when receiver.HidesValue => new NetworkCredential("", secret).Password,
            _ => ToText(leaf),
        };

        string NumberOf(object? leaf) => DependsOnType(leaf) ? ToOperand(leaf).Numeric!.AsText! : TextOf(leaf);

        // In a search path an empty element means the current folder, so a tied array takes no element for $null.
        ListOperand ListOf(List<object?> leaves)
        {
            leaves.RemoveAll(leaf => receiver.IsTied && Unwrap(leaf) is null);
            return new(leaves.ConvertAll(TextOf))
            {
                Numeric = leaves.Exists(DependsOnType) ? new ListOperand(leaves.ConvertAll(NumberOf)) : null,
            };
        }

        MapOperand MapOf(List<KeyValuePair<string, object?>> entries) => new(PairsOf(entries, TextOf))
        {
            Numeric = entries.Exists(entry => DependsOnType(entry.Value))
                ? new MapOperand(PairsOf(entries, NumberOf))
                : null,
        };
    }

    public static string ToText(object? value) => Spellings.Of(value)?.Text ?? Unwrap(value) switch
    {
        null => "",
        string text => text,
        double number => new FloatOperand(number).AsText,
        PathInfo location => Locations.Of(location),
        FileSystemInfo file => file.FullName,
        SecureString => throw SecretAsText(),
        TypesetVariable variable => variable.Text,
        TypesetElement element => ToText(element.Value),
        var other when IsList(other) || IsMap(other) => throw NotOneText(),
        var other => ObjectText(other),
    };

    /// <summary>The store would give a float all of its digits, but a program gets it as PowerShell shows it.</summary>
    public static string ToWord(object? value) =>
        Unwrap(value) is double ? LanguagePrimitives.ConvertTo<string>(value) : ToText(value);

    public static List<string> ToItems(object? value) => Leaves(value).ConvertAll(ToText);

    /// <summary>Nested lists are flattened, as <c>a=(x $b)</c> is in the shell.</summary>
    public static List<object?> Leaves(object? value)
    {
        List<object?> leaves = [];
        Flatten(value, leaves, depth: 0);
        return leaves;
    }

    public static List<KeyValuePair<string, object?>> Entries(object map)
    {
        if (Unwrap(map) is PSObject custom)
        {
            return [.. custom.Properties.Select(each => new KeyValuePair<string, object?>(each.Name, each.Value))];
        }

        List<KeyValuePair<string, object?>> entries = [];
        foreach (DictionaryEntry entry in (IDictionary)Unwrap(map)!)
        {
            entries.Add(new(ToText(entry.Key), entry.Value));
        }

        return entries;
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

    public static TypesetException NotOneText() =>
        Mismatch("a list or dictionary cannot be used where one text is needed");

    public static TypesetException SecretAsText() => Mismatch(
        "a SecureString has no text; "
        + "give it as it is to Set-TypesetVariable or Import-TypesetVariable with -HideValue");

    private static bool DependsOnType(object? leaf) => Unwrap(leaf) is bool || Spellings.Of(leaf) is not null;

    private static List<KeyValuePair<string, string>> PairsOf(
        List<KeyValuePair<string, object?>> entries, Func<object?, string> textOf) =>
        entries.ConvertAll(entry => new KeyValuePair<string, string>(entry.Key, textOf(entry.Value)));

    private static void Flatten(object? value, List<object?> leaves, int depth)
    {
        if (!IsList(value))
        {
            Limits.ArrayLength.Check(leaves.Count + 1L);
            leaves.Add(value);
            return;
        }

        Limits.Nesting.Check(depth);
        foreach (var item in LanguagePrimitives.GetEnumerable(value))
        {
            Flatten(item, leaves, depth + 1);
        }
    }

    private static string ObjectText(object value)
    {
        var text = LanguagePrimitives.ConvertTo<string>(value);
        return text == value.GetType().ToString() ? throw Mismatch($"a {text} has no text to store") : text;
    }

    private static TypesetException Mismatch(string message) => new(ErrorKind.TypeMismatch, message);
}
