using Typeset.Core.Arithmetic;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Conditions;

/// <summary>The questions that <c>[[ ]]</c> and <c>test</c> can ask.</summary>
internal static class Predicates
{
    public const string UnaryLetters = "abcdefghknoprstuvwxzGLNORS";

    private const int SetUserId = 0x800;
    private const int SetGroupId = 0x400;
    private const int Sticky = 0x200;

    public static PatternOptions CaseOptions(Shell shell) =>
        shell.Rules.NoCaseMatchActsOnPatterns && !shell.Options[Option.CaseMatch] ? PatternOptions.IgnoreCase : 0;

    public static bool Unary(Shell shell, char letter, string operand) => letter switch
    {
        'n' => operand != "",
        'z' => operand == "",
        'v' => shell.Expander.IsSet(operand),
        'R' => shell.Store.Find(operand)?.Has(Attributes.Reference) == true,
        'o' => OptionIsOn(shell, operand),
        't' => Descriptors.NumberIn(operand) is { } descriptor
            && shell.Process.Descriptors[descriptor]?.IsTerminal == true,
        _ when !UnaryLetters.Contains(letter) =>
            throw new TypesetException(ErrorKind.InvalidSyntax, $"unknown condition: -{letter}"),
        _ => Stat(shell, operand, followLinks: letter is not ('h' or 'L')) is { } facts
            && OfFile(shell, letter, facts, operand),
    };

    /// <summary><c>&lt;</c>, <c>&gt;</c>, <c>-nt</c>, <c>-ot</c> or <c>-ef</c>.</summary>
    public static bool Binary(Shell shell, string left, string op, string right)
    {
        if (op is "<" or ">")
        {
            return Math.Sign(Characters.Order.Compare(left, right)) == (op == "<" ? -1 : 1);
        }

        FileFacts? first = Stat(shell, left);
        FileFacts? second = Stat(shell, right);
        return op switch
        {
            "-ef" => first?.Identity is { } identity && identity.Equals(second?.Identity),
            "-ot" => IsNewer(shell, second, first),
            _ => IsNewer(shell, first, second),
        };
    }

    public static bool Compare(Shell shell, Number left, string op, Number right) =>
        Operations.Apply(ComparisonOf(op), left, right, shell.Calculator).IsTrue;

    private static Operator ComparisonOf(string op) => op switch
    {
        "-eq" => Operator.Equal,
        "-ne" => Operator.NotEqual,
        "-lt" => Operator.Less,
        "-le" => Operator.LessOrEqual,
        "-gt" => Operator.Greater,
        _ => Operator.GreaterOrEqual,
    };

    private static bool IsNewer(Shell shell, FileFacts? file, FileFacts? other) =>
        file is not null && (other is null ? shell.Rules.MissingFileIsOldest : file.Modified > other.Modified);

    private static FileFacts? Stat(Shell shell, string path, bool followLinks = true) =>
        path == "" ? null : shell.Process.Platform.Files.Stat(Files.SystemPath(shell.Process, path), followLinks);

    private static bool CanAccess(Shell shell, string path, FileAccessKind access) =>
        shell.Process.Platform.Files.CanAccess(Files.SystemPath(shell.Process, path), access);

    private static bool OptionIsOn(Shell shell, string name)
    {
        ShellOptions options = shell.Options;
        bool isChecked = shell.Rules.ChecksTestedOptions;
        NamedOption? option = name.Length == 1 && isChecked ? options.Table.Find(name[0]) : options.Table.Find(name);
        if (option is null && isChecked && !options[Option.PosixBuiltins])
        {
            throw new TypesetException(ErrorKind.InvalidOption, $"no such option: {name}");
        }

        return option is not null && options[option];
    }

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
        'u' => (facts.Mode & SetUserId) != 0,
        'g' => (facts.Mode & SetGroupId) != 0,
        'k' => (facts.Mode & Sticky) != 0,
        'r' => CanAccess(shell, path, FileAccessKind.Read),
        'w' => CanAccess(shell, path, FileAccessKind.Write),
        'x' => CanAccess(shell, path, FileAccessKind.Execute),
        'O' => facts.Owner == shell.Process.Platform.Machine.EffectiveUserId,
        'G' => facts.Group == shell.Process.Platform.Machine.EffectiveGroupId,
        'N' => facts.Accessed <= facts.Modified,
        _ => true,
    };
}
