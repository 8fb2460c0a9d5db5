using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>Chooses the parameters for each of zsh's listings, and the form of their lines.</summary>
internal sealed class ZshListings(IDeclarationHost host)
{
    public ZshParameterPrinter Printer => new(host.Store, host.Options, host.WarnOfLoss, host.IsCalledByHost);

    /// <summary>Whether zsh still has an entry for it, as it does for an unset local or special.</summary>
    public static bool HoldsItsName(Parameter parameter) =>
        parameter is not { Exists: false, IsSpecial: false, Level: 0, Attributes: Attributes.None };

    public bool IsPosix(string command) => host.Options[Option.PosixBuiltins] && command is "export" or "readonly";

    /// <summary>A declaration command without operands.</summary>
    public int ListAll(Flags flags, ZshRequest request)
    {
        bool namesOnly = flags.NamesOnly || (flags.Off & AttributeLetters.All).Any;
        bool isPosix = flags.Given('p') && IsPosix(request.Command);
        foreach (Parameter parameter in host.Store.All()
            .Where(parameter => !request.Selected.Any || IsSelected(parameter, request)))
        {
            if (isPosix && (parameter.Exists || !parameter.IsSpecial))
            {
                WriteLine(Printer.Posix(parameter, request.Command, showsArrays: flags.On.Has('a')));
            }
            else
            {
                List(parameter, flags, withType: !request.Selected.Any, withValue: !namesOnly);
            }
        }

        return 0;
    }

    /// <summary>
    /// <c>typeset +m</c>. Being local counts as an attribute here: it selects, and shows values in place of types.
    /// </summary>
    public int ListMatching(List<Parameter> matches, Flags flags, ZshRequest request)
    {
        bool selects = request.Selected.Any || request.IsLocal;
        foreach (Parameter match in matches)
        {
            if (!selects || IsSelected(match, request) || (request.IsLocal && match is { IsSpecial: true, Level: > 0 }))
            {
                List(match, flags, withType: !selects, withValue: request.On.Any || request.IsLocal);
            }
        }

        return 0;
    }

    /// <summary><c>typeset -p</c> with names.</summary>
    public int Print(IReadOnlyList<Argument> operands, Flags flags, string command)
    {
        int status = 0;
        for (int i = 0; i < operands.Count; i++)
        {
            string name = Target.Of(operands[i]).Label;
            if (host.Store.Top(name) is { } parameter && HoldsItsName(parameter))
            {
                Print(parameter, flags.OnePerLine);
                continue;
            }

            host.Report(
                new(ErrorKind.ParameterNotFound, $"no such variable: {name}") { Command = command, Target = name });
            status = 1;
        }

        return status;
    }

    public void Print(Parameter parameter, bool onePerLine) =>
        WriteLine(parameter.Exists ? Printer.Command(parameter, onePerLine) : null);

    private static bool IsSelected(Parameter parameter, in ZshRequest request) =>
        !parameter.Has(Traits.Unloaded) && (AttributeLetters.Of(parameter) & request.Selected).Any;

    private void List(Parameter parameter, Flags flags, bool withType, bool withValue)
    {
        if (flags.Given('p'))
        {
            Print(parameter, flags.OnePerLine);
        }
        else if (parameter.Exists)
        {
            WriteLine(Printer.Listing(parameter, withType, withValue));
        }
    }

    private void WriteLine(string? line)
    {
        if (line is not null)
        {
            host.Write(line + "\n");
        }
    }
}
