using Typeset.Core.Arithmetic;
using Typeset.Core.Builtins;
using Typeset.Core.Builtins.Functions;
using Typeset.Core.Builtins.Lookup;
using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Bash;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Expansion.Posix;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Dialects.Bash;

/// <summary>How bash differs.</summary>
internal sealed class BashDialect : Dialect
{
    public static readonly BashDialect Instance = new();

    public override DialectName Name => DialectName.Bash;

    public override Wording Wording { get; } = new();

    public override ArithmeticRules Arithmetic { get; } =
        new() { HasAsciiNamesOnly = true, MissingElementIsEmpty = true };

    public override SyntaxRules Syntax { get; } = new()
    {
        Declarations = ["typeset", "local", "export", "readonly", "declare"],
        HasKshForms = true,
        RefusesEmptyBodies = true,
        HasTransformations = true,
        HasWordSubscripts = true,
        DollarQuotes = EscapeStyle.BashDollarQuote,
        HasLocaleQuotes = true,
        PatternMayStartWithSlash = true,
        AliasesHideKeywords = true,
        PosixModeExpandsAliases = true,
        RereadsSubstitutions = true,
        HasTimeOption = true,
    };

    public override ExpansionRules Expansion { get; } = new()
    {
        CompileParameter = (expander, part, isQuoted) => new BashExpansion(expander, part, isQuoted),
        CompileElement = (expander, name, subscript) =>
            new BashElement(expander, name, new BashSubscript(expander, subscript)),
        ExpandsBracesBeforeKeys = true,
        ExpandsBracesFirst = true,
        HasGlobIgnore = true,
        ExpandsTildeAfterName = true,
        TildeNeedsWrittenName = true,
    };

    public override ExecutionRules Execution { get; } = new()
    {
        GoesOnAfterFailure = true,
        RunsPlainScriptsItself = true,
        SubstitutionSetsLastJob = true,
        SubstitutionSetsStatus = true,
        SubstitutionDropsErrExit = true,
        ConditionsTakeKshGroups = true,
        NoCaseMatchActsOnPatterns = true,
        QuotesRegexes = true,
        MissingFileIsOldest = true,
        TracesAsWritten = true,
        SubshellForgetsLoops = true,
        AllExportTakesFunctions = true,
        SelectFailsAtEnd = true,
        SelectPrompt = "#? ",
        DescribeTime = TimeReports.AsBash,
        NotFoundHandler = "command_not_found_handle",
        InteractivePrompts = [("PS1", @"\s-\v\$ "), ("PS2", "> ")],
        Traps = new()
        {
            Events = [("ERR", TrapEvent.Error), ("DEBUG", TrapEvent.Debug), ("RETURN", TrapEvent.Return)],
            InheritsOnRequest = true,
            SubshellListsParent = true,
            WatchesOtherTraps = true,
            RunsExitWhenKilled = true,
            ExitKeepsStatus = true,
        },
    };

    public override IBuiltins Builtins => field ??= new BuiltinTable(Name, new()
    {
        ReturnNeedsCaller = true,
        ListParameters = SetBuiltin.ListAsBash,
        ShiftFailsSilently = true,
        SetDashEndsTracing = true,
        RemembersAwaitedJobs = true,
        TestOperators = ["<", ">"],
        DescribeCommands = TypeBuiltin.DescribeAsBash,
        DeclareFunctions = (call, flags) => new BashFunctions(call, flags).Run(),
        Folders = new() { CdShowsFoundFolder = true, ShowsChangedStack = true, EditsStackAlone = true },
        Getopts = new() { ClampsIndex = true, HeedsOpterr = true },
        Writing = new()
        {
            EchoEscapes = EscapeStyle.BashEcho,
            FormatEscapes = EscapeStyle.BashPrintfFormat,
            ArgumentEscapes = EscapeStyle.BashPrintfArgument,
            Conversions = "sbqQcndiouxXaAfFeEgGT",
            LengthLetters = "lLhjtz",
        },
    });

    public override DeclarationCommands CreateDeclarations(IDeclarationHost host) => new BashCommands(host);

    public override IParameterCatalog CreateCatalog(ShellProcess process) => new BashCatalog(process);

    public override string Describe(TypesetException error, Frame frame) =>
        $"{frame.File}: line {NumberText.Integer(error.Line)}: {error.MessageWithCommand}";

    public override string? Print(Shell shell, Parameter parameter, Action<string> warn) =>
        new BashParameterPrinter(warn).Command(parameter);
}
