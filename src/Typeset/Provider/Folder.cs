using System.Globalization;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;

namespace Typeset.Provider;

/// <summary>A container of the drive: its subfolders, and which parameters it shows.</summary>
internal sealed class Folder
{
    private const string ByScope = "by-scope";
    private const string ByAttribute = "by-attribute";
    private const string GlobalScope = "global";

    // The words of ${(t)name}.
    private static readonly string[] AttributeWords =
    [
        "array", "association", "export", "float", "hide", "hideval", "integer", "left", "local", "lower", "nameref",
        "readonly", "right_blanks", "right_zeros", "scalar", "special", "tag", "tied", "unique", "upper",
    ];

    private static readonly string[] TopFolders = [ByAttribute, ByScope];

    private readonly Session session;

    private Folder(Session session) => this.session = session;

    public IReadOnlyList<string> Subfolders { get; private init; } = [];

    /// <summary>The scope whose own parameters it shows; null for the visible ones.</summary>
    public Scope? Within { get; private init; }

    /// <summary>
    /// Whether a new parameter can be made in it, which a folder of one attribute cannot promise to show.
    /// </summary>
    public bool TakesNewItems => HoldsParameters && Attribute is null;

    private bool HoldsParameters { get; init; } = true;

    private string? Attribute { get; init; }

    public static Folder? At(Session session, string path) => DrivePath.Split(path) switch
    {
        [] => new(session) { Subfolders = TopFolders },
        [ByScope] => new(session) { Subfolders = ScopeNames(session), HoldsParameters = false },
        [ByScope, var name] when ScopeNames(session).IndexOf(name) is >= 0 and var level =>
            new(session) { Within = session.Scopes[level] },
        [ByAttribute] => new(session) { Subfolders = AttributeWords, HoldsParameters = false },
        [ByAttribute, var word] when AttributeWords.Contains(word) => new(session) { Attribute = word },
        _ => null,
    };

    public static bool IsScopePath(string path) =>
        DrivePath.Split(path) is [ByScope, var name] && name.All(char.IsDigit);

    public static string PathOf(string name, Scope? within) =>
        within is null ? name : DrivePath.Join(DrivePath.Join(ByScope, ScopeName(within.Order)), name);

    public List<Variable> List(Func<string, bool> nameFilter) =>
        HoldsParameters ? session.List(nameFilter, Within).FindAll(Shows) : [];

    public Variable? Find(string name) =>
        HoldsParameters && session.Find(name, Within) is { } variable && Shows(variable) ? variable : null;

    private static List<string> ScopeNames(Session session) =>
        [.. session.Scopes.Select((_, place) => ScopeName(place))];

    private static string ScopeName(int place) =>
        place == 0 ? GlobalScope : place.ToString(CultureInfo.InvariantCulture);

    private bool Shows(Variable variable) => Attribute is null || variable.TypeWords.Contains(Attribute);
}
