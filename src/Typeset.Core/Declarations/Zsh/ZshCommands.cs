using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>Chooses what a zsh declaration command does: list, print, tie, or declare by name or by pattern.</summary>
internal sealed partial class ZshCommands : DeclarationCommands
{
    private const string TypesetFlags = "AEFHLRTUZafghiklmnprtuxz";

    private readonly ZshAssigner assigner;

    public ZshCommands(IDeclarationHost host)
        : base(host)
    {
        assigner = new ZshAssigner(host);
        Declarer = new ZshDeclarer(host, assigner);
        Store.ZshOptions = host.Options;
    }

    public override Assigner Assigner => assigner;

    public ZshDeclarer Declarer { get; }

    public ZshTies Ties => new(Host, Declarer, assigner);

    protected override int UsageStatus => 1;

    private ZshListings Listings => field ??= new(Host);

    public override CommandSyntax? SyntaxOf(string command) => command switch
    {
        "typeset" or "declare" => Syntax(command, TypesetFlags),
        "local" => Syntax(command, "AEFHLPRTUZahilnprtux"),
        "private" => Syntax(command, "AEFHLPRTUZahilmprtux", "P"),
        "export" => Syntax(command, "EFHLRTUZafhilprtu", "x"),
        "readonly" => Syntax(command, "AEFHLRTUZafghilptux", "r"),
        "integer" => Syntax(command, "HLRZghilprtux", "i"),
        "float" => Syntax(command, "EFHLRZghlprtux", "E"),
        "unset" => new(command, "fmnv") { AllowsPlus = false },
        _ => null,
    };

    protected override int Declare(string command, Flags flags, IReadOnlyList<Argument> operands)
    {
        if (flags.Given('n') && (flags.Given('f') || flags.On.Has('P')))
        {
            return Fail(command, ErrorKind.InvalidOption, "bad option: -n");
        }

        if (flags.Given('f'))
        {
            return Host.DeclareFunctions(command, flags, operands);
        }

        if (flags.On.Has('P'))
        {
            return DeclarePrivate(command, flags, operands);
        }

        ZshRequest request = new(command, flags, Host.Options, hasIntegerLists: Host.IsCalledByHost);
        if (operands.Count == 0)
        {
            return Listings.ListAll(flags, request);
        }

        if (flags.Given('p') && !Listings.IsPosix(command))
        {
            return flags.Given('m')
                ? DeclareMatching(operands, flags, request)
                : Listings.Print(operands, flags, command);
        }

        if (request.ReferenceError(matches: flags.On.Has('m')) is { } misuse)
        {
            return Report(misuse);
        }

        if (request.On.Has('T'))
        {
            return Tie(operands, flags, request);
        }

        if (request.Off.Has('T'))
        {
            throw request.Error(ErrorKind.InvalidTie, "use unset to remove tied variables", operands[0].Text);
        }

        if (request.BaseError is { } error)
        {
            return Report(error);
        }

        return flags.Given('m') ? DeclareMatching(operands, flags, request) : DeclareEach(operands, flags, request);
    }

    private static CommandSyntax Syntax(string command, string allowed, string implied = "") =>
        new(command, allowed, implied, Numbered: "EFLRZip") { LastSignWins = true };

    private int Report(TypesetException error)
    {
        Host.Report(error);
        return 1;
    }

    // A failure ends a script, but only once the other operands have been applied. zsh shows no second message.
    private void GoOnAfterFailure<T>(IReadOnlyList<T> operands, Action<T> apply)
    {
        TypesetException? first = null;
        try
        {
            foreach (T operand in operands)
            {
                TypesetException? error = Try(apply, operand);
                first ??= error;
                assigner.HasFailed = first is not null && !Host.IsCalledByHost;
            }
        }
        finally
        {
            assigner.HasFailed = false;
        }

        if (first is not null)
        {
            throw first;
        }
    }

    private TypesetException? Try<T>(Action<T> apply, T operand)
    {
        try
        {
            apply(operand);
            return null;
        }
        catch (TypesetException error) when (error.Kind is not (ErrorKind.LimitExceeded or ErrorKind.NotData))
        {
            if (Host.IsCalledByHost)
            {
                Host.Report(error);
            }

            return error;
        }
    }

    private int DeclareEach(IReadOnlyList<Argument> operands, in Flags flags, in ZshRequest request)
    {
        bool showsExisting = !flags.Given('g') && request.Command != "export" && !Host.Options[Option.TypesetSilent];
        if (operands.Count == 1)
        {
            DeclareOne(Target.Of(operands[0]), request, showsExisting);
        }
        else
        {
            DeclareSeveral(operands, request, showsExisting);
        }

        return 0;
    }

    private void DeclareSeveral(IReadOnlyList<Argument> operands, ZshRequest request, bool showsExisting) =>
        GoOnAfterFailure(operands, operand => DeclareOne(Target.Of(operand), request, showsExisting));

    private void DeclareOne(in Target target, in ZshRequest request, bool showsExisting)
    {
        if (target.Append)
        {
            ZshDeclarer.CheckName(target.Label, request);
        }

        Parameter? existing = Declarer.Reused(Store.SlotOf(target.Name), request);
        if (existing is not null && target is { Value: null, Subscript: null } && AsksNothing(existing, request))
        {
            Host.Write(showsExisting && existing.Exists ? Listings.Printer.Assignment(existing) + "\n" : "");
        }
        else if (Host.IsCalledByHost)
        {
            ApplyAtomically(existing, target, request);
        }
        else
        {
            Declarer.Apply(existing, target, request);
        }
    }

    private bool AsksNothing(Parameter existing, in ZshRequest request) => !request.Selected.Any
        && !ZshKinds.Changes(existing, request, null)
        && !(Host.Options[Option.PosixBuiltins] && existing.Has(Attributes.ReadOnly));

    private void ApplyAtomically(Parameter? existing, Target target, ZshRequest request) =>
        Store.Atomically(() => Declarer.Apply(existing, target, request));

    private int DeclareMatching(IReadOnlyList<Argument> operands, Flags flags, ZshRequest request) =>
        operands.Aggregate(0, (status, operand) => status | DeclareMatching(Target.Of(operand), flags, request));

    private int DeclareMatching(Target pattern, Flags flags, ZshRequest request)
    {
        List<Parameter> matches;
        try
        {
            matches = Store.All(Host.CompilePattern(pattern.Label).IsMatch);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidPattern)
        {
            return Fail(request.Command, error.Kind, $"bad pattern : {pattern.Label}", pattern.Label);
        }

        if (flags.Off.Has('m') && pattern.Value is null)
        {
            return Listings.ListMatching(matches, flags, request);
        }

        matches.RemoveAll(match => !match.IsSet);
        GoOnAfterFailure(matches, match => DeclareMatch(match, pattern.Value, flags, request));
        return 0;
    }

    // -p prints a match after the declaration, unless that makes a new parameter.
    private void DeclareMatch(Parameter match, Operand? value, Flags flags, ZshRequest request)
    {
        bool prints = flags.Given('p')
            && Declarer.Reused(match.Slot, request) == match
            && !ZshKinds.Changes(match, request, value);
        DeclareOne(
            new Target(match.Name, null, false, value), request, showsExisting: !flags.Given('g') && !flags.Given('p'));
        if (prints && !assigner.HasFailed)
        {
            Listings.Print(match, onePerLine: false);
        }
    }

    private int Tie(IReadOnlyList<Argument> operands, Flags flags, ZshRequest request)
    {
        string? misuse = operands.Count switch
        {
            _ when flags.Given('m') => "incompatible options for -T",
            < 2 => "-T requires names of scalar and array",
            > 3 => "too many arguments for -T",
            _ => null,
        };
        if (misuse is not null)
        {
            return Fail(request.Command, ErrorKind.InvalidTie, misuse);
        }

        TypesetException? refusal = null;
        string? separator = operands.Count == 3 ? operands[2].Text : null;
        Guarded(() => refusal = Ties.Apply(Target.Of(operands[0]), Target.Of(operands[1]), separator, request));
        return refusal is null ? 0 : Report(refusal);
    }
}
