using Typeset.Core.Options;

namespace Typeset.Core.Tests.Comparison;

/// <summary>
/// <see cref="ZshHazards"/>, and each comment that begins "Avoided", name ground on which zsh is unsound, or on which
/// Typeset means to differ.
/// </summary>
internal sealed class ZshSequence : Sequence
{
    private static readonly string[] Values =
        ["''", "abc", "'Hello World'", "42", "-7", "007", "3.75", "1e3", "1+2", "0x1f", "2#101", "'  7up '", "x:y:x", ":x,y,", "\"it's\"",
            "255", "0", "1/0"];

    private readonly ZshHazards hazards;
    private readonly bool hasTies;
    private readonly bool isAscii;
    private readonly bool infersWidths;

    public ZshSequence(int seed)
        : base(seed)
    {
        Names = Pick<string[]>(
            ["va"], ["va"], ["va", "vb"], ["va", "vb"], ["VT", "vt"], ["VT", "vt"], ["VT", "vt", "va"],
            Pick<string[]>(["PATH", "path"], ["CDPATH", "cdpath"], ["MANPATH", "manpath", "va"]),
            [PickWord("PS3 HOME HISTSIZE SHLVL LISTMAX"), "va"]);
        (hazards, isAscii) = (new(Names), !OneIn(4));
        hasTies = Names.Length > 1 && Names[0].Equals(Names[1], StringComparison.OrdinalIgnoreCase);

        // Avoided: a width taken from a tied scalar's value, which zsh has freed, or from text beyond ASCII, whose
        // bytes it counts.
        infersWidths = !hasTies && isAscii;
    }

    public override DialectName Dialect => DialectName.Zsh;

    protected override string[] Names { get; }

    private bool HasBuiltInPair => Names[0].EndsWith("PATH", StringComparison.Ordinal);

    private string Value => !isAscii && OneIn(6) ? "Éßé" : Pick(Values);

    private string List => OneIn(8)
        ? $"({string.Join(" ", Some(1, 3, () => $"[{PickWord("1 2 4 k")}]{PickWord("= = +=")}{Value}"))})"
        : $"({string.Join(" ", Some(0, 4, () => OneIn(2) ? PickWord("x y Z") : Value))})";

    private string Subscript => $"[{PickWord("1 1 2 2 4 -1 -2 k 0 1,2 2,-1 3,2")}]";

    private string Pattern => Names.All(name => name[0] is 'v' or 'V') ? "'[vV][abtT]'" : Name;

    private string Flag => Between(0, 19) switch
    {
        < 9 => PickWord("-a -a -A -A -i -i -E -F -l -u -U -U -r -t -x -x -h -H -g -g"),
        < 11 when infersWidths => PickWord("-L -R -Z -L0"),
        < 14 => PickWord("-i2 -i8 -i16 -i10 -i36 -E3 -E1 -F2 -F0 -L3 -L8 -R2 -R6 -Z2 -Z5"),
        _ => PickWord("+a +A +i +E +F +l +u +U +r +r +t +x +h +H +g +L +R +Z"),
    };

    protected override Command DrawCommand(bool isNested) =>
        DrawAny(isNested)
            .Avoiding(hazards.ExportedLocalUnderPosix, isNested)
            .Avoiding(hazards.SplitPairExported, isNested && hasTies)
            .Avoiding(hasTies ? hazards.HiddenHalfIsUnset : "false", isNested && hasTies)
            .Avoiding(ZshHazards.ExportedWithoutValue);

    protected override string DrawBinding() => $"{Name}={Value}";

    // The wording of the first error is compared too, but for the details of bad arithmetic, which has tests of its
    // own.
    protected override string Attempt(Command command) =>
        $"eval {Quote(command.ToString())} 2>errors; "
        + $"print -r -- status $? \"${{${{$(<errors)%%$'\\n'*}}/(bad math|division|invalid base)*/bad math}}\"";

    protected override string Attempt(Call call, string function) => call.Prefix.Split('=')[0] is { Length: > 0 } name
        ? $"{hazards.Unbindable(name)} || eval {Quote($"bound=1 {call.Prefix} {function}")} 2>/dev/null"
        : function;

    // An associative array has no order, so its values are sorted.
    protected override string Show(string name) =>
        $"{{ [[ {ZshHazards.TypeOf(name)} == *tied* ]] && {hazards.SplitPair} }} || typeset -p {name} 2>/dev/null; typeset +m {name}; "
        + $"print -rn -- \"{name} {ZshHazards.TypeOf(name)} ${{+{name}}} ${{#{name}}} \"; "
        + $"if {ZshHazards.WholeAssociation(name)}; then printf '<%s>' \"${{(@o){name}}}\"; "
        + $"else printf '<%s>' \"${{{name}[@]}}\"; fi; echo";

    private static bool NamesType(string flag) => flag[1] is 'a' or 'A' or 'i' or 'E' or 'F';

    private Command DrawAny(bool isNested) => Between(0, 39) switch
    {
        < 18 => Guard(new(DeclarationWord(), Some(0, OneIn(3) ? 3 : 2, () => Flag), DrawOperands()), isNested),
        < 22 when hasTies => Guard(DrawTie(), isNested),
        < 32 => DrawAssignment(OneIn(3) ? Subscript : ""),
        < 34 => DrawArithmetic(Name).Avoiding(hazards.ValuelessReadOnly),
        < 37 => DrawUnset(Name),
        < 38 => Guard(DrawMatching(Some(0, 2, () => Flag)), isNested),
        < 39 =>
            new("setopt "
                + PickWord("typeset_silent typeset_to_unset posix_builtins all_export no_global_export c_bases")),
        _ => new Command(ShowEnvironment + Name),
    };

    private Command Guard(Command declaration, bool isNested)
    {
        string[] words = declaration.ToString().Split(' ');
        bool ties = words.Contains("-T");
        bool mayConvert = ties || words[0] is "integer" or "float" || declaration.Flags.Any(NamesType)
            || words.Any(word => word.Contains("=(", StringComparison.Ordinal));
        bool locks = words.Intersect(["readonly", "-r"]).Any();
        bool exports = words.Intersect(["export", "-x"]).Any();
        bool localizesPair = isNested && HasBuiltInPair;

        // Where the command itself would bring a hazard about, it is always left out.
        return declaration
            .Avoiding(hazards.ReadOnlyHalf, mayConvert || localizesPair)
            .Avoiding(ZshHazards.ReservedByPosix, isNested && mayConvert && declaration.Operands.Length > 1)
            .Avoiding(hazards.ValuelessReadOnly, ties)
            .Avoiding(hazards.MarkedUnderPosix, ties)
            .Avoiding(ZshHazards.LockedWithoutValue, ties && locks)
            .Avoiding(hazards.LocalTiedArray, mayConvert)
            .Avoiding(hazards.LocalSpecial, declaration.Operands.Any(operand => operand.Split('=')[0].EndsWith(']')))
            .Avoiding(hazards.TieAcrossScopes, ties && words.Intersect(["export", "-x", "+x", "-g"]).Any())
            .Avoiding(hazards.SplitPair, mayConvert || localizesPair)
            .Avoiding(hazards.StaleExport, isNested)
            .Avoiding(ties || words.Contains("-U")
                ? hazards.UnsetPair
                : $"{{ [[ -o posix_builtins || -o typeset_to_unset ]] && {hazards.UnsetPair} }}")
            .Avoiding(ZshHazards.ReservedByPosix, (ties && exports) || (locks && mayConvert))
            .Avoiding("true", locks && mayConvert && hasTies && declaration.Operands.Length > 1)
            .Avoiding(words.Contains("-h") ? "true" : hazards.HiddenSpecial, ties && HasBuiltInPair)
            .Avoiding(hazards.HiddenSpecial, localizesPair && declaration.Operands.Length > 1)
            .Avoiding(hazards.UnsetPair, localizesPair)
            .Avoiding(
                ZshHazards.NoteExportWithoutValue,
                exports && declaration.Operands.Any(operand => !operand.Contains('=')))
            .Avoiding(ZshHazards.NoteLocking, locks);
    }

    private string DeclarationWord() =>
        OneIn(2) ? "typeset" : PickWord("local local local declare export export readonly integer float");

    // Avoided: an element after another operand, as parsing its subscript makes zsh forget that the other failed.
    private string[] DrawOperands() =>
        OneIn(5) ? [Operand(mayBeElement: true), Operand(mayBeElement: false)] : [Operand(mayBeElement: true)];

    private string Operand(bool mayBeElement) => Between(0, mayBeElement ? 19 : 18) switch
    {
        < 9 => Name,
        < 15 => $"{Name}={Value}",
        < 19 => $"{Name}={List}",
        _ => $"{Name}{Subscript}={(OneIn(3) ? List : Value)}",
    };

    // Avoided: appending at a negative place in text beyond ASCII, where zsh cuts a character in two.
    private Command DrawAssignment(string subscript)
    {
        string value = OneIn(3) ? List : Value;
        string sign = OneIn(3) && (isAscii || !subscript.Contains('-')) ? "+=" : "=";
        return new Command(Name + subscript + sign + value)
            .Avoiding(value[0] == '(' ? hazards.ValuelessReadOnly : hazards.ValuelessReadOnlyList);
    }

    // Avoided: ++ on text that is no number, which zsh reports and then overwrites with 1. Reading it first stops
    // before that.
    private Command DrawArithmetic(string name)
    {
        string target = OneIn(5) ? $"{name}[{Between(1, 3)}]" : name;
        Command command = OneIn(2)
            ? new($"(( {target} = {Pick("5", "2.5", "16#ff", "[#8] 9")} ))")
            : new Command($"(( {target} {Pick("+= 3", $"+ 0, {target}++", "*= 1.5")} ))")
                .Avoiding(ZshHazards.WholeAssociation(name), target == name);
        return target == name
            ? command
            : command.Avoiding(ZshHazards.ReadOnlyAssociation(name)).Avoiding(ZshHazards.Valueless(name));
    }

    private Command DrawUnset(string name)
    {
        if (OneIn(4))
        {
            return new Command("unset " + Quote(name + Subscript)).Avoiding(ZshHazards.UnsoundElement(name))
                .Avoiding(ZshHazards.ReadOnlyAssociation(name));
        }

        Command command = OneIn(6)
            ? new Command("unset -m " + Pattern).Avoiding(hazards.AnyReadOnly).Avoiding(hazards.SplitPair)
            : new("unset", [], Some(1, OneIn(5) ? 2 : 1, () => Name));
        return command.Avoiding(hazards.ReadOnlyHalf)
            .Avoiding(hazards.SplitPair, HasBuiltInPair)
            .Avoiding(hazards.NoteStaleExport);
    }

    // Avoided: changing the type of several matches, where zsh gives the value of one to the next.
    private Command DrawMatching(string[] flags) =>
        new Command(
            "typeset " + PickWord("-m -m +m -pm -mp1"),
            flags,
            (flags.Any(NamesType) ? Name : Pattern) + (OneIn(4) ? "=5" : ""))
            .Avoiding(hazards.SplitPair);

    private Command DrawTie()
    {
        string scalar = (OneIn(10) ? Name : Names[0]) + (OneIn(4) ? "=" + Value : "");
        string array = (OneIn(10) ? Name : Names[1]) + (OneIn(4) ? "=" + List : "");
        string separator = OneIn(4) ? Pick(" :", " ,", " ' '", " xy") : "";
        return new(PickWord("typeset typeset typeset local export") + " -T", Some(0, OneIn(2) ? 2 : 0, () => Flag),
            $"{scalar} {array}{separator}");
    }
}
