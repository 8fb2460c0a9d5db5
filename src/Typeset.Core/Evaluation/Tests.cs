using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation;

/// <summary>The questions that <c>[[ ]]</c> and <c>test</c> can ask.</summary>
internal static class Tests
{
    public const string UnaryLetters = "abcdefghknoprstuvwxzGLNORS";

    /// <summary>bash's <c>nocasematch</c> acts on patterns; zsh's option of that name only on regular expressions.</summary>
    public static PatternOptions CaseOptions(Shell shell) => shell.IsZsh || shell.Options[Option.CaseMatch] ? 0 : PatternOptions.IgnoreCase;

    public static bool Unary(Shell shell, char letter, string operand) => letter switch
    {
        'n' => operand != "",
        'z' => operand == "",
        'v' => shell.IsSet(operand),
        'R' => shell.Store.Find(operand)?.Has(Attributes.Reference) == true,
        'o' => OptionIsOn(shell, operand),
        't' => operand is ['0'] && shell.Runtime.Descriptors[0] is null && shell.Runtime.Platform.Machine.IsTerminal(0),
        _ when !UnaryLetters.Contains(letter) => throw new TypesetException(ErrorKind.InvalidSyntax, $"unknown condition: -{letter}"),
        _ => Stat(shell, operand, followLinks: letter is not ('h' or 'L')) is { } facts && OfFile(shell, letter, facts, operand),
    };

    /// <summary><c>&lt;</c>, <c>&gt;</c>, <c>-nt</c>, <c>-ot</c> or <c>-ef</c>.</summary>
    public static bool Binary(Shell shell, string left, string op, string right)
    {
        if (op is "<" or ">")
        {
            return Math.Sign(Characters.Order.Compare(left, right)) == (op == "<" ? -1 : 1);
        }

        (FileFacts? first, FileFacts? second) = op == "-ot" ? (Stat(shell, right), Stat(shell, left)) : (Stat(shell, left), Stat(shell, right));
        return op == "-ef" ? first?.Identity is { } identity && identity.Equals(second?.Identity)
            : first is not null && (second is null ? !shell.IsZsh : first.Modified > second.Modified);
    }

    public static bool Compare(Shell shell, Number left, string op, Number right) => Operations.Apply(op switch
    {
        "-eq" => Operator.Equal,
        "-ne" => Operator.NotEqual,
        "-lt" => Operator.Less,
        "-le" => Operator.LessOrEqual,
        "-gt" => Operator.Greater,
        _ => Operator.GreaterOrEqual,
    }, left, right, shell.Calculator).IsTrue;

    private static FileFacts? Stat(Shell shell, string path, bool followLinks = true) =>
        path == "" ? null : shell.Runtime.Platform.Files.Stat(shell.Runtime.Resolve(path), followLinks);

    private static bool OptionIsOn(Shell shell, string name) =>
        (name.Length == 1 && shell.IsZsh ? shell.Options.Table.Find(name[0]) : shell.Options.Table.Find(name)) is { } option ? shell.Options[option]
        : shell.IsZsh && !shell.Options[Option.PosixBuiltins] ? throw new TypesetException(ErrorKind.InvalidOption, $"no such option: {name}")
        : false;

    private static bool OfFile(Shell shell, char letter, FileFacts facts, string path) => letter switch
    {
        'b' => facts.Kind == FileKind.BlockDevice,
        'c' => facts.Kind == FileKind.CharacterDevice,
        'd' => facts.Kind == FileKind.Directory,
        'f' => facts.Kind == FileKind.Regular,
        'h' or 'L' => facts.Kind == FileKind.Link,
        'p' => facts.Kind == FileKind.Fifo,
        'S' => facts.Kind == FileKind.Socket,
        's' => facts.Size > 0,
        'u' or 'g' or 'k' => (facts.Mode & (0x200 << "kgu".IndexOf(letter))) != 0,
        'r' or 'w' or 'x' => shell.Runtime.Platform.Files.CanAccess(shell.Runtime.Resolve(path), letter switch { 'r' => FileAccessKind.Read, 'w' => FileAccessKind.Write, _ => FileAccessKind.Execute }),
        'O' => facts.Owner == shell.Runtime.Platform.Machine.EffectiveUserId,
        'G' => facts.Group == shell.Runtime.Platform.Machine.EffectiveGroupId,
        'N' => facts.Accessed <= facts.Modified,
        _ => true,
    };
}
