using System.Text.RegularExpressions;
using Typeset.Core.Options;

namespace Typeset.Core.Tests.Comparison;

internal sealed partial class BashSequence : Sequence
{
    private static readonly string[] Values =
        [
            "''", "abc", "'Hello World'", "42", "-7", "007", "1+2", "0x1f", "2#101", "x:y", "Éß", "\"it's\"", "'(p q)'",
            "0", "$'a\\tb'",
        ];

    private readonly bool hasReferences;

    public BashSequence(int seed)
        : base(seed)
    {
        Names = Pick<string[]>(["va"], ["va"], ["va", "vb"], ["va", "vb", "vc"], ["HOME", "va"]);
        hasReferences = Names.Length > 1 && OneIn(2);
    }

    public override DialectName Dialect => DialectName.Bash;

    protected override string[] Names { get; }

    private string Value => Pick(Values);

    private string List => OneIn(3)
        ? $"({string.Join(" ", Some(1, 3, () => $"[{PickWord("0 1 5 k")}]{PickWord("= = +=")}{Value}"))})"
        : $"({string.Join(" ", Some(0, 4, () => OneIn(2) ? PickWord("x y Z") : Value))})";

    private string Element => $"{Name}[{PickWord("0 0 1 2 7 -1 k")}]";

    private string Flag =>
        OneIn(4) ? PickWord("+a +A +i +l +u +r +t +x +x") : PickWord("-a -a -A -A -i -i -l -u -r -t -x -x -g -g -I");

    // Whether an empty integer or readonly array counts as assigned depends on how far earlier, failed assignments got.
    public override string Normalize(string output) =>
        Entries().Replace(EmptyAfterFailure().Replace(output, ""),
            match =>
                string.Concat(
                    match.Groups["entry"].Captures.Select(entry => entry.Value).Order(StringComparer.Ordinal)));

    protected override Command DrawCommand(bool isNested) => new BashHazards(DrawAny(), Names, isNested).Guarded();

    protected override string DrawBinding() => $"{Name}={Value}";

    // bash's messages name the script's file, so only their presence is compared.
    protected override string Attempt(Command command) =>
        $"eval {Quote(command.ToString())} 2>errors; echo status $?; [[ -s errors ]] && echo error";

    protected override string Attempt(Call call, string function) =>
        $"eval {Quote(call.Prefix == "" ? function : $"bound=1 {call.Prefix} {function}")} 2>/dev/null";

    // An associative array has no order, so only declare shows its values, which are then sorted.
    protected override string Show(string name) => $"declare -p {name} 2>/dev/null; eval "
        + Quote($"printf '<%s>' \"${{{name}-unset}}\"; "
            + $"[[ ${{{name}@a}} == *A* || -R {name} && -n $refersToElement ]] || printf '<%s>' \"${{{name}[@]}}\"")
        + " 2>/dev/null; echo";

    [GeneratedRegex(@"(?<=^declare -A\w* \w+=\()(?<entry>\[.*?\]=.*?[""'] )+(?=\)$)", RegexOptions.Multiline)]
    private static partial Regex Entries();

    [GeneratedRegex(@"(?<=^declare -[aA][ir]\w* \w+)=\(\)$", RegexOptions.Multiline)]
    private static partial Regex EmptyAfterFailure();

    private Command DrawAny() => Between(0, 39) switch
    {
        < 15 => new(PickWord("declare declare typeset local local"), DrawFlags(), Some(1, OneIn(5) ? 2 : 1, Operand)),
        < 18 =>
            new(PickWord("export export readonly"), Some(0, OneIn(2) ? 1 : 0, () => PickWord("-n -a -A")), Operand()),
        < 23 when hasReferences => DrawReference(),
        < 32 => new((OneIn(3) ? Element : Name) + PickWord("= = +=") + (OneIn(3) ? List : Value)),
        < 34 => new($"(( {(OneIn(4) ? Element : Name)} {Pick("= 5", "+= 3", "++")} ))"),
        < 38 => new("unset", OneIn(6) ? ["-v"] : [], OneIn(4) ? Quote(Element) : Name),
        < 39 when OneIn(2) => new(Pick("set -a", "shopt -s localvar_inherit", "shopt -s localvar_unset")),
        _ => new Command(ShowEnvironment + Name),
    };

    // Avoided: two of -a, -A, +a and +A together, with which bash takes one kind of array for the other and shows stray
    // memory.
    private string[] DrawFlags() =>
        [.. Some(0, OneIn(3) ? 3 : 2, () => Flag).DistinctBy(flag => flag[1] is 'a' or 'A' ? "list" : flag)];

    private string Operand() => Between(0, 19) switch
    {
        < 8 => Name,
        < 14 => $"{Name}{PickWord("= = = +=")}{Value}",
        < 19 => $"{Name}{PickWord("= = = +=")}{List}",
        _ => $"{Element}={Value}",
    };

    private Command DrawReference() => Between(0, 9) switch
    {
        < 7 => new(
            PickWord("declare declare local") + " -n",
            OneIn(8) ? [PickWord("-g -r -x")] : [],
            $"{Name}={(OneIn(8) ? Quote($"{Name}[1]") : Name)}"),
        < 9 => new($"declare {PickWord("-n +n")} {Name}"),
        _ => new("unset -n " + Name),
    };
}
