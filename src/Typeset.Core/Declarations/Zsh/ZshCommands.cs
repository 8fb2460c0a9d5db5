using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>Chooses what a zsh declaration command does: list, print, tie, or declare by name or by pattern.</summary>
internal sealed class ZshCommands : DeclarationCommands
{
    private const string TypesetFlags = "AEFHLRTUZafghiklmprtuxz";
    private const string Numbered = "EFLRZip";

    private readonly ZshAssigner assigner;

    public ZshCommands(IDeclarationHost host)
        : base(host)
    {
        assigner = new ZshAssigner(host);
        Declarer = new ZshDeclarer(host, assigner);
    }

    public override Assigner Assigner => assigner;

    public ZshDeclarer Declarer { get; }

    public ZshTies Ties => new(Store, Declarer, assigner);

    protected override int UsageStatus => 1;

    private ZshPrinter Printer => new(Store, Host.Options, Host.WarnOfLoss);

    public override CommandSyntax? SyntaxOf(string command) => command switch
    {
        "typeset" or "declare" => new(command, TypesetFlags, "", Numbered),
        "local" => new(command, "AEFHLRTUZahilprtux", "", Numbered),
        "export" => new(command, "EFHLRTUZafhilprtu", "x", Numbered),
        "readonly" => new(command, "AEFHLRTUZafghilptux", "r", Numbered),
        "integer" => new(command, "HLRZghilprtux", "i", Numbered),
        "float" => new(command, "EFHLRZghlprtux", "E", Numbered),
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

        if (flags.Given('m'))
        {
            return operands.Aggregate(0, (status, operand) => status | DeclareMatching(operand, flags, request));
        }

        if (flags.Given('p') && !isPosix)
        {
            return Print(operands, flags, command);
        }

        return request.On.Has('T') ? Tie(operands, request)
            : request.Off.Has('T') ? throw request.Error(ErrorKind.InvalidTie, "use unset to remove tied variables", operands[0].Text)
            : request.BaseError is { } error ? Report(error)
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
            List<Parameter> matches = [.. operands.SelectMany(operand => Store.All(Host.CompilePattern(operand.Text).IsMatch)).Where(match => match.Exists)];
            matches.ForEach(Store.Unset);
            return matches.Count > 0 ? 0 : 1;
        }

        foreach (Argument operand in operands)
        {
            Unset(Target.Named(operand.Text));
        }

        return 0;
    }

    public void Unset(Target target)
    {
        Parameter? parameter = Store.Top(target.Name);
        if (parameter is null && !Names.IsIdentifier(target.Name) && !(target.Name != "" && target.Name.All(char.IsDigit)))
        {
            throw new TypesetException(ErrorKind.InvalidName, $"{target.Label}: invalid parameter name") { Command = "unset", Target = target.Name };
        }

        if (parameter is { Exists: true } && target.Subscript is not null)
        {
            Host.UnsetElement(target.Name, target.Subscript);
        }
        else if (parameter is { Exists: true })
        {
            Store.Unset(parameter);
        }
    }

    private int Report(TypesetException error)
    {
        Host.Report(error);
        return 1;
    }

    private int DeclareEach(IReadOnlyList<Argument> operands, Flags flags, ZshRequest request)
    {
        bool showsExisting = !request.Selected.Any && !flags.On.Has('g') && !Host.Options[Option.TypesetSilent];
        for (int i = 0; i < operands.Count; i++)
        {
            Target target = Target.Of(operands[i]);
            if (target.Append)
            {
                ZshDeclarer.CheckName(target.Label, request);
            }

            DeclareOne(target, request, showsExisting);
        }

        return 0;
    }

    private void DeclareOne(in Target target, in ZshRequest request, bool showsExisting)
    {
        if (target is { Value: null, Subscript: null } && !request.Selected.Any && Declarer.Reused(Store.SlotOf(target.Name), request) is { } existing)
        {
            Host.Write(showsExisting && existing.IsSet ? Printer.Assignment(existing) + "\n" : "");
        }
        else if (Host.NeedsAtomicOperands)
        {
            ApplyAtomically(target, request);
        }
        else
        {
            Declarer.Apply(target, request);
        }
    }

    private void ApplyAtomically(Target target, ZshRequest request) => Store.Atomically(() => Declarer.Apply(target, request));

    private int DeclareMatching(Argument operand, Flags flags, ZshRequest request)
    {
        Target split = Target.Of(operand);
        List<Parameter> matches;
        try
        {
            matches = Store.All(Host.CompilePattern(split.Label).IsMatch);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidPattern)
        {
            return Fail(request.Command, error.Kind, $"bad pattern : {split.Label}", split.Label);
        }

        if (flags.Given('p') || (flags.Off.Has('m') && split.Value is null))
        {
            return List(matches, flags with { NamesOnly = !request.On.Any }, request, isPosix: false);
        }

        foreach (Parameter match in matches.Where(match => match.Exists))
        {
            DeclareOne(new Target(match.Name, null, false, split.Value), request, showsExisting: true);
        }

        return 0;
    }

    private int List(List<Parameter> parameters, Flags flags, ZshRequest request, bool isPosix)
    {
        ZshPrinter printer = Printer;
        bool namesOnly = flags.NamesOnly || (!flags.Given('m') && (flags.Off & AttributeLetters.All).Any) || (flags.Off.Has('m') && !request.On.Any && request.Selected.Any);
        foreach (Parameter parameter in parameters.Where(parameter => parameter.Exists))
        {
            if (request.Selected.Any && (parameter.Has(Traits.Unloaded) || !(AttributeLetters.Of(parameter) & request.Selected).Any))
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
            if (Store.Top(name) is not { } parameter || (!parameter.Exists && !parameter.IsSpecial && parameter.Level == 0))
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

    private int Tie(IReadOnlyList<Argument> operands, ZshRequest request)
    {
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
