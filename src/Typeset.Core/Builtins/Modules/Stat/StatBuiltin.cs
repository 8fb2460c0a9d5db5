using Typeset.Core.Builtins.Modules.Datetime;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Stat;

/// <summary><c>zstat</c>, for one element at a time: the platform does not tell all fourteen.</summary>
internal sealed class StatBuiltin(Call call, Switches switches, string element)
{
    private const string TimeLayout = "%a %b %e %k:%M:%S %Z %Y";

    private static readonly string[] Elements =
        "device inode mode nlink uid gid rdev size atime mtime ctime blksize blocks link".Split(' ');

    private bool WantsText => "sFgr".Any(letter => switches[letter]);

    public static int Run(Call call)
    {
        string? chosen = call.Arguments.TakeWhile(word => word != "--").FirstOrDefault(word => word is ['+', _, ..]);
        string[] meant = chosen is null
            ? throw TypesetException.Unsupported($"{call.Name} without +element")
            : Array.FindAll(Elements, name => name.StartsWith(chosen.Substring(1), StringComparison.Ordinal));
        if (meant is not [string element])
        {
            string cause = meant.Length == 0 ? "no such" : "ambiguous";
            return call.Fail(ErrorKind.InvalidArgument, $"{chosen.Substring(1)}: {cause} stat element");
        }

        List<string> rest = [.. call.Arguments];
        rest.Remove(chosen);
        return Switches.Apply(call with { Arguments = rest }, "A:F:H:LNTgnorst", (_, switches) =>
            new StatBuiltin(call, switches, element).Run());
    }

    private static long ModeOf(FileFacts facts) => (long)facts.Mode | (facts.Kind switch
    {
        FileKind.Fifo => 0x1000L,
        FileKind.CharacterDevice => 0x2000,
        FileKind.Directory => 0x4000,
        FileKind.BlockDevice => 0x6000,
        FileKind.Link => 0xA000,
        FileKind.Socket => 0xC000,
        _ => 0x8000,
    });

    private int Run()
    {
        IReadOnlyList<string> files = switches.Operands;
        if (files.Count == 0 || (switches['H'] && files.Count > 1))
        {
            return call.Fail(
                ErrorKind.InvalidArgument, files.Count == 0 ? "no files given" : "only one file allowed with -H");
        }

        List<(string File, string Value)> found = [];
        foreach (string file in files)
        {
            string path = Files.SystemPath(call.Process, file);
            if (file != "" && call.Process.Platform.Files.Stat(path, followLinks: !switches['L']) is { } facts)
            {
                found.Add((file, ValueOf(path, facts)));
            }
            else
            {
                call.Fail(ErrorKind.FileError, $"{file}: {FileErrors.Missing}");
            }
        }

        bool isWhole = found.Count == files.Count;
        if (isWhole || !(switches['A'] || switches['H']))
        {
            Give(found);
        }

        return isWhole ? 0 : 1;
    }

    private void Give(List<(string File, string Value)> found)
    {
        string label = switches['t'] && !switches['T'] ? element + " " : "";
        bool showsNames = !switches['N'] && (switches['n'] || (switches.Operands.Count > 1 && !switches['A']));
        if (switches.ValueOf('H') is { } table)
        {
            call.Shell.Declarations.Run("typeset", [new("-gA"), new("--"), new(table)]);
            string[] name = showsNames ? ["name", found[0].File] : [];
            call.Shell.Assign(table, new ListOperand([.. name, element, found[0].Value]));
        }
        else if (switches.ValueOf('A') is { } array)
        {
            call.Shell.Assign(array, new ListOperand([.. found.SelectMany(Words)]));
        }
        else
        {
            call.WriteLines(found.Select(entry => string.Join(" ", Words(entry))));
        }

        string[] Words((string File, string Value) entry) =>
            showsNames ? [entry.File, label + entry.Value] : [label + entry.Value];
    }

    private string ValueOf(string path, FileFacts facts) => element switch
    {
        "size" => NumberText.Integer(facts.Size),
        "device" => NumberText.Integer(facts.Device),
        "atime" => TimeOf(facts.Accessed),
        "mtime" => TimeOf(facts.Modified),
        "ctime" => TimeOf(facts.Changed),
        "mode" or "uid" or "gid" when WantsText =>
            throw TypesetException.Unsupported($"{call.Name} +{element} as text"),
        "mode" => switches['o'] ? "0" + Convert.ToString(ModeOf(facts), 8) : NumberText.Integer(ModeOf(facts)),
        "uid" => NumberText.Integer(facts.Owner),
        "gid" => NumberText.Integer(facts.Group),
        "nlink" when call.Process.Platform.Files.LinkCount(path, !switches['L']) is { } count =>
            NumberText.Integer(count),
        _ => throw TypesetException.Unsupported($"{call.Name} +{element}"),
    };

    private string TimeOf(DateTime time)
    {
        Instant instant = Instant.Of(time);
        string raw = NumberText.Integer(instant.Seconds);
        if (!WantsText)
        {
            return raw;
        }

        ZoneOffset offset = switches['g'] ? new(0, "GMT") : Zone.Of(call.Shell).At(instant.Seconds);
        string text = new TimeFormatter(instant, offset) { HasZshFields = true }.Format(
            switches.ValueOf('F') ?? TimeLayout);
        return switches['r'] ? $"{raw} ({text})" : text;
    }
}
