using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>What the flags of one zsh declaration ask for, once they have cancelled and implied one another.</summary>
internal readonly record struct ZshRequest
{
    private static readonly Letters Numbers = Letters.Of("iEF");
    private static readonly Letters OfReferences = Letters.Of("nrHu");
    private static readonly Letters Padding = Letters.Of("LRZ");

    // A flag turns these off, even when they are given beside it.
    private static readonly (char Flag, Letters Excluded)[] Exclusions =
    [
        ('F', Letters.Of("uaAiE")), ('E', Letters.Of("uaAiF")), ('i', Letters.Of("uaAEF")), ('L', Letters.Of("R")),
        ('R', Letters.Of("LZ")),
        ('Z', Letters.Of("R")), ('u', Letters.Of("l")), ('l', Letters.Of("u")), ('A', Letters.Of("a")),
        ('T', Letters.Of("aAiEF")),
    ];

    /// <param name="hasIntegerLists">-i beside -a or -A means a list of integers, as it does not in zsh.</param>
    public ZshRequest(string command, Flags flags, ShellOptions options, bool hasIntegerLists = true)
    {
        Letters on = flags.On & AttributeLetters.All;
        Letters off = flags.Off & AttributeLetters.All;
        Selected = off;
        MakesIntegerList = hasIntegerLists && on.Has('i') && (on.Has('a') || on.Has('A'));
        on = MakesIntegerList ? on.Without('i') : on;
        for (int i = 0; i < Exclusions.Length && on.Any; i++)
        {
            // Of -E and -F together, -F wins.
            (char flag, Letters excluded) = Exclusions[i];
            off = on.Has(flag) && !(flag == 'E' && on.Has('F')) ? off | excluded : off;
        }

        (Command, On, Off) = (command, on - off, off);
        Selected |= On;

        (Base, Width) = (BaseIn(flags, On), WidthIn(flags, On));
        IsLocal = MakesLocals(command, flags, options);
    }

    public string Command { get; }

    public Letters On { get; init; }

    public Letters Off { get; init; }

    /// <summary>
    /// The flags that were given and still stand. A listing shows the parameters that have any of them.
    /// </summary>
    public Letters Selected { get; }

    public int? Base { get; }

    public int? Width { get; }

    public bool IsLocal { get; init; }

    public bool MakesIntegerList { get; }

    public bool NamesNumber => (On & Numbers).Any;

    /// <summary>Whether a named reference can have all that it asks for.</summary>
    public bool FitsReference => !(Selected - OfReferences).Any;

    public Attributes AttributesOn => AttributeLetters.AttributesOf(On) | (On.Has('E') ? Attributes.Scientific : 0)
        | (MakesIntegerList ? Attributes.Arithmetic : 0);

    public Attributes AttributesOff => AttributeLetters.AttributesOf(Off) | (On.Has('F') ? Attributes.Scientific : 0)
        | (Off.Has('i') ? Attributes.Arithmetic : 0);

    public TypesetException? BaseError => On.Has('i') && Base is < 2 or > 36
        ? Error(
            ErrorKind.InvalidArgument,
            $"invalid base (must be 2 to 36 inclusive): {NumberText.Integer(Base ?? 0)}",
            null)
        : null;

    /// <param name="matches">Its operands are patterns.</param>
    public TypesetException? ReferenceError(bool matches = false) => On.Has('n') && (matches || !FitsReference)
        ? Error(ErrorKind.InvalidOption, "only -g, -H, -r and -u are allowed with -n", null)
        : null;

    public TypesetException Error(ErrorKind kind, string message, string? target) =>
        new(kind, message) { Command = Command, Target = target };

    // A cmdlet may give a number without its letter, for a parameter that already has the type or the padding.
    private static int? BaseIn(in Flags flags, Letters on) => AttributeLetters.KindOf(on) switch
    {
        ParameterKind.Integer => flags.NumberAfter('i'),
        ParameterKind.Float => flags.NumberAfter(on.Has('E') ? 'E' : 'F'),
        _ => ((flags.On | flags.Off) & AttributeLetters.Kinds).Any
            ? null
            : flags.NumberAfter('i') ?? flags.NumberAfter('F'),
    };

    private static int? WidthIn(in Flags flags, Letters on) => (on & Padding).Any
        || !((flags.On | flags.Off) & Padding).Any
        ? flags.NumberAfter('L') ?? flags.NumberAfter('R') ?? flags.NumberAfter('Z')
        : null;

    private static bool MakesLocals(string command, in Flags flags, ShellOptions options)
    {
        if (flags.Given('g') || command is "export" or "local")
        {
            return flags.Off.Has('g') || command == "local";
        }

        bool impliesGlobal = (flags.Given('x') || flags.Given('m')) && options[Option.GlobalExport];
        return !impliesGlobal && !(command == "readonly" && options[Option.PosixBuiltins]);
    }
}
