using System.Globalization;
using Typeset.Core.Expansion.Zsh;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>The qualifiers and modifiers in parentheses at the end of a file name pattern.</summary>
internal sealed class GlobQualifiers
{
    private const int AnyExecuteBit = 0b001_001_001;
    private const string OtherZshQualifiers = "F=p%rwxAIERWXsStfedlUGugamcLMTnYoO[P+";

    // A file must pass every test of at least one alternative.
    private readonly List<List<Test>> alternatives = [[]];
    private string[] modifiers = [];

    public bool AllowsNoMatch { get; private set; }

    public bool? ShowsHidden { get; private set; }

    /// <summary>Takes the qualifiers, if any, off the end of a pattern.</summary>
    public static GlobQualifiers TakeFrom(ref string pattern, GlobSettings settings)
    {
        var qualifiers = new GlobQualifiers();
        var open = LastGroup(pattern);
        if (open < 0 || (open == 0 && !pattern.StartsWith("(#q", StringComparison.Ordinal)))
        {
            return qualifiers;
        }

        var text = pattern.Substring(open + 1, pattern.Length - open - 2);
        var isExtended = (settings.Pattern & PatternOptions.Extended) != 0;
        var isMarked = isExtended && text.StartsWith("#q", StringComparison.Ordinal);
        var isPattern = text.IndexOf('|') >= 0
            || (isExtended && (text.IndexOf('~') >= 0 || text.StartsWith("#", StringComparison.Ordinal)));
        if (isMarked || (settings.Qualifiers && !isPattern))
        {
            pattern = pattern.Substring(0, open);
            qualifiers.Read(Pattern.Unescape(isMarked ? text.Substring(2) : text));
        }

        return qualifiers;
    }

    public bool Accept(string path, IFileSystem files) => alternatives.Exists(tests => tests.TrueForAll(test =>
        ((test.FollowsLinks ? files.Stat(path) : null) ?? files.Stat(path, followLinks: false)) is { } facts
            && Passes(test.Letter, facts) != test.IsNegated));

    public string Modify(string path, string folder, IFileSystem files) => modifiers.Aggregate(path, (text, modifier) => modifier switch
    {
        "r" => PathModifiers.Root(text),
        "e" => PathModifiers.Extension(text),
        "l" => Characters.ToLower(text),
        "u" => Characters.ToUpper(text),
        "a" => Paths.Normalize(Paths.Resolve(folder, text)),
        "A" => files.RealPath(Paths.Normalize(Paths.Resolve(folder, text))),
        "P" => files.RealPath(Paths.Resolve(folder, text)),
        _ when CountOf(modifier, 'h') is { } count => PathModifiers.Head(text, count),
        _ when CountOf(modifier, 't') is { } count => PathModifiers.Tail(text, count),
        _ => throw new TypesetException(ErrorKind.NotSupported, $"modifier not supported in a glob qualifier: :{modifier}"),
    });

    private static int? CountOf(string modifier, char letter) =>
        modifier.Length > 0 && modifier[0] == letter
            && int.TryParse("0" + modifier.Substring(1), NumberStyles.None, CultureInfo.InvariantCulture, out var count)
            ? count
            : null;

    private static bool Passes(char letter, FileFacts facts) => letter switch
    {
        '/' => facts.Kind == FileKind.Directory,
        '@' => facts.Kind == FileKind.Link,
        _ => facts.Kind == FileKind.Regular && (letter == '.' || (facts.Mode & AnyExecuteBit) != 0),
    };

    /// <summary>Where a group that ends the pattern, and has none inside it, opens; or -1.</summary>
    private static int LastGroup(string pattern)
    {
        var open = -1;
        for (var offset = 0; offset < pattern.Length; offset += pattern[offset] == '\\' ? 2 : 1)
        {
            if (pattern[offset] == ')' && offset == pattern.Length - 1)
            {
                return open;
            }

            open = pattern[offset] switch { '(' => offset, ')' => -1, _ => open };
        }

        return -1;
    }

    private void Read(string text)
    {
        var parts = text.Split(':');
        modifiers = [.. parts.Skip(1)];
        var (isNegated, followsLinks) = (false, false);
        foreach (var letter in parts[0])
        {
            switch (letter)
            {
                case '^' or '-':
                    (isNegated, followsLinks) = (isNegated ^ (letter == '^'), followsLinks ^ (letter == '-'));
                    break;
                case ',':
                    (isNegated, followsLinks) = (false, false);
                    alternatives.Add([]);
                    break;
                case 'N':
                    AllowsNoMatch = !isNegated;
                    break;
                case 'D':
                    ShowsHidden = !isNegated;
                    break;
                case '/' or '.' or '@' or '*':
                    alternatives[alternatives.Count - 1].Add(new Test(letter, isNegated, followsLinks));
                    break;
                default:
                    throw OtherZshQualifiers.IndexOf(letter) >= 0
                        ? new TypesetException(
                            ErrorKind.NotSupported, $"glob qualifier not supported: {letter} (only N D - ^ , / . @ * are)")
                        : new TypesetException(ErrorKind.InvalidPattern, $"unknown file attribute: {letter}");
            }
        }
    }

    private sealed record Test(char Letter, bool IsNegated, bool FollowsLinks);
}
