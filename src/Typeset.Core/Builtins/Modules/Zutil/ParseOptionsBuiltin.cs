using Typeset.Core.Declarations;
using Typeset.Core.Parameters;

namespace Typeset.Core.Builtins.Modules.Zutil;

/// <summary><c>zparseopts</c>: reads its own arguments, and stores what <see cref="OptionScanner"/> finds.</summary>
internal sealed class ParseOptionsBuiltin(Call call)
{
    private readonly Queue<string> words = new(call.Arguments);
    private readonly List<OptionSpec> specs = [];
    private Letters flags;
    private string? defaultArray;
    private string? association;

    public static int Run(Call call) => new ParseOptionsBuiltin(call).Run();

    private static TypesetException Bad(string message) => new(ErrorKind.InvalidOption, message);

    private int Run()
    {
        OptionScanner scanner;
        try
        {
            ReadFlags();
            ReadSpecs();
            scanner = new(specs, call.Process.Call.Positional)
            {
                SkipsOthers = flags.Has('E'),
                RefusesOthers = flags.Has('F'),
            };
            scanner.Scan();
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidOption)
        {
            return call.Fail(error.Kind, error.Message);
        }

        List<(OptionSpec Owner, OptionUse Use)> kept = Keep(scanner.Uses);
        StoreArrays(kept);
        if (association is not null)
        {
            StoreAssociation(association, kept);
        }

        if (flags.Has('D'))
        {
            call.Process.Call.Positional = new IndexedArray(scanner.Rest);
        }

        return 0;
    }

    // Its flags cannot be stacked, as -DE would describe the option --DE.
    private void ReadFlags()
    {
        while (words.Count > 0 && words.Peek() is ['-', 'D' or 'E' or 'F' or 'K' or 'M'] or ['-', 'a' or 'A', ..])
        {
            string word = words.Dequeue();
            switch (word[1])
            {
                case 'a':
                    defaultArray = defaultArray is null
                        ? NameAfter(word)
                        : throw Bad("default array given more than once");
                    break;
                case 'A':
                    association = association is null
                        ? NameAfter(word)
                        : throw Bad("associative array given more than once");
                    break;
                default:
                    flags = flags.With(word[1]);
                    break;
            }
        }

        if (words.Count > 0 && words.Peek() is "-" or "--")
        {
            words.Dequeue();
        }
    }

    private string NameAfter(string flag) =>
        flag.Length > 2 ? flag.Substring(2) : words.Count > 0 ? words.Dequeue() : throw Bad("missing array name");

    private void ReadSpecs()
    {
        if (words.Count == 0)
        {
            throw Bad(call.Arguments.Count == 0 ? "not enough arguments" : "missing option descriptions");
        }

        foreach (string text in words)
        {
            call.Process.Checkpoint();
            OptionSpec spec = OptionSpec.Parse(text) ?? throw Bad($"invalid option description: {text}");
            if ((spec.Target ?? defaultArray ?? association) is null)
            {
                throw Bad($"no default array defined: {text}");
            }

            if (specs.Exists(other => other.Word == spec.Word))
            {
                throw Bad($"option defined more than once: {spec.Word.Substring(1)}");
            }

            specs.Add(spec);
            _ = OwnerOf(spec) ?? throw Bad($"cyclic option mapping: {text}");
        }
    }

    /// <summary>
    /// The option under which another is stored, which without -M is itself. Null if they form a circle.
    /// </summary>
    private OptionSpec? OwnerOf(OptionSpec spec)
    {
        OptionSpec owner = spec;
        while (flags.Has('M')
            && owner.Target is not null
            && specs.Find(other => other.Word == "-" + owner.Target) is { } next)
        {
            if (next == spec)
            {
                return next == owner ? owner : null;
            }

            if (next == owner)
            {
                break;
            }

            owner = next;
        }

        return owner;
    }

    // An option that does not repeat keeps the place and the spelling of its first use, and the argument of its last.
    private List<(OptionSpec Owner, OptionUse Use)> Keep(List<OptionUse> uses)
    {
        List<(OptionSpec Owner, OptionUse Use)> kept = [];
        foreach (OptionUse use in uses)
        {
            call.Process.Checkpoint();
            OptionSpec owner = OwnerOf(use.Spec)!;
            int earlier = owner.Repeats ? -1 : kept.FindIndex(entry => entry.Owner == owner);
            if (earlier < 0)
            {
                kept.Add((owner, use));
            }
            else
            {
                kept[earlier] = (owner, kept[earlier].Use with { Argument = use.Argument });
            }
        }

        return kept;
    }

    private void StoreArrays(List<(OptionSpec Owner, OptionUse Use)> kept)
    {
        IEnumerable<string?> named = specs.Where(spec => OwnerOf(spec) == spec).Select(spec => spec.Target);
        foreach (string array in named.Append(defaultArray).OfType<string>().Distinct())
        {
            List<string> elements =
                [.. kept.Where(entry => (entry.Owner.Target ?? defaultArray) == array)
                    .SelectMany(entry => entry.Use.Elements)];
            if (elements.Count > 0 || !flags.Has('K'))
            {
                call.Shell.Assign(array, new ListOperand(elements));
            }
        }
    }

    private void StoreAssociation(string name, List<(OptionSpec Owner, OptionUse Use)> kept)
    {
        if (kept.Count == 0 && flags.Has('K'))
        {
            return;
        }

        if (call.Shell.Assigner.Find(name)?.Kind != ParameterKind.Association)
        {
            call.Shell.Declarations.Run("typeset", [new("-gA"), new("--"), new(name)]);
        }

        IEnumerable<string> pairs = kept
            .GroupBy(entry => entry.Owner.Word, entry => entry.Use.Argument ?? "")
            .SelectMany(option => new[] { option.Key, Texts.Join("", [.. option]) });
        call.Shell.Assign(name, new ListOperand([.. pairs]), append: flags.Has('K'));
    }
}
