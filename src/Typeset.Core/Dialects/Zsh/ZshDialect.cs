using Typeset.Core.Arithmetic;
using Typeset.Core.Builtins;
using Typeset.Core.Builtins.Functions;
using Typeset.Core.Builtins.Lookup;
using Typeset.Core.Builtins.Processes;
using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Expansion.Zsh;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Dialects.Zsh;

/// <summary>How zsh differs.</summary>
internal sealed class ZshDialect : Dialect
{
    public static readonly ZshDialect Instance = new();

    public override DialectName Name => DialectName.Zsh;

    public override Wording Wording { get; } = new()
    {
        PutsSubjectLast = true,
        NotAnIdentifier = "not an identifier: {0}",
        NotSet = "parameter not set",
        UnexpectedToken = "parse error near `{0}'",
        UnexpectedEnd = null,
        UnknownOption = "bad option: {0}",
        OptionLacksValue = "argument expected: {0}",
        ScriptOptionUnknown = "bad option: {0}{1}",
        ScriptOptionLacksValue = "argument expected after {0}{1} option",
        MissingBracket = "']' expected",
        UnaryOperatorExpected = "parse error: condition expected: {0}",
    };

    public override ArithmeticRules Arithmetic { get; } = new()
    {
        HasFloats = true,
        ShowsPointOfWholeFloat = true,
        HasFloatConstants = true,
        TakesNegativeExponents = true,
        HasSignOperands = true,
        HasFunctions = true,
        HasOutputBases = true,
        HasLooseConstants = true,
        HighestBase = 36,
        TruncatesLongConstants = true,
        DoubleSignAlwaysSteps = true,
        HasTightConditional = true,
        IgnoresSubscriptOfNumber = true,
        SurvivesUnsetName = true,
    };

    public override SyntaxRules Syntax { get; } = new()
    {
        Declarations = ["typeset", "local", "export", "readonly", "declare", "integer", "float", "private"],
        ReservesDeclarations = true,
        HasKshForms = true,
        HasShortForms = true,
        HasLooseFunctions = true,
        HasTightBraces = true,
        HasBarePatterns = true,
        AssignsToPositionals = true,
        HasExpansionFlags = true,
        DollarQuotes = EscapeStyle.DollarQuote,
        DropsLastBackslash = true,
        DescriptorDigits = 1,
        HasCshRedirections = true,
        HasDisowningJobs = true,
        HasFileSubstitution = true,
        HasModuleTests = true,
        Aliases = AliasTable.Empty.With(new("run-help", "man"), new("which-command", "whence")),
        AliasesHideKeywords = true,
        RefusesAliasAsFunctionName = true,
        RereadsSubstitutions = true,
    };

    public override ExpansionRules Expansion { get; } = new()
    {
        CompileParameter = (expander, part, isQuoted) => new ZshExpansion(expander, part, isQuoted),
        CompileElement = (expander, name, subscript) => new ZshElement(expander, name, subscript),
        AppliesAttributesOnRead = true,
        SurvivesUnsetName = true,
        JoinsEveryListByIfs = true,
        QuotedFallbackMayVanish = true,
        ReplacesEmptyMatches = true,
        BackslashQuotesOnlySpecials = true,
        KeepsArithmeticWhole = true,
        ExpandsSubscriptsAgain = true,
        LastSeparatorMakesField = true,
        DoubledBlankIsPlainSeparator = true,
        SplitsAssociationWords = true,
        KeepsEmptyBraceWords = true,
        BraceStepShapesResult = true,
        BracesSpanAnyCharacters = true,
        HasNamedFolders = true,
    };

    public override ExecutionRules Execution { get; } = new()
    {
        SyntaxErrorStatus = 1,
        ParsesEvalWhole = true,
        CallsScopeOptions = true,
        BreakLeavesFunctions = true,
        CountsLinesInFunction = true,
        SplitsFunctionNames = true,
        HasNoglob = true,
        FailedGlobSkipsProgram = true,
        SelectPrompt = "?# ",
        DescribeTime = TimeReports.AsZsh,
        HonoursArgv0 = true,
        NoClobberGuardsDescriptors = true,
        IgnoresClosedOutput = true,
        AwaitsSubstitutedReaders = true,
        GivesProgramsSeekableDocuments = true,
        PrefixTakesArrays = true,
        FailedPrefixSkipsProgram = true,
        SubstitutionSetsStatus = true,
        SubstitutionKeepsNuls = true,
        BadArithmeticStatus = 2,
        BadComparisonIsFatal = true,
        BadRegexStatus = 1,
        HasMatchParameters = true,
        ChecksTestedOptions = true,
        ExpandsTracePrompt = true,
        NotFoundHandler = "command_not_found_handler",
        InteractivePrompts = [("PS1", "%m%# "), ("PS2", "%_> ")],
        Traps = new()
        {
            Events = [("ZERR", TrapEvent.Error), ("ERR", TrapEvent.Error), ("DEBUG", TrapEvent.Debug)],
            HasFunctions = true,
            FunctionsOwnExit = true,
            DebugsStatements = true,
            TrapsFailureOnce = true,
        },
        QuoteInTrace = word => ZshQuoting.Listing(word),
    };

    public override IBuiltins Builtins => field ??= new BuiltinTable(Name, new()
    {
        FailuresAreFatal = true,
        HasModules = true,
        UsageStatus = 1,
        DashEndsOptions = true,
        ReturnsWideStatus = true,
        EvaluatesFlowOperands = true,
        OnlySourceLooksHere = true,
        MissingSourceStatus = 127,
        ListParameters = SetBuiltin.ListAsZsh,
        SetAndShiftTakeArrays = true,
        ListsOptionsNegated = true,
        OptionColumn = "{0,-22}",
        TestTakesEmptyAsZero = true,
        CommandSkipsBuiltins = true,
        DescribeCommands = WhenceBuiltin.Describe,
        PlacedKeywords = [],
        DescribesIdleAliases = true,
        DeclareFunctions = (call, flags) => new ZshFunctions(call, flags).Run(),
        FunctionFormDropsAssignments = true,
        UnsetNeedsFunction = true,
        ExecRunsAnyCommand = true,
        ShortensUmask = true,
        WaitForAllKeepsStatuses = true,
        DescribeJob = JobBuiltins.DescribeAsZsh,
        TimesDigits = 2,
        Folders = new()
        {
            CdOptions = "LPqs",
            CdReplaces = true,
            SearchesHereFirst = true,
            HasHooks = true,
            ManagesStack = true,
            PushdGoesHome = true,
            NumberedEntry = "{0}\t{1}",
        },
        Getopts = new() { TakesPlus = true, HasSpecialIndex = true, Lingers = true, KeepsResults = true },
        Writing = new()
        {
            EchoEscapes = EscapeStyle.Echo,
            FormatEscapes = EscapeStyle.PrintfFormat,
            ArgumentEscapes = EscapeStyle.PrintfArgument,
            Conversions = "sbqcndiouxXfeEgG",
            LengthLetters = "lLh",
            Quote = argument => argument is null ? "" : ZshQuoting.Backslash(argument),
            FormatMayStartWithDash = true,
            NumbersArguments = true,
            EvaluatesNumbers = true,
            MeasuresCharacters = true,
            CountsAllRounds = true,
            AssignsFreely = true,
        },
    });

    public override DeclarationCommands CreateDeclarations(IDeclarationHost host) => new ZshCommands(host);

    public override IParameterCatalog CreateCatalog(ShellProcess process) => new ZshCatalog(process);

    public override string Describe(TypesetException error, Frame frame)
    {
        int line = error.Line - frame.FirstLine;
        string command = error.Command is null ? "" : error.Command + ":";
        string place = line > 0 ? NumberText.Integer(line) + ":" : "";
        return $"{frame.Name}:{command}{place} {error.Message}";
    }

    public override string? Print(Shell shell, Parameter parameter, Action<string> warn) =>
        new ZshParameterPrinter(shell.Store, shell.Options, warn, keepsSecrets: true).Command(parameter);
}
