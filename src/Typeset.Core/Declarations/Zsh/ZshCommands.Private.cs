using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Zsh;

// private, and local -P: locals that the functions called from here do not see.
internal sealed partial class ZshCommands
{
    private int DeclarePrivate(string command, Flags flags, IReadOnlyList<Argument> operands)
    {
        flags.On = flags.On.Without('P');
        if (flags.Given('T'))
        {
            return Fail(command, ErrorKind.InvalidOption, "bad option: -T");
        }

        bool onlyShows = operands.Count == 0 || flags.NamesOnly || flags.Given('p') || flags.Given('m');
        if (onlyShows || Store.Current == Store.Global)
        {
            return Declare("local", flags, operands);
        }

        int status = 0;
        foreach (Argument operand in operands)
        {
            status |= DeclarePrivate(command, flags, operand);
        }

        return status;
    }

    private int DeclarePrivate(string command, Flags flags, Argument operand)
    {
        string name = Target.Of(operand).Name;
        Slot slot = Store.SlotOf(name);
        bool isLocalAlready = slot.In(Store.Current) is { Exists: true };
        bool staysSpecial = slot.Top is { IsSpecial: true } outer && !outer.Has(Attributes.Hide) && !flags.On.Has('h');
        if (isLocalAlready || staysSpecial)
        {
            return Fail(command, ErrorKind.ParameterExists, $"can't change scope of existing param: {name}", name);
        }

        flags.On = flags.On.With('h');
        int status = Declare("local", flags, [operand]);
        if (status == 0 && slot.In(Store.Current) is { } local && !local.Has(Traits.Private))
        {
            Store.MakePrivate(local);
        }

        return status;
    }
}
