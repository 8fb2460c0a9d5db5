using Typeset.Core.Arithmetic;
using Typeset.Core.Builtins;
using Typeset.Core.Builtins.Functions;
using Typeset.Core.Builtins.Lookup;
using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Yash;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Expansion.Posix;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Syntax.Printing;
using Typeset.Core.Text;

namespace Typeset.Core.Dialects.Yash;

/// <summary>How yash differs, and how yash-rs, its rewrite in Rust, differs from it.</summary>
internal sealed class YashDialect(bool isRust) : Dialect
{
    public static readonly YashDialect Instance = new(isRust: false);
    public static readonly YashDialect RustInstance = new(isRust: true);

    public override DialectName Name { get; } = isRust ? DialectName.YashRs : DialectName.Yash;

    public override Wording Wording { get; } = new()
    {
        NotSet = "parameter not set",
        UnknownOption = "`{0}' is not a valid option",
    };

    public override ArithmeticRules Arithmetic { get; } = new() { HasFloats = true };

    public override SyntaxRules Syntax { get; } = new()
    {
        Declarations = isRust ? ["typeset", "local", "export", "readonly"] : [],
        DollarQuotes = isRust ? EscapeStyle.BashDollarQuote : null,
    };

    public override ExpansionRules Expansion { get; } = new()
    {
        TildeNeedsWrittenName = true,
        CompileParameter = (expander, part, isQuoted) => new YashExpansion(expander, part, isQuoted),
        CompileElement = (_, name, _) =>
            throw new TypesetException(ErrorKind.InvalidSubscript, $"{name}: yash takes a subscript only within ${{ }}")
            {
                Target = name,
            },
        ExpandsBracesBeforeKeys = true,
        MarksLinksToFolders = true,
    };

    public override ExecutionRules Execution { get; } = new()
    {
        ExitsAfterFailure = true,
        FailureStatus = 2,
        KeepsSpecialAssignments = true,
        ExportsKeptAssignments = !isRust,
        QuotesRegexes = true,
        MissingFileIsOldest = true,
        Traps = new() { SubshellListsParent = true, ExitKeepsStatus = true },
    };

    public override IBuiltins Builtins => field ??= new BuiltinTable(Name, new()
    {
        ListParameters = call => call.Shell.Declarations.Run("typeset", [new Argument("-g")]),
        TestOperators = isRust ? ["<", ">"] : ["<", ">", "=~"],
        DescribeCommands = TypeBuiltin.DescribeAsYash,
        DeclareFunctions = (call, flags) => new YashFunctions(call, flags, QuoteName, PrintFunction).Run(),
        Folders = new() { CdShowsFoundFolder = true, PopdShowsFolder = true, ListsPlainly = true },
        Getopts = new() { IndexShowsOffset = true, LingersAfterFlags = !isRust },
        Writing = new()
        {
            EchoEscapes = EscapeStyle.YashEcho,
            FormatEscapes = EscapeStyle.YashPrintfFormat,
            ArgumentEscapes = EscapeStyle.YashEcho,
            Conversions = "sbcdiouxXfFeEgG",
            TakesNoOptions = true,
            TakesWholeCharacter = true,
        },
    });

    public override DeclarationCommands CreateDeclarations(IDeclarationHost host) => new YashCommands(host);

    public override IParameterCatalog CreateCatalog(ShellProcess process) => new YashCatalog(process);

    public override string Describe(TypesetException error, Frame frame) =>
        $"{frame.File}:{NumberText.Integer(error.Line)}: {error.MessageWithCommand}";

    public override string? Print(Shell shell, Parameter parameter, Action<string> warn) =>
        new YashParameterPrinter(Name, warn).Command(parameter);

    private string QuoteName(string name) => isRust ? YashQuoting.YashRs(name) : YashQuoting.Yash(name);

    private string PrintFunction(string name, Statement body) =>
        isRust ? new YashRsPrinter().Function(name, body) : new YashPrinter().Function(name, body);
}
