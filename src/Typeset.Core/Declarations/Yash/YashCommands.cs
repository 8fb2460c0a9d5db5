using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Yash;

/// <summary>The declaration commands of yash, and of yash-rs where that differs.</summary>
internal sealed class YashCommands(IDeclarationHost host) : DeclarationCommands(host)
{
    private static readonly (string Name, char Letter)[] LongNames =
        [
            ("functions", 'f'), ("global", 'g'), ("print", 'p'), ("readonly", 'r'), ("export", 'x'), ("unexport", 'X'),
            ("variables", 'v'),
        ];

    private readonly bool isRust = host.Options.Dialect == DialectName.YashRs;
    private readonly YashAssigner assigner = new(host);
    private readonly YashParameterPrinter printer = new(host.Options.Dialect, host.WarnOfLoss);

    public override Assigner Assigner => assigner;

    protected override int UsageStatus => 2;

    public override CommandSyntax? SyntaxOf(string command) => command switch
    {
        "typeset" => Syntax(command, "fgprxX") with { AllowsPlus = isRust },
        "local" => Syntax(command, "prxX") with { AllowsPlus = isRust },
        "export" => Syntax(command, isRust ? "p" : "fgprxX"),
        "readonly" => Syntax(command, isRust ? "fp" : "fgprxX"),
        "unset" => Syntax(command, "fv"),
        _ => null,
    };

    protected override int Declare(string command, Flags flags, IReadOnlyList<Argument> operands)
    {
        if (Clash(flags) is { } clash)
        {
            return Fail(
                command,
                ErrorKind.InvalidOption,
                $"the -{clash[0]} option cannot be used with the -{clash[1]} option",
                status: 2);
        }

        flags.On |= Letters.Of(
            command switch { "export" => flags.On.Has('X') ? "g" : "gx", "readonly" => "gr", _ => "" });
        if (flags.On.Has('f'))
        {
            return Host.DeclareFunctions(command, flags, operands);
        }

        Scope? within = flags.On.Has('g') ? null : Store.Current;
        if (operands.Count == 0)
        {
            Store.All(within: within)
                .FindAll(IsListed)
                .ForEach(parameter => PrintIfSelected(command, flags, parameter));
            return 0;
        }

        return operands.Aggregate(0, (status, operand) =>
            status | Attempt(command, () => Apply(command, flags, operand)));
    }

    protected override int Unset(Flags flags, IReadOnlyList<Argument> operands) => flags.Last == 'f'
        ? Host.UnsetFunctions(flags, [.. operands.Select(operand => operand.Text)])
        : operands.Aggregate(0, (status, operand) => status | Attempt("unset", () => Unset(operand.Text)));

    private static bool IsListed(Parameter parameter) =>
        parameter.Exists && (!parameter.IsSpecial || Text.Names.IsIdentifier(parameter.Name));

    private static string? Clash(Flags flags) =>
        Array.Find(["fg", "fx", "fX", "xX"], pair => flags.Given(pair[0]) && flags.Given(pair[1]));

    private CommandSyntax Syntax(string command, string allowed) => new(command, allowed)
    {
        AllowsPlus = false,
        LongNames = LongNames,
        FlagsEndAtFirstOperand = isRust,
        UnknownFlag = "`{0}' is not a valid option",
    };

    private void Unset(string name)
    {
        // yash uncovers the outer variable; yash-rs removes them all.
        for (Parameter? parameter = Store.Top(name); parameter is not null; parameter = isRust ? parameter.Outer : null)
        {
            YashAssigner.GuardWrite(parameter);
            Store.Remove(parameter);
        }
    }

    private void Apply(string command, Flags flags, Argument operand)
    {
        int equals = operand.Value is null ? operand.Text.IndexOf('=') : -1;
        string name = equals < 0 ? operand.Text : operand.Text.Substring(0, equals);
        Operand? value = equals < 0 ? operand.Value : new TextOperand(operand.Text.Substring(equals + 1));
        if (flags.On.Has('p') && (value is null || isRust))
        {
            Parameter? found = isRust && !flags.On.Has('g')
                ? Store.SlotOf(operand.Text).In(Store.Current)
                : Store.Top(operand.Text);
            PrintIfSelected(command, flags, found is { Exists: true }
                ? found
                : throw new TypesetException(ErrorKind.ParameterNotFound, $"no such variable ${operand.Text}")
                {
                    Target = name,
                });
        }
        else
        {
            Define(Locate(name, flags), flags, value);
        }
    }

    private Parameter Locate(string name, Flags flags)
    {
        Slot slot = Store.SlotOf(name);
        while (slot.Top is { Scope.IsTemporary: true } temporary && temporary.Scope.Order > Store.Current.Order)
        {
            Store.Detach(temporary);
        }

        Scope scope = flags.On.Has('g') ? slot.Top?.Scope ?? Store.Global : Store.Current;
        Parameter parameter = slot.In(scope)
            ?? (flags.On.Has('g') ? null : Store.InheritExport(slot, Assigner.NewTraits))
            ?? (slot.Top is { IsSpecial: true } special
                ? Store.Localize(special, scope)
                : Store.Create(slot, scope, ParameterKind.Scalar, Presence.Declared, Assigner.NewTraits));
        if (!parameter.Exists)
        {
            Store.MarkValueless(parameter);
        }

        return parameter;
    }

    private void Define(Parameter parameter, Flags flags, Operand? value)
    {
        if (parameter.Name == "" && flags.On.Has('x'))
        {
            throw new TypesetException(ErrorKind.InvalidName, "a variable with an empty name cannot be exported");
        }

        if (value is not null || flags.Off.Has('r'))
        {
            YashAssigner.GuardWrite(parameter);
        }

        if (value is not null)
        {
            assigner.Set(parameter, value);
        }

        bool unexports = flags.On.Has('X') || flags.Off.Has('x');
        Store.ChangeAttributes(
            parameter, AttributeLetters.AttributesOf(flags.On), unexports ? Attributes.Export : Attributes.None);
    }

    private void PrintIfSelected(string command, Flags flags, Parameter parameter)
    {
        Letters letters = AttributeLetters.Of(parameter);
        Letters unwanted = isRust && flags.On.Has('X') ? flags.Off.With('x') : flags.Off;
        if (!((flags.On & Letters.Of("rx")) - letters).Any && !(unwanted & letters).Any)
        {
            Host.Write(printer.Command(parameter, command) + "\n");
        }
    }
}
