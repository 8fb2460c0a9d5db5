using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>
/// Measures and cuts text in its units: characters or, in the C locale, bytes. It remembers the last long text, so that
/// a loop over its units is not quadratic.
/// </summary>
internal sealed class TextLengths(ParameterStore store, ShellOptions options)
{
    private const int ShortestRemembered = 64;

    private readonly Slot[] locale = [new("LC_ALL"), new("LC_CTYPE"), new("LANG")];
    private readonly WeakReference<string> last = new("");
    private int lastCount;
    private bool lastIsAscii;
    private string? lastAsBytes;

    /// <summary>With no locale named, text is UTF-8.</summary>
    public bool CountsBytes
    {
        get
        {
            for (int i = 0; i < locale.Length && options[Option.Multibyte]; i++)
            {
                if (store.Top(ref locale[i]) is { IsSet: true, Kind: ParameterKind.Scalar, Text: { Length: > 0 } name })
                {
                    return name is "C" or "POSIX";
                }
            }

            return !options[Option.Multibyte];
        }
    }

    /// <summary>The text with one character for each unit.</summary>
    public string InUnits(string text)
    {
        if (text.Length < ShortestRemembered)
        {
            return Characters.IsAscii(text) || !CountsBytes ? text : Utf8Text.ToBytes(text);
        }

        if (!CountsBytes)
        {
            return text;
        }

        Remember(text);
        return lastIsAscii ? text : lastAsBytes ??= Utf8Text.ToBytes(text);
    }

    /// <summary>Makes a change see one character for each unit.</summary>
    public Func<string, string> ByUnits(Func<string, string> change) =>
        CountsBytes ? text => Utf8Text.Normalize(change(Utf8Text.ToBytes(text))) : change;

    public int Count(string text) =>
        InUnits(text) is var units && units.Length > text.Length ? units.Length : CountCharacters(text);

    /// <summary>
    /// The units from <paramref name="start"/> up to <paramref name="end"/>, as far as there are any.
    /// </summary>
    public string Slice(string text, long start, long end)
    {
        string units = InUnits(text);
        bool isBytes = units.Length > text.Length;
        int count = isBytes ? units.Length : CountCharacters(text);
        int from = (int)Math.Max(0, Math.Min(start, count));
        int to = (int)Math.Max(0, Math.Min(end, count));
        if (to <= from)
        {
            return "";
        }

        string slice = count == units.Length
            ? units.Substring(from, to - from)
            : Characters.Slice(text, from, to - from);
        return isBytes ? Utf8Text.Normalize(slice) : slice;
    }

    private int CountCharacters(string text)
    {
        if (text.Length < ShortestRemembered)
        {
            return Characters.Count(text);
        }

        Remember(text);
        return lastCount;
    }

    private void Remember(string text)
    {
        if (!last.TryGetTarget(out string? known) || !ReferenceEquals(known, text))
        {
            last.SetTarget(text);
            lastIsAscii = Characters.IsAscii(text);
            lastCount = lastIsAscii ? text.Length : Characters.Count(text);
            lastAsBytes = null;
        }
    }
}
