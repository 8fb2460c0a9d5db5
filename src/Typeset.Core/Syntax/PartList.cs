namespace Typeset.Core.Syntax;

/// <summary>Collects a word's parts. The source between them becomes literal parts.</summary>
internal sealed class PartList(string source, int literalStart)
{
    private readonly List<WordPart> parts = [];

    /// <summary>Puts a part, or nothing, in place of a stretch of the source.</summary>
    public void Add(int start, WordPart? part, int end)
    {
        if (end == start)
        {
            return;
        }

        Finish(start);
        literalStart = end;
        if (part is not null)
        {
            parts.Add(part);
        }
    }

    public List<WordPart> Finish(int end)
    {
        if (end > literalStart)
        {
            parts.Add(new LiteralPart(source.Substring(literalStart, end - literalStart)));
        }

        return parts;
    }
}
