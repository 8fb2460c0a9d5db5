using System.Globalization;
using System.Text.RegularExpressions;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Syntax.Printing;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Commands;

/// <summary>What <c>time</c> writes, after bash's <c>TIMEFORMAT</c> or zsh's <c>TIMEFMT</c>.</summary>
internal static class TimeReports
{
    private const string UsualInBash = "\nreal\t%3lR\nuser\t%3lU\nsys\t%3lS";
    private const string Portable = "real %2R\nuser %2U\nsys %2S";
    private const string UsualInZsh = "%J  %U user %S system %P cpu %*E total";

    public static string AsBash(Shell shell, Timed timed, TimeTaken taken)
    {
        string format = timed.IsPortable ? Portable : shell.TextOf("TIMEFORMAT") ?? UsualInBash;
        return format == "" ? "" : Regex.Replace(format, "%(?:[%P]|([0-9]?)(l?)([RUS]))", Fill) + "\n";

        string Fill(Match field)
        {
            int digits = field.Groups[1].Value is [char digit] ? Math.Min(3, digit - '0') : 3;
            return field.Value switch
            {
                "%%" => "%",
                "%P" => Fixed(Share(taken), 2),
                _ when field.Groups[2].Length > 0 => WithMinutes(Named(field.Groups[3].Value, taken), digits),
                _ => Fixed(Named(field.Groups[3].Value, taken), digits),
            };
        }
    }

    public static string AsZsh(Shell shell, Timed timed, TimeTaken taken)
    {
        if (timed.Body is Block)
        {
            throw TypesetException.Unsupported("time without a command");
        }

        return WouldFork(shell, timed.Body)
            ? Regex.Replace(shell.TextOf("TIMEFMT") ?? UsualInZsh, "%(?:([mu*]?)([EUS])|[%PJWXDKMFRIOrskwc])", Fill)
                + "\n"
            : "";

        string Fill(Match field)
        {
            double seconds = Named(field.Groups[2].Value, taken);
            return field.Value switch
            {
                "%%" => "%",
                "%P" => Fixed(Share(taken), 0) + "%",
                "%J" => ZshPrinter.OnOneLine(timed.Body),
                [_, 'm', _] => Fixed(seconds * 1e3, 0) + "ms",
                [_, 'u', _] => Fixed(seconds * 1e6, 0) + "us",
                [_, '*', _] => AsClock(seconds),
                [_, 'E' or 'U' or 'S'] => Fixed(seconds, 2) + "s",
                _ => throw TypesetException.Unsupported($"{field.Value} in TIMEFMT"),
            };
        }
    }

    public static string WithMinutes(double seconds, int digits) =>
        $"{NumberText.Integer((long)seconds / 60)}m{Fixed(seconds % 60, digits)}s";

    // zsh times only processes, and says nothing of what runs in the shell itself.
    private static bool WouldFork(Shell shell, Statement statement) => statement switch
    {
        Redirected redirected => WouldFork(shell, redirected.Body),
        Pipeline pipeline => pipeline.Commands.Count > 1 || WouldFork(shell, pipeline.Commands[0]),
        SimpleCommand { Words: [Word name, ..] } =>
            name.Literal is null or "command" || CommandRunner.IsProgram(shell, name.Literal),
        _ => statement is Subshell,
    };

    private static double Named(string letter, TimeTaken taken) =>
        letter switch { "U" => taken.User, "S" => taken.System, _ => taken.Real };

    private static double Share(TimeTaken taken) => taken.Real > 0 ? 100 * (taken.User + taken.System) / taken.Real : 0;

    private static string AsClock(double seconds) => TimeSpan.FromSeconds(seconds) switch
    {
        { TotalHours: >= 1 } time => FormattableString.Invariant($@"{(long)time.TotalHours}:{time:mm\:ss\.ff}"),
        { TotalMinutes: >= 1 } time => time.ToString(@"m\:ss\.ff", CultureInfo.InvariantCulture),
        _ => Fixed(seconds, 3),
    };

    // The shells cut the further digits off.
    private static string Fixed(double number, int digits) =>
        (Math.Floor(number * Math.Pow(10, digits)) / Math.Pow(10, digits))
            .ToString("F" + NumberText.Integer(digits), CultureInfo.InvariantCulture);
}
