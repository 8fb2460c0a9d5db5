using System.Globalization;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;

namespace Typeset.Provider;

/// <summary>A container of the drive: its subfolders, and which parameters it shows.</summary>
internal sealed class Folder
{
    private const string ByScope = "by-scope";
    private const string ByAttribute = "by-attribute";
    private const string ByOrigin = "by-origin";
    private const string GlobalScope = "global";

    // The words of ${(t)name}.
    private static readonly string[] AttributeWords =
    [
        "array", "association", "export", "float", "hide", "hideval", "integer", "left", "local", "lower", "nameref",
        "readonly", "right_blanks", "right_zeros", "scalar", "special", "tag", "tied", "unique", "upper",
    ];

    private static readonly string[] TopFolders = [ByAttribute, ByOrigin, ByScope];

    private readonly Session session;

    private Folder(Session session) => this.session = session;

    public IReadOnlyList<string> Subfolders { get; private init; } = [];

    /// <summary>The scope whose own parameters it shows; null for the visible ones.</summary>
    public Scope? Within { get; private init; }

    /// <summary>
    /// Whether a new parameter can be made in it, which a folder of one attribute or origin cannot promise to show.
    /// </summary>
    public bool TakesNewItems => HoldsParameters && Selects is null;

    /// <summary>The file whose parameters it shows, if any.</summary>
    public string? File { get; private init; }

    private bool HoldsParameters { get; init; } = true;

    private Func<Variable, bool>? Selects { get; init; }

    public static Folder? At(Session session, string path) => DrivePath.Split(path) switch
    {
        [] => new(session) { Subfolders = TopFolders },
        [ByScope] => new(session) { Subfolders = ScopeNames(session), HoldsParameters = false },
        [ByScope, var name] when ScopeNames(session).IndexOf(name) is >= 0 and var level =>
            new(session) { Within = session.Scopes[level] },
        [ByAttribute] => new(session) { Subfolders = AttributeWords, HoldsParameters = false },
        [ByAttribute, var word] when AttributeWords.Contains(word) =>
            new(session) { Selects = variable => variable.TypeWords.Contains(word) },
        [ByOrigin] => new(session)
        {
            Subfolders = OriginFolders.Of(session.OriginFiles()).ConvertAll(folder => folder.Name),
            HoldsParameters = false,
        },
        [ByOrigin, var name] => OfOrigin(session, name),
        _ => null,
    };

    /// <summary>A scope by the name of its folder, or by its number.</summary>
    public static Scope ScopeNamed(Session session, string name)
    {
        var names = ScopeNames(session);
        var place = name == "0" ? 0 : names.FindIndex(each => each.Equals(name, StringComparison.OrdinalIgnoreCase));
        return place >= 0
            ? session.Scopes[place]
            : throw new TypesetException(
                ErrorKind.InvalidArgument, $"no such scope: {name}; use one of {string.Join(", ", names)}");
    }

    public static bool IsScopePath(string path) =>
        DrivePath.Split(path) is [ByScope, var name] && name.All(char.IsDigit);

    public static string PathOf(string name, Scope? within) =>
        within is null ? name : DrivePath.Join(DrivePath.Join(ByScope, ScopeName(within.Order)), name);

    public List<Variable> List(Func<string, bool> nameFilter) =>
        HoldsParameters ? session.List(nameFilter, Within).FindAll(Shows) : [];

    public Variable? Find(string name) =>
        HoldsParameters && session.Find(name, Within) is { } variable && Shows(variable) ? variable : null;

    private static Folder? OfOrigin(Session session, string written)
    {
        var (name, kind, file) = OriginFolders.Of(session.OriginFiles())
            .Find(folder => folder.Name == written || folder.Name == WildcardPattern.Unescape(written));
        return name is null ? null : new(session)
        {
            File = file?.Replace('/', Path.DirectorySeparatorChar),
            Selects = variable => (variable.Origin.Kind, variable.Origin.Path) == (kind, file),
        };
    }

    private static List<string> ScopeNames(Session session) =>
        [.. session.Scopes.Select((_, place) => ScopeName(place))];

    private static string ScopeName(int place) =>
        place == 0 ? GlobalScope : place.ToString(CultureInfo.InvariantCulture);

    private bool Shows(Variable variable) => Selects?.Invoke(variable) ?? true;
}
