using System.Globalization;
using System.Text.RegularExpressions;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions.Places;

namespace Typeset.Provider;

/// <summary>
/// Keys as parts of a path. Item cmdlets remove one element at a time, and each removal moves the later ones up. So the
/// PSPath of an array's element ends in a mark, as in <c>3~5~a1f</c>: its index, the array's length, and a hash of its
/// value. With the removals since, that leads to the element that was meant.
/// </summary>
internal sealed class ElementNames
{
    private const string EmptyKey = "%";
    private const string Mark = @"(?<index>\d{1,9})~(?<count>\d{1,9})~(?<hash>[0-9a-f]+)\z";

    // The index that was last removed from each array while it had that length.
    private readonly Dictionary<(string Name, int Count), int> removals = [];

    /// <summary>What would part a path, or be taken for a wildcard, <c>.</c> or a mark, is as in a URL.</summary>
    public static string Encode(string key) => key == ""
        ? EmptyKey
        : Regex.Replace(key, @"[%/\\*?[\]`~]|\A\.(?=\.?\z)|:(?=:)", match =>
            "%" + ((int)match.Value[0]).ToString("X2", CultureInfo.InvariantCulture));

    public static string Marked(Element element) => element.Key is int
        ? FormattableString.Invariant($"{element.Name}~{element.Count}~{HashOf(element)}")
        : Encode(element.Name);

    public static string Unmarked(string name) =>
        name.IndexOf('~') > 0 ? Regex.Replace(name, @"\A" + Mark, "${index}") : name;

    /// <summary>The key that the last part of a path means now.</summary>
    /// <param name="memory">Lets the plain indexes of one command all count as they did at its start.</param>
    public string KeyOf(string name, ElementPlace list, CommandMemory? memory)
    {
        if (list.HolderOf(name) is not { Kind: ParameterKind.Array, Items.Count: var count })
        {
            return name == EmptyKey ? "" : Regex.Replace(name, "(?i)%(2[5AEF]|3[AF]|5[BCD]|60|7E)", match =>
                $"{(char)Convert.ToInt32(match.Groups[1].Value, 16)}");
        }

        if (Regex.Match(name, @"\A" + Mark) is not { Success: true, Groups: var mark })
        {
            return int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
                ? Moved(list, index, memory?.FirstCount(list.ListName, count) ?? count, count)
                : name;
        }

        var moved = Moved(list, Number(mark["index"]), Number(mark["count"]), count);
        var hash = mark["hash"].Value;
        return list.Find(moved) is { } element && HashOf(element) == hash ? moved
            : list.List().Where(each => HashOf(each) == hash).ToList() is [var only] ? only.Name
            : name;
    }

    public void NoteRemoval(Element element)
    {
        if (element.Key is int index)
        {
            removals[(element.Place.ListName, element.Count)] = index;
        }
    }

    private static string HashOf(IItem element) =>
        element.Value!.GetHashCode().ToString("x", CultureInfo.InvariantCulture);

    private static int Number(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    // 0, which is no index, for an element that has itself been removed.
    private string Moved(ElementPlace list, int index, int countThen, int countNow)
    {
        for (var count = countThen;
            count > countNow && removals.TryGetValue((list.ListName, count), out var gone);
            count--)
        {
            index = gone < index ? index - 1 : gone == index ? 0 : index;
        }

        return index.ToString(CultureInfo.InvariantCulture);
    }
}
