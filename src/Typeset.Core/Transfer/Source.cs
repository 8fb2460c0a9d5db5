using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Transfer.Pairs;

namespace Typeset.Core.Transfer;

/// <summary>One text of an import, and how to read it.</summary>
/// <param name="Path">Null for text that came from no file.</param>
internal sealed record Source(string Text, string? Path)
{
    public TextFormat Format { get; init; }

    /// <summary>Bash serves for pairs, since <c>path=/srv</c> among them must not change <c>PATH</c>.</summary>
    public DialectName Dialect { get; init; } = DialectName.Bash;

    /// <summary>The names and values of a dictionary, which stand in place of a text.</summary>
    public IReadOnlyList<KeyValuePair<string, Operand>>? Entries { get; init; }

    /// <summary>It is a script that Typeset exported.</summary>
    public bool IsExport { get; init; }

    /// <summary>Neither the user nor the text has named the format.</summary>
    public bool IsGuessed { get; init; }

    /// <summary>It is read as shell code, but to run it could start a value's second word as a program.</summary>
    public bool MayBeDotEnv { get; init; }

    /// <summary>It is read as shell code, but a <c>$</c> in it may be meant as text.</summary>
    public bool WarnsOfDollars { get; init; }

    /// <summary>The line that no .env file can have, which is at fault if the text is no shell code either.</summary>
    public Pair? Misfit { get; init; }

    /// <summary>What to tell the user if it loads.</summary>
    public IReadOnlyList<Remark> Remarks { get; init; } = [];
}

internal sealed record Remark(int Line, string Text, bool IsWarning)
{
    public static Remark Warning(int line, string text) => new(line, text, IsWarning: true);

    public static Remark Skipped(int line, string name, string shell) =>
        new(line, $"skipped {name}, which {shell} sets itself", IsWarning: false);
}
