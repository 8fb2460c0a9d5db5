using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

/// <summary>One shell's aliases. It never changes, so subshells and jobs share it.</summary>
internal sealed class AliasTable
{
    public static readonly AliasTable Empty = new([]);

    private readonly Dictionary<(string Name, bool IsSuffix), Alias> aliases;

    // A bit for each first character, which lets the parser pass most words without reading them.
    private readonly long initials;

    private AliasTable(Dictionary<(string, bool), Alias> aliases)
    {
        Limits.Aliases.Check(aliases.Count);
        this.aliases = aliases;
        foreach (Alias alias in aliases.Values)
        {
            initials |= alias is { IsSuffix: false, Name: [char first, ..] } ? 1L << first : ~0L;
            HasGlobal |= alias.Kind == AliasKind.Global;
        }
    }

    public bool HasGlobal { get; }

    public IEnumerable<Alias> All => aliases.Values.OrderBy(alias => alias.Name, Characters.Order);

    public bool MayStartWith(char first) => (initials & (1L << first)) != 0;

    public Alias? Find(string name, bool isSuffix = false) =>
        aliases.TryGetValue((name, isSuffix), out Alias? alias) ? alias : null;

    /// <summary>The alias that a command's first word stands for, by its name or else by its extension.</summary>
    public Alias? ForCommand(string word)
    {
        if (Find(word) is { IsDisabled: false } named)
        {
            return named;
        }

        int dot = word.LastIndexOf('.');
        return dot > 0 && Find(word.Substring(dot + 1), isSuffix: true) is { IsDisabled: false } suffix ? suffix : null;
    }

    public AliasTable With(params Alias[] added) => Changed(removed: [], added);

    public AliasTable Without(IEnumerable<Alias> removed) => Changed(removed, added: []);

    public AliasTable Changed(IEnumerable<Alias> removed, IEnumerable<Alias> added)
    {
        Dictionary<(string, bool), Alias> changed = new(aliases);
        foreach (Alias alias in removed)
        {
            changed.Remove((alias.Name, alias.IsSuffix));
        }

        foreach (Alias alias in added)
        {
            changed[(alias.Name, alias.IsSuffix)] = alias;
        }

        return new(changed);
    }
}
