using Typeset.Core.Builtins.Modules.Datetime;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Stat;

/// <summary><c>zstat</c>.</summary>
/// <param name="elements">One that was chosen, or all.</param>
internal sealed class StatBuiltin(Call call, Switches switches, string[] elements)
{
    private const string TimeLayout = "%a %b %e %k:%M:%S %Z %Y";

    private static readonly string[] Elements =
        "device inode mode nlink uid gid rdev size atime mtime ctime blksize blocks link".Split(' ');

    private bool WantsText => "sFgr".Any(letter => switches[letter]);

    private bool FollowsLinks => !switches['L'] && elements is not ["link"];

    public static int Run(Call call)
    {
        string? chosen = call.Arguments.TakeWhile(word => word != "--").FirstOrDefault(word => word is ['+', _, ..]);
        string[] meant =
            Array.FindAll(Elements, name => name.StartsWith(chosen?.Substring(1) ?? "", StringComparison.Ordinal));
        if (chosen is not null && meant.Length != 1)
        {
            string cause = meant.Length == 0 ? "no such" : "ambiguous";
            return call.Fail(ErrorKind.InvalidArgument, $"{chosen.Substring(1)}: {cause} stat element");
        }

        List<string> rest = [.. call.Arguments.Where(word => !ReferenceEquals(word, chosen))];
        return Switches.Apply(call with { Arguments = rest }, "A:F:H:LNTglnorst", (_, switches) =>
            new StatBuiltin(call, switches, meant).Run());
    }

    private static string ModeAsText(FileFacts facts)
    {
        char[] letters = [.. "rwxrwxrwx".Select((letter, i) => (facts.Mode & (0x100 >> i)) != 0 ? letter : '-')];
        for (int who = 0; who < 3; who++)
        {
            int execute = (3 * who) + 2;
            string special = letters[execute] == 'x' ? "sst" : "SST";
            letters[execute] = (facts.Mode & (0x800 >> who)) != 0 ? special[who] : letters[execute];
        }

        // The letter of each kind stands at the number that a mode has for it.
        return "?pc?d?b?-?l?s"[(int)(ModeOf(facts) >> 12)] + new string(letters);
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
        if (switches['l'])
        {
            call.WriteLines([string.Join(" ", Elements)]);
            return 0;
        }

        IReadOnlyList<string> files = switches.Operands;
        if (files.Count == 0 || (switches['H'] && files.Count > 1))
        {
            return call.Fail(
                ErrorKind.InvalidArgument, files.Count == 0 ? "no files given" : "only one file allowed with -H");
        }

        List<(string File, string[] Values)> found = [];
        foreach (string file in files)
        {
            string path = Files.SystemPath(call.Process, file);
            if (file != "" && call.Process.Platform.Files.Stat(path, FollowsLinks) is { } facts)
            {
                found.Add((file, Array.ConvertAll(elements, element => ValueOf(element, path, facts))));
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

    private void Give(List<(string File, string[] Values)> found)
    {
        bool showsNames = !switches['N'] && (switches['n'] || (switches.Operands.Count > 1 && !switches['A']));
        bool showsLabels = !switches['T'] && (switches['t'] || (elements.Length > 1 && !switches['A']));
        if (switches.ValueOf('H') is { } table)
        {
            call.Shell.Declarations.Run("typeset", [new("-gA"), new("--"), new(table)]);
            string[] name = showsNames ? ["name", found[0].File] : [];
            IEnumerable<string> pairs = elements.SelectMany((element, i) => new[] { element, found[0].Values[i] });
            call.Shell.Assign(table, new ListOperand([.. name, .. pairs]));
        }
        else if (switches.ValueOf('A') is { } array)
        {
            call.Shell.Assign(array, new ListOperand([.. found.SelectMany(entry => Words(entry, afterName: ""))]));
        }
        else if (elements.Length == 1)
        {
            call.WriteLines(found.Select(entry => string.Join(" ", Words(entry, afterName: ""))));
        }
        else
        {
            call.WriteLines(found.SelectMany(entry => Words(entry, afterName: ":").Prepend("")).Skip(1));
        }

        IEnumerable<string> Words((string File, string[] Values) entry, string afterName) => entry.Values
            .Select((value, i) => showsLabels ? $"{elements[i].PadRight(elements.Length > 1 ? 7 : 0)} {value}" : value)
            .Prepend(entry.File + afterName)
            .Skip(showsNames ? 0 : 1);
    }

    private string ValueOf(string element, string path, FileFacts facts) => element switch
    {
        "atime" => TimeOf(facts.Accessed),
        "mtime" => TimeOf(facts.Modified),
        "ctime" => TimeOf(facts.Changed),
        "mode" => WithText(
            switches['o'] ? "0" + Convert.ToString(ModeOf(facts), 8) : NumberText.Integer(ModeOf(facts)),
            () => ModeAsText(facts)),
        "uid" => WithText(NumberText.Integer(facts.Owner), () => NameOfOwner(facts.Owner, isGroup: false)),
        "gid" => WithText(NumberText.Integer(facts.Group), () => NameOfOwner(facts.Group, isGroup: true)),
        "link" => DetailsOf(element, path).Target,
        _ => NumberText.Integer(element switch
        {
            "size" => facts.Size,
            "device" => facts.Device,
            "nlink" => DetailsOf(element, path).Links,
            "inode" => DetailsOf(element, path).Inode,
            "rdev" => DetailsOf(element, path).SpecialDevice,
            "blksize" => DetailsOf(element, path).BlockSize,
            _ => DetailsOf(element, path).Blocks,
        }),
    };

    private FileDetails DetailsOf(string element, string path) =>
        call.Process.Platform.Files.Details(path, FollowsLinks)
        ?? throw TypesetException.Unsupported($"{call.Name} +{element} on this system");

    // The platform finds an id by its name, and no name by its id.
    private string NameOfOwner(long id, bool isGroup)
    {
        IMachine machine = call.Process.Platform.Machine;
        return Array.Find([machine.UserName, "root"], name =>
            (isGroup ? machine.GroupIdOf(name) : machine.UserIdOf(name)) == id)
            ?? throw TypesetException.Unsupported($"{call.Name}: the name of another user or group");
    }

    private string WithText(string raw, Func<string> text) =>
        !WantsText ? raw : switches['r'] ? $"{raw} ({text()})" : text();

    private string TimeOf(DateTime time)
    {
        Instant instant = Instant.Of(time);
        return WithText(NumberText.Integer(instant.Seconds), () =>
        {
            ZoneOffset offset = switches['g'] ? new(0, "GMT") : Zone.Of(call.Shell).At(instant.Seconds);
            TimeFormatter formatter = new(instant, offset) { HasZshFields = true };
            return formatter.Format(switches.ValueOf('F') ?? TimeLayout);
        });
    }
}
