using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Bash;

/// <summary>Chooses what a bash declaration command does: list, print or declare; and bash's <c>unset</c>.</summary>
internal sealed class BashCommands : DeclarationCommands
{
    private static readonly Letters Selectors = Letters.Of("aAilnrtuxc");
    private static readonly Letters Converters = Letters.Of("Iiluc");

    private readonly BashAssigner assigner;
    private readonly BashDeclarer declarer;
    private readonly BashParameterPrinter printer;

    public BashCommands(IDeclarationHost host)
        : base(host)
    {
        assigner = new BashAssigner(host);
        declarer = new BashDeclarer(host, assigner);
        printer = new BashParameterPrinter(host.WarnOfLoss);
    }

    public override Assigner Assigner => assigner;

    protected override int UsageStatus => 2;

    public override CommandSyntax? SyntaxOf(string command) => command switch
    {
        "declare" or "typeset" or "local" => Syntax(command, "aAcfFgiIlnprtux"),
        "export" => Syntax(command, "aAfnp", "x") with { AllowsPlus = false },
        "readonly" => Syntax(command, "aAfnp", "r") with { AllowsPlus = false },
        "unset" => Syntax(command, "fnv") with { AllowsPlus = false },
        _ => null,
    };

    /// <summary>
    /// bash assigns each list before it runs the command on the bare name, so a failure there ends the line as a plain
    /// assignment's would.
    /// </summary>
    public override int Run(string command, IReadOnlyList<Argument> arguments)
    {
        for (int i = 0; i < arguments.Count; i++)
        {
            if (arguments[i].Value is { AsText: null })
            {
                return RunWithLists(command, arguments);
            }
        }

        return base.Run(command, arguments);
    }

    protected override int Declare(string command, Flags flags, IReadOnlyList<Argument> operands)
    {
        bool onlyMarks = BashDeclarer.OnlyMarks(command);
        if (onlyMarks && flags.On.Has('n'))
        {
            flags = flags with
            {
                On = flags.On - Letters.Of("nxr"),
                Off = command == "export" ? Letters.Of("x") : default,
            };
        }

        if (command == "local" && Store.Current == Store.Global)
        {
            return Fail(command, ErrorKind.NotSupported, "can only be used in a function");
        }

        if (flags.Given('f') || flags.Given('F'))
        {
            return Host.DeclareFunctions(command, flags, operands);
        }

        if (operands.Count == 0)
        {
            return List(command, flags, onlyMarks);
        }

        int status = 0;
        for (int i = 0; i < operands.Count; i++)
        {
            if (command == "local" && operands[i].Text == "-")
            {
                MakeOptionsLocal();
            }
            else
            {
                status |= flags.Given('p') && !onlyMarks
                    ? Print(command, operands[i])
                    : DeclareOne(command, flags, operands[i]);
            }
        }

        return status;
    }

    protected override int Unset(Flags flags, IReadOnlyList<Argument> operands)
    {
        if (flags.On.Has('f') && flags.On.Has('v'))
        {
            return Fail("unset", ErrorKind.InvalidOption, "cannot simultaneously unset a function and a variable");
        }

        int status = 0;
        foreach (string name in operands.Select(operand => operand.Text))
        {
            bool meansFunction = flags.On.Has('f')
                || (!flags.On.Any && Store.Top(name) is null && Host.HasFunction(name));
            status |= meansFunction
                ? Host.UnsetFunctions(flags, [name])
                : Attempt("unset", () => Unset(Target.Named(name), flags));
        }

        return status;
    }

    private static CommandSyntax Syntax(string command, string allowed, string implied = "") =>
        new(command, allowed, implied) { UnknownFlag = "{0}: invalid option" };

    private void MakeOptionsLocal()
    {
        ShellOptions options = Host.Options;
        List<NamedOption> named = [.. options.Table.Entries.Select(entry => entry.Value)];
        List<bool> saved = named.ConvertAll(option => options[option]);
        Store.Current.Closing = (Action)Restore + Store.Current.Closing;

        void Restore()
        {
            for (int i = 0; i < named.Count; i++)
            {
                options[named[i]] = saved[i];
            }
        }
    }

    private int RunWithLists(string command, IReadOnlyList<Argument> arguments) =>
        base.Run(command, [.. arguments.Select(argument => AssignIfList(command, argument, arguments))]);

    private int DeclareOne(string command, Flags flags, Argument operand)
    {
        Target target = Target.Of(operand);
        return Attempt(command, () => declarer.Apply(command, flags, target));
    }

    // The flags that count for a list: its type and scope, and those that change values, which all take the sign of the
    // first.
    private static Flags FlagsForLists(IEnumerable<Argument> earlier)
    {
        List<string> words =
            [.. earlier.TakeWhile(word => word is { Value: null, Text: ['-' or '+', _, ..] and not "--" })
                .Select(word => word.Text)];
        Letters placing = Letters.Of(string.Concat(words.Where(word => word[0] == '-'))) & Letters.Of("aAg");
        Letters converting = Letters.Of(string.Concat(words)) & Converters;
        bool turnsOff = !placing.Any && words.Find(word => (Letters.Of(word) & Converters).Any) is ['+', ..];
        placing = placing.Has('A') ? placing.Without('a') : placing;
        return turnsOff ? new Flags { Off = converting } : new Flags { On = placing | converting };
    }

    private Argument AssignIfList(string command, Argument argument, IReadOnlyList<Argument> arguments)
    {
        if (argument.Value is not { AsText: null })
        {
            return argument;
        }

        Target target = Target.Of(argument);
        Guarded(() => declarer.AssignList(command, FlagsForLists(arguments), target));
        return new Argument(target.Name);
    }

    private int List(string command, Flags flags, bool onlyMarks)
    {
        Letters selected = flags.On & Selectors;
        Letters kinds = selected & Letters.Of("aA");
        bool asCommands = selected.Any || flags.Given('p') || command == "local";
        Scope? within = command == "local" ? Store.Current : null;
        foreach (Parameter parameter in Store.All(within: within)
            .Where(parameter => parameter.Exists || parameter.Level > 0))
        {
            Letters letters = AttributeLetters.Of(parameter);
            if ((kinds - letters).Any || ((selected - kinds).Any && !(letters & (selected - kinds)).Any)
                || !Names.IsIdentifier(parameter.Name))
            {
                continue;
            }

            Host.Write(onlyMarks && Host.Options[Option.PosixBuiltins] ? printer.Posix(parameter, command) + "\n"
                : asCommands ? printer.Command(parameter) + "\n"
                : parameter.IsSet ? BashParameterPrinter.Assignment(parameter) + "\n"
                : "");
        }

        return 0;
    }

    private int Print(string command, Argument operand)
    {
        Parameter? parameter = command == "local"
            ? Store.SlotOf(operand.Text).In(Store.Current)
            : Store.Top(operand.Text);
        if (parameter is null || (!parameter.Exists && parameter.Level == 0))
        {
            return Fail(command, ErrorKind.ParameterNotFound, $"{operand.Text}: not found", operand.Text);
        }

        Host.Write(printer.Command(parameter) + "\n");
        return 0;
    }

    private void Unset(Target target, Flags flags)
    {
        if (!Names.IsIdentifier(target.Name) && flags.On.Any)
        {
            throw References.NotAName(target.Label);
        }

        Parameter? parameter = Store.Top(target.Name);
        if (!flags.On.Has('n')
            && assigner.References.Resolve(target.Name, parameter) is { } referent
            && referent.Via?.IsSet != false)
        {
            if (referent is { Subscript: not null, Parameter: not { IsSet: true, IsList: true } })
            {
                return;
            }

            parameter = referent.Parameter ?? Store.Top(referent.Name);
            target = target with { Name = referent.Name, Subscript = referent.Subscript ?? target.Subscript };
        }

        if (parameter is null || (flags.On.Has('n') && !parameter.Has(Attributes.Reference | Attributes.ReadOnly)))
        {
            return;
        }

        if (parameter.Has(Attributes.ReadOnly))
        {
            throw new TypesetException(ErrorKind.ReadOnlyParameter, $"{target.Name}: cannot unset: readonly variable")
            {
                Target = target.Name,
            };
        }

        if (target.Subscript is not null)
        {
            Host.UnsetElement(target.Name, target.Subscript);
        }
        else
        {
            // Of a local that refers to its own name, it is the local that goes.
            assigner.Unset(Store.Top(target.Name)!);
        }
    }
}
