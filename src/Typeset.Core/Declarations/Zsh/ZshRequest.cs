using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>What the flags of one zsh declaration ask for, once they have cancelled and implied one another.</summary>
internal readonly record struct ZshRequest
{
    private static readonly Letters Numbers = Letters.Of("iEF");
    private static readonly Letters Padding = Letters.Of("LRZ");

    // A flag turns these off, even when they are given beside it.
    private static readonly (char Flag, Letters Excluded)[] Exclusions =
    [
        ('F', Letters.Of("uaAiE")), ('E', Letters.Of("uaAiF")), ('i', Letters.Of("uaAEF")), ('L', Letters.Of("R")), ('R', Letters.Of("LZ")),
        ('Z', Letters.Of("R")), ('u', Letters.Of("l")), ('l', Letters.Of("u")), ('A', Letters.Of("a")), ('T', Letters.Of("aAiEF")),
    ];

    public ZshRequest(string command, Flags flags, ShellOptions options)
    {
        Letters on = flags.On & AttributeLetters.All;
        Letters off = (flags.Off & AttributeLetters.All) - on;
        foreach ((char flag, Letters excluded) in Exclusions)
        {
            // Of -E and -F together, -F wins.
            off = on.Has(flag) && !(flag == 'E' && on.Has('F')) ? off | excluded : off;
        }

        (Command, On, Off) = (command, on - off, off);
        Selected = On | (flags.Off & AttributeLetters.All);
        Base = (On & Numbers).Any || !(on & AttributeLetters.Kinds).Any ? flags.Base : null;
        Width = (On & Padding).Any || !(on & Padding).Any ? flags.Width : null;
        bool impliesGlobal = command == "export" || (command == "readonly" && options[Option.PosixBuiltins])
            || (On.Has('x') && options[Option.GlobalExport] && command != "local" && !flags.Off.Has('g'));
        IsLocal = !flags.On.Has('g') && !impliesGlobal && (!flags.Given('m') || flags.Off.Has('g'));
    }

    public string Command { get; }

    public Letters On { get; init; }

    public Letters Off { get; init; }

    /// <summary>The flags that were given and still stand. A listing shows the parameters that have any of them.</summary>
    public Letters Selected { get; }

    public int? Base { get; }

    public int? Width { get; }

    public bool IsLocal { get; init; }

    public Attributes AttributesOn => AttributeLetters.AttributesOf(On) | (On.Has('E') ? Attributes.Scientific : 0);

    public Attributes AttributesOff => AttributeLetters.AttributesOf(Off) | (On.Has('F') ? Attributes.Scientific : 0);

    public TypesetException? BaseError => On.Has('i') && Base is < 2 or > 36
        ? Error(ErrorKind.InvalidArgument, $"invalid base (must be 2 to 36 inclusive): {NumberText.Integer(Base ?? 0)}", null)
        : null;

    public TypesetException Error(ErrorKind kind, string message, string? target) => new(kind, message) { Command = Command, Target = target };
}
