namespace Typeset.Core.Syntax;

internal abstract record Statement
{
    public int Line { get; set; }

    /// <summary>It follows a <c>|</c>.</summary>
    public bool ReadsPipe { get; set; }

    public bool WritesPipe { get; set; }

    /// <summary>A process substitution stands somewhere in it, and ends with it.</summary>
    public bool SubstitutesProcesses { get; set; }
}

internal sealed record Block(IReadOnlyList<Statement> Statements) : Statement;

internal sealed record AndOr(Statement First, IReadOnlyList<AndOrLink> Rest) : Statement;

internal sealed record AndOrLink(bool IsAnd, Statement Statement);

internal sealed record Pipeline(IReadOnlyList<Statement> Commands, bool IsNegated) : Statement;

/// <param name="IsDisowned">It was started with <c>&amp;|</c>, so nothing waits for it or stops it.</param>
internal sealed record Background(Statement Body, bool IsDisowned) : Statement;

/// <summary>Its redirections, like any command's, are in a <see cref="Redirected"/> around it.</summary>
internal sealed record SimpleCommand(IReadOnlyList<Assignment> Assignments, IReadOnlyList<CommandWord> Words)
    : Statement
{
    /// <summary>It was parsed as a reserved word, such as <c>typeset</c>, whose operands may be assignments.</summary>
    public bool IsDeclaration { get; init; }
}

internal sealed record Redirected(Statement Body, IReadOnlyList<Redirection> Redirections) : Statement;

internal sealed record Group(Block Body) : Statement;

internal sealed record Subshell(Block Body) : Statement;

/// <summary><c>{ ... } always { ... }</c>.</summary>
internal sealed record TryAlways(Block Body, Block Always) : Statement;

internal sealed record IfStatement(IReadOnlyList<IfClause> Clauses, Block? Else) : Statement;

internal sealed record IfClause(Block Condition, Block Body);

internal sealed record WhileLoop(Block Condition, Block Body, bool IsUntil) : Statement;

/// <param name="Words">Null for the positional parameters.</param>
internal sealed record ForLoop(IReadOnlyList<string> Names, IReadOnlyList<Word>? Words, Block Body) : Statement
{
    /// <summary>It is a <c>select</c>, which asks for one of its words in each round.</summary>
    public bool IsMenu { get; init; }

    public string Keyword => IsMenu ? "select" : "for";
}

internal sealed record ArithmeticLoop(Word Start, Word Condition, Word Step, Block Body) : Statement;

internal sealed record RepeatLoop(Word Count, Block Body) : Statement;

internal sealed record CaseStatement(Word Subject, IReadOnlyList<CaseArm> Arms) : Statement;

/// <param name="Terminator"><c>;;</c>, <c>;&amp;</c>, or <c>;|</c> or <c>;;&amp;</c> to go on testing.</param>
internal sealed record CaseArm(IReadOnlyList<Word> Patterns, Block Body, string Terminator);

/// <param name="Body">
/// As written: a <see cref="Group"/> for the usual braces, in a <see cref="Redirected"/> if it has redirections.
/// </param>
internal sealed record FunctionDefinition(IReadOnlyList<Word> Names, Statement Body) : Statement
{
    /// <summary>It was written with <c>function -T</c>.</summary>
    public bool IsTraced { get; init; }
}

internal sealed record AnonymousFunction(Statement Body, IReadOnlyList<Word> Arguments) : Statement
{
    /// <summary>It was written with <c>function -T</c>.</summary>
    public bool IsTraced { get; init; }
}

internal sealed record ArithmeticCommand(Word Expression) : Statement;

internal sealed record ConditionCommand(Condition Condition) : Statement;

/// <summary><c>time</c>, with -p if it is portable.</summary>
internal sealed record Timed(Statement Body, bool IsPortable) : Statement;

/// <summary>What <c>$(&lt;file)</c> runs: it copies its input to its output.</summary>
internal sealed record InputCopy : Statement;

/// <summary>A construct outside Typeset's language. It fails only if it is reached.</summary>
internal sealed record Refused(string Construct, string Source) : Statement;

/// <param name="Descriptor">The number in front, if any.</param>
/// <param name="Operator">As written, such as <c>&gt;&gt;</c>, <c>&amp;&gt;</c> or <c>&lt;&lt;-</c>.</param>
/// <param name="Target">The file, the descriptor, or a here-document's delimiter.</param>
internal sealed record Redirection(int? Descriptor, string Operator, Word Target)
{
    /// <summary>The descriptor that it redirects.</summary>
    public int Number => Descriptor ?? (Operator[0] == '<' ? 0 : 1);

    /// <summary>The name in <c>{name}&gt;file</c>, which gets the number of a new descriptor.</summary>
    public string? Variable { get; init; }

    /// <summary>A here-document's text, which comes only after the end of the line.</summary>
    public Word? Document { get; set; }
}
