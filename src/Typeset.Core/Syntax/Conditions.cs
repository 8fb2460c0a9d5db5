namespace Typeset.Core.Syntax;

/// <summary>What is inside <c>[[ ]]</c>.</summary>
internal abstract record Condition;

internal sealed record Junction(bool IsAnd, IReadOnlyList<Condition> Terms) : Condition;

internal sealed record Negation(Condition Term) : Condition;

internal sealed record Parenthesized(Condition Term) : Condition;

/// <param name="Operator">Such as <c>-f</c>; empty for a word alone.</param>
internal sealed record UnaryTest(string Operator, Word Operand) : Condition;

/// <summary>
/// A test that only one of zsh's modules knows, such as <c>-prefix</c>. It fails only if it is reached.
/// </summary>
internal sealed record ModuleTest(string Name, IReadOnlyList<Word> Words) : Condition;

internal sealed record BinaryTest(Word Left, string Operator, Word Right) : Condition;
