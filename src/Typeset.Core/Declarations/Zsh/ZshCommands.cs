using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>Chooses what a zsh declaration command does: list, print, tie, or declare by name or by pattern.</summary>
internal sealed class ZshCommands : DeclarationCommands
{
    private const string TypesetFlags = "AEFHLRTUZafghiklmprtuxz";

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

    private ZshPrinter Printer => new(Store, Host.Options, Host.WarnOfLoss);

    public override CommandSyntax? SyntaxOf(string command) => command switch
    {
        "typeset" or "declare" => Syntax(command, TypesetFlags),
        "local" => Syntax(command, "AEFHLRTUZahilprtux"),
        "export" => Syntax(command, "EFHLRTUZafhilprtu", "x"),
        "readonly" => Syntax(command, "AEFHLRTUZafghilptux", "r"),
        "integer" => Syntax(command, "HLRZghilprtux", "i"),
        "float" => Syntax(command, "EFHLRZghlprtux", "E"),
        "unset" => new(command, "fmv") { AllowsPlus = false },
        _ => null,
    };

    protected override int Declare(string command, Flags flags, IReadOnlyList<Argument> operands)
    {
        if (flags.Given('f'))
        {
            return Host.DeclareFunctions(command, flags, operands);
        }

        ZshRequest request = new(command, flags, Host.Options);
        bool isPosix = Host.Options[Option.PosixBuiltins] && command is "export" or "readonly";
        if (operands.Count == 0)
        {
            return List(Store.All(), flags, request, isPosix);
        }

        if (flags.Given('p') && !isPosix)
        {
            return flags.Given('m') ? DeclareMatching(operands, flags, request) : Print(operands, flags, command);
        }

        return request.On.Has('T') ? Tie(operands, flags, request)
            : request.Off.Has('T') ? throw request.Error(ErrorKind.InvalidTie, "use unset to remove tied variables", operands[0].Text)
            : request.BaseError is { } error ? Report(error)
            : flags.Given('m') ? DeclareMatching(operands, flags, request)
            : DeclareEach(operands, flags, request);
    }

    protected override int Unset(Flags flags, IReadOnlyList<Argument> operands)
    {
        if (operands.Count == 0)
        {
            return Fail("unset", ErrorKind.InvalidArgument, "not enough arguments");
        }

        if (flags.On.Has('f'))
        {
            return Host.UnsetFunctions(flags, [.. operands.Select(operand => operand.Text)]);
        }

        if (flags.On.Has('m'))
        {
            List<Parameter> matches = [.. operands.SelectMany(operand => Store.All(Host.CompilePattern(operand.Text).IsMatch)).Where(HoldsItsName)];
            GoOnAfterFailure(matches, match => Unset(new Target(match.Name, null, false, null)));
            return matches.Count > 0 ? 0 : 1;
        }

        GoOnAfterFailure(operands, operand => Unset(Target.Named(operand.Text)));
        return 0;
    }

    public void Unset(Target target)
    {
        Parameter? parameter = Store.Top(target.Name);
        if (parameter is null && !Names.IsIdentifier(target.Name) && !(target.Name != "" && target.Name.All(char.IsDigit)))
        {
            throw new TypesetException(ErrorKind.InvalidName, $"{target.Label}: invalid parameter name") { Command = "unset", Target = target.Name };
        }

        if (parameter is { IsSet: true } or { Exists: true, IsNumeric: true } && target.Subscript is not null)
        {
            Host.UnsetElement(target.Name, target.Subscript);
        }
        else if (parameter is not null && target.Subscript is null)
        {
            ParameterStore.GuardWrite(parameter);
            if (!Declarer.UntiesInPlaceOfUnsetting(parameter))
            {
                Store.Unset(parameter);
            }
        }
    }

    private static CommandSyntax Syntax(string command, string allowed, string implied = "") => new(command, allowed, implied, "EFLRZip") { LastSignWins = true };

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
                first = Try(apply, operand) is { } error ? first ?? error : first;
                assigner.HasFailed = first is not null && !Host.NeedsAtomicOperands;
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
            if (Host.NeedsAtomicOperands)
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
            Host.Write(showsExisting && existing.Exists ? Printer.Assignment(existing) + "\n" : "");
        }
        else if (Host.NeedsAtomicOperands)
        {
            ApplyAtomically(existing, target, request);
        }
        else
        {
            Declarer.Apply(existing, target, request);
        }
    }

    private bool AsksNothing(Parameter existing, in ZshRequest request) =>
        !request.Selected.Any && !ZshDeclarer.ChangesKind(existing, request, null) && !(Host.Options[Option.PosixBuiltins] && existing.Has(Attributes.ReadOnly));

    private void ApplyAtomically(Parameter? existing, Target target, ZshRequest request) => Store.Atomically(() => Declarer.Apply(existing, target, request));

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
            return ListMatching(matches, flags, request);
        }

        matches.RemoveAll(match => !match.IsSet);
        GoOnAfterFailure(matches, match =>
        {
            bool prints = flags.Given('p') && Declarer.Reused(match.Slot, request) == match && !ZshDeclarer.ChangesKind(match, request, pattern.Value);
            DeclareOne(new Target(match.Name, null, false, pattern.Value), request, showsExisting: !flags.Given('g') && !flags.Given('p'));
            WriteLine(prints && !assigner.HasFailed ? Printer.Command(match) : null);
        });
        return 0;
    }

    // Being local counts as an attribute here: it selects, and brings the values back in place of the types.
    private int ListMatching(List<Parameter> matches, Flags flags, ZshRequest request)
    {
        ZshPrinter printer = Printer;
        bool selects = request.Selected.Any || request.IsLocal;
        foreach (Parameter match in matches.Where(match => match.Exists && (!selects || IsSelected(match, request) || (request.IsLocal && match is { IsSpecial: true, Level: > 0 }))))
        {
            WriteLine(flags.Given('p') ? printer.Command(match, flags.OnePerLine) : printer.Listing(match, withType: !selects, withValue: request.On.Any || request.IsLocal));
        }

        return 0;
    }

    private static bool HoldsItsName(Parameter parameter) => parameter is not { Exists: false, IsSpecial: false, Level: 0, Attributes: Attributes.None };

    private static bool IsSelected(Parameter parameter, in ZshRequest request) => !parameter.Has(Traits.Unloaded) && (AttributeLetters.Of(parameter) & request.Selected).Any;

    private int List(List<Parameter> parameters, Flags flags, ZshRequest request, bool isPosix)
    {
        ZshPrinter printer = Printer;
        bool namesOnly = flags.NamesOnly || (flags.Off & AttributeLetters.All).Any;
        bool showsReserved = isPosix && flags.Given('p');
        foreach (Parameter parameter in parameters.Where(parameter => parameter.Exists || (showsReserved && !parameter.IsSpecial)))
        {
            if (request.Selected.Any && !IsSelected(parameter, request))
            {
                continue;
            }

            WriteLine(!flags.Given('p') ? printer.Listing(parameter, withType: !request.Selected.Any, withValue: !namesOnly)
                : isPosix ? printer.Posix(parameter, request.Command, showsArrays: flags.On.Has('a'))
                : printer.Command(parameter, flags.OnePerLine));
        }

        return 0;
    }

    private int Print(IReadOnlyList<Argument> operands, Flags flags, string command)
    {
        ZshPrinter printer = Printer;
        int status = 0;
        foreach (Argument operand in operands)
        {
            string name = Target.Of(operand).Label;
            if (Store.Top(name) is not { } parameter || !HoldsItsName(parameter))
            {
                status = Fail(command, ErrorKind.ParameterNotFound, $"no such variable: {name}", name);
            }
            else if (parameter.Exists)
            {
                WriteLine(printer.Command(parameter, flags.OnePerLine));
            }
        }

        return status;
    }

    private int Tie(IReadOnlyList<Argument> operands, Flags flags, ZshRequest request)
    {
        if (flags.Given('m'))
        {
            return Fail(request.Command, ErrorKind.InvalidTie, "incompatible options for -T");
        }

        if (operands.Count is < 2 or > 3)
        {
            return Fail(request.Command, ErrorKind.InvalidTie, operands.Count < 2 ? "-T requires names of scalar and array" : "too many arguments for -T");
        }

        TypesetException? refusal = null;
        Guarded(() => refusal = Ties.Apply(Target.Of(operands[0]), Target.Of(operands[1]), operands.Count == 3 ? operands[2].Text : null, request));
        return refusal is null ? 0 : Report(refusal);
    }

    private void WriteLine(string? line)
    {
        if (line is not null)
        {
            Host.Write(line + "\n");
        }
    }
}
