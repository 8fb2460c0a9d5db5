using System.Globalization;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Datetime;

/// <summary><c>strftime</c>.</summary>
internal sealed class StrftimeBuiltin(Call call, Switches switches)
{
    // zsh makes room for this many times the format's length, and takes a longer result for a bad format.
    private const int Growth = 64;

    private readonly IReadOnlyList<string> words = switches.Operands;

    public static int Run(Call call) => Switches.Apply(call, "nqrs:", (_, switches) => switches.Operands.Count switch
    {
        0 => call.Fail(ErrorKind.InvalidArgument, "not enough arguments"),
        > 3 => call.Fail(ErrorKind.InvalidArgument, "too many arguments"),
        _ when switches['r'] => new StrftimeBuiltin(call, switches).Parse(),
        _ => new StrftimeBuiltin(call, switches).Format(),
    });

    private static long? NumberIn(string word) =>
        long.TryParse(
            word,
            NumberStyles.Integer & ~NumberStyles.AllowTrailingWhite,
            CultureInfo.InvariantCulture,
            out long number)
            ? number
            : null;

    private int Format()
    {
        if (words.Skip(1).FirstOrDefault(word => NumberIn(word) is null) is { } bad)
        {
            return Fail($"{bad}: invalid decimal number");
        }

        Instant instant = words.Count == 1
            ? Instant.Now
            : new(NumberIn(words[1])!.Value, words.Count > 2 ? NumberIn(words[2])!.Value : 0);
        if (instant.Seconds is < -Instant.Farthest or > Instant.Farthest)
        {
            return Fail($"{words[1]}: unable to convert to time");
        }

        if (instant.Nanoseconds is < 0 or >= Instant.NanosecondsPerSecond)
        {
            return Fail($"{words[2]}: invalid nanosecond value");
        }

        string text = new TimeFormatter(instant, Zone.Of(call.Shell).At(instant.Seconds))
        {
            HasZshFields = true,
        }.Format(words[0]);
        return text.Length > (long)Growth * words[0].Length
            ? Fail($"bad/unsupported format: '{words[0]}'")
            : Give(text);
    }

    private int Parse()
    {
        if (words.Count < 2)
        {
            return Fail("timestring expected");
        }

        TimeParser parser = new(words[1], Zone.Of(call.Shell));
        if (parser.Parse(words[0]) is not { } seconds)
        {
            return switches['q'] ? 1 : Fail("format not matched");
        }

        if (!parser.HasReadAll && !switches['q'])
        {
            Fail("warning: input string not completely matched");
        }

        return Give(NumberText.Integer(seconds));
    }

    private int Give(string text)
    {
        if (switches.ValueOf('s') is { } name)
        {
            call.Shell.Assign(name, text);
        }
        else
        {
            call.Write(switches['n'] ? text : text + "\n");
        }

        return 0;
    }

    private int Fail(string message) => call.Fail(ErrorKind.InvalidArgument, message);
}
