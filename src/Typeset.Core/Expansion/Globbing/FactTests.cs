using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>The qualifiers that ask only for a file's kind, mode, owner, age or size.</summary>
internal static class FactTests
{
    // One for each bit of the mode, from the lowest.
    private const string ModeLetters = "XWREIAxwrtSs";
    private const int AnyExecuteBit = 0b001_001_001;

    /// <summary>Reads the letter's argument, if it takes one.</summary>
    public static Predicate<FileFacts> Read(char letter, QualifierText text, IMachine machine) => letter switch
    {
        '/' => Is(FileKind.Directory),
        '.' => Is(FileKind.Regular),
        '@' => Is(FileKind.Link),
        '=' => Is(FileKind.Socket),
        'p' => Is(FileKind.Fifo),
        '*' => IsProgram,
        '%' => Device(text.TakeAny("bc")),
        'f' => Permits(ModeTest.Read(text)),
        'd' => Equal(facts => facts.Device, text.TakeNumber()),
        'U' => Equal(facts => facts.Owner, machine.EffectiveUserId),
        'G' => Equal(facts => facts.Group, machine.EffectiveGroupId),
        'u' => Equal(facts => facts.Owner, ReadId(letter, text, machine.UserIdOf)),
        'g' => Equal(facts => facts.Group, ReadId(letter, text, machine.GroupIdOf)),
        'a' or 'm' or 'c' => Age(letter, text),
        'L' => Size(text),
        _ when ModeLetters.IndexOf(letter) is >= 0 and int bit => Permits(new ModeTest(1 << bit, 0)),
        _ => throw QualifierText.Bad($"unknown file attribute: {letter}"),
    };

    public static bool IsProgram(FileFacts facts) =>
        facts.Kind == FileKind.Regular && (facts.Mode & AnyExecuteBit) != 0;

    public static DateTime TimeOf(FileFacts facts, char letter) =>
        letter switch { 'a' => facts.Accessed, 'm' => facts.Modified, _ => facts.Changed };

    private static Predicate<FileFacts> Is(FileKind kind) => facts => facts.Kind == kind;

    private static Predicate<FileFacts> Permits(ModeTest test) => facts => test.Accepts(facts.Mode);

    private static Predicate<FileFacts> Equal(Func<FileFacts, long> fact, long wanted) =>
        facts => fact(facts) == wanted;

    private static Predicate<FileFacts> Device(char sort) => sort switch
    {
        'b' => Is(FileKind.BlockDevice),
        'c' => Is(FileKind.CharacterDevice),
        _ => facts => facts.Kind is FileKind.BlockDevice or FileKind.CharacterDevice,
    };

    private static long ReadId(char letter, QualifierText text, Func<string, long?> find)
    {
        if (Characters.IsDigit(text.Next))
        {
            return text.TakeNumber();
        }

        string name = text.TakeDelimited($"missing delimiter for '{letter}' glob qualifier");
        return find(name) ?? throw QualifierText.Bad(letter == 'u' ? $"unknown username '{name}'" : "unknown group");
    }

    // A part of a unit does not count.
    private static Predicate<FileFacts> Age(char letter, QualifierText text)
    {
        long unit = text.TakeAny("Mwdhms") switch
        {
            'M' => 30 * TimeSpan.TicksPerDay,
            'w' => 7 * TimeSpan.TicksPerDay,
            'h' => TimeSpan.TicksPerHour,
            'm' => TimeSpan.TicksPerMinute,
            's' => TimeSpan.TicksPerSecond,
            _ => TimeSpan.TicksPerDay,
        };
        Predicate<long> accepts = text.TakeComparison();
        DateTime now = DateTime.UtcNow;
        return facts => accepts((now - TimeOf(facts, letter)).Ticks / unit);
    }

    // A part of a unit counts as a whole one.
    private static Predicate<FileFacts> Size(QualifierText text)
    {
        long unit = char.ToLowerInvariant(text.TakeAny("pPkKmMgGtT")) switch
        {
            'p' => 512,
            'k' => 1L << 10,
            'm' => 1L << 20,
            'g' => 1L << 30,
            't' => 1L << 40,
            _ => 1,
        };
        Predicate<long> accepts = text.TakeComparison();
        return facts => accepts((facts.Size + unit - 1) / unit);
    }
}
