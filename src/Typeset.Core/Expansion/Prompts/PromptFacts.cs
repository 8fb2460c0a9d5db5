using Typeset.Core.Arithmetic;
using Typeset.Core.Parameters;

namespace Typeset.Core.Expansion.Prompts;

/// <summary>
/// What zsh's prompt escapes tell of the shell, the folder and the time, and what its conditions ask.
/// </summary>
internal sealed class PromptFacts(Expander expander)
{
    private const string NoTerminal = "()";

    // A command substitution in the prompt does not change it.
    private readonly string status = expander.TextOf("?") ?? "0";

    private bool IsPrivileged => expander.Host.Platform.Machine.EffectiveUserId == 0;

    private string Folder => expander.Host.Folder;

    private string ShortFolder => Tildes.Abbreviate(expander, Folder);

    private string HostName => expander.TextOf("HOST") ?? expander.Host.Platform.Machine.HostName;

    private string Terminal => expander.TextOf("TTY") is { Length: > 0 } device ? Without("/dev/", device) : NoTerminal;

    private IndexedArray Psvar =>
        expander.Store.Find("psvar") is { Kind: ParameterKind.Array } psvar ? psvar.Items : [];

    public int Columns => (int)Math.Min(Limits.Width.Maximum, NumberIn(expander.TextOf("COLUMNS")));

    /// <summary>An escape that is not known gives nothing.</summary>
    public string Text(char letter, int count) => letter switch
    {
        '%' or ')' => letter.ToString(),
        '#' => IsPrivileged ? "#" : "%",
        '?' => status,
        '/' or 'd' => Components(Folder, count),
        '~' => Components(ShortFolder, count),
        'C' => Components(Folder, count == 0 ? 1 : count),
        'c' or '.' => Components(ShortFolder, count == 0 ? 1 : count),
        'N' or 'x' => Components(expander.Host.PromptEscape(letter)!, count),
        'n' => expander.Host.Platform.Machine.UserName,
        'M' => HostName,
        'm' => string.Join(".", Ends(HostName.Split('.'), count == 0 ? 1 : count)),
        'y' => Terminal,
        'l' => Without("tty", Terminal),
        'h' or '!' => "0",
        'L' => expander.TextOf("SHLVL") ?? "0",
        'v' => Psvar.ElementAtOrDefault(count < 0 ? Psvar.Count + count : Math.Max(1, count) - 1) ?? "",
        'D' => Time("%y-%m-%d"),
        'W' => Time("%m/%d/%y"),
        'w' => Time("%a %f"),
        'T' => Time("%K:%M"),
        '*' => Time("%K:%M:%S"),
        't' or '@' => Time("%l:%M%p"),
        _ => expander.Host.PromptEscape(letter) ?? "",
    };

    /// <summary>Null if there is no such condition.</summary>
    public bool? Holds(char letter, int number) => letter switch
    {
        '!' => IsPrivileged,
        '#' => expander.Host.Platform.Machine.EffectiveUserId == number,
        'g' => expander.Host.Platform.Machine.EffectiveGroupId == number,
        '?' => NumberIn(status) == number,
        '/' or 'C' => Depth(Folder) >= number,
        '~' or 'c' or '.' => Depth(ShortFolder) >= number,
        'e' or 'j' or 'L' or '_' => NumberIn(Text(letter, 0)) >= number,
        'S' => NumberIn(expander.TextOf("SECONDS")?.Split('.')[0]) >= number,
        'v' => Psvar.Count >= number,
        'V' => Text('v', number) != "",
        'D' => NumberIn(Time("%-m")) - 1 == number,
        'd' => NumberIn(Time("%f")) == number,
        'T' => NumberIn(Time("%K")) == number,
        't' => NumberIn(Time("%-M")) == number,
        'w' => NumberIn(Time("%w")) == number,
        _ => null,
    };

    public string Time(string format) => expander.Commands.FormatTime(format);

    private static long NumberIn(string? text) =>
        text is not null && Number.TryParsePlain(text, out long number) ? number : 0;

    private static string Without(string prefix, string text) =>
        text.StartsWith(prefix, StringComparison.Ordinal) ? text.Substring(prefix.Length) : text;

    private static int Depth(string path) => path.Split('/').Count(name => name != "");

    /// <summary>The first few parts or, for a negative count, the last.</summary>
    private static IEnumerable<string> Ends(string[] parts, int count) =>
        count < 0 ? parts.Skip(parts.Length + count) : parts.Take(count);

    // A positive count keeps the last components. The root goes with the first.
    private static string Components(string path, int count)
    {
        int root = count < 0 && path is ['/', ..] ? 1 : 0;
        return count == 0 || Math.Abs(count) >= Depth(path)
            ? path
            : string.Join("/", Ends(path.Split('/'), root - count));
    }
}
