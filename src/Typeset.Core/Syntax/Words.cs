namespace Typeset.Core.Syntax;

/// <summary>What may stand after a command's name: a word or, for a declaration command, an assignment.</summary>
internal abstract record CommandWord(SourceText Written)
{
    /// <summary>The text as it was written.</summary>
    public string Source => Written.ToString();
}

/// <summary>A stretch of a script. It becomes a string only if it is printed.</summary>
internal readonly struct SourceText(string text, int start, int length)
{
    public static implicit operator SourceText(string text) => new(text, 0, text.Length);

    public override string ToString() => text.Substring(start, length);
}

internal sealed record Word(IReadOnlyList<WordPart> Parts, SourceText Written) : CommandWord(Written)
{
    public static readonly Word Empty = new([], "");

    /// <summary>The text, if it has no quotes and no expansions.</summary>
    public string? Literal => Parts is [LiteralPart part] ? part.Text : null;
}

/// <summary><c>name[subscript]+=value</c>, or with <see cref="Elements"/> in parentheses for the value.</summary>
internal sealed record Assignment(string Name, bool Append, Word Value, SourceText Written) : CommandWord(Written)
{
    public Subscript? Subscript { get; init; }

    public IReadOnlyList<ArrayElement>? Elements { get; init; }

    /// <summary>
    /// For a declaration's operand with a subscript: all that is left of the sign, which is expanded to give the name.
    /// </summary>
    public Word? Left { get; init; }
}

/// <summary>A word in an array assignment; with a key, <c>[key]=value</c>.</summary>
internal sealed record ArrayElement(Word Value, Word? Key = null, bool Append = false);

internal abstract record WordPart;

/// <summary>Text with no quotes of its own. Within double quotes, they quote it.</summary>
internal sealed record LiteralPart(string Text) : WordPart;

/// <summary>What single quotes, a backslash or <c>$'...'</c> stand for.</summary>
internal sealed record QuotedPart(string Text) : WordPart;

internal sealed record DoubleQuotedPart(IReadOnlyList<WordPart> Parts) : WordPart;

internal sealed record CommandPart(Block Body) : WordPart
{
    /// <summary>Null if the body is never to be read again.</summary>
    public Reading? Reading { get; init; }
}

/// <summary>The text that commands were read from, where it starts, and the aliases that were then active.</summary>
internal sealed record Reading(SourceText Text, int Line, AliasTable? Aliases);

/// <param name="Sign">That of <c>&lt;(...)</c>, <c>&gt;(...)</c> or <c>=(...)</c>.</param>
internal sealed record ProcessPart(char Sign, Block Body) : WordPart;

internal sealed record ArithmeticPart(Word Expression) : WordPart;

/// <summary>Something that the shells complain of only when it is expanded.</summary>
internal sealed record FaultyPart(ErrorKind Kind, string Message) : WordPart;
