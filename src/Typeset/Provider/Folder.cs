using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Hosting;

namespace Typeset.Provider;

/// <summary>A container of the drive: its subfolders, and the place whose items it shows.</summary>
internal sealed class Folder
{
    /// <summary>A recursive listing passes it by, or a removal would take entries out of every list.</summary>
    public const string ByElement = "by-element";

    private const string ByScope = "by-scope";
    private const string ByAttribute = "by-attribute";
    private const string ByOrigin = "by-origin";

    private static readonly string[] TopFolders = [ByAttribute, ByElement, ByOrigin, ByScope];

    public IEnumerable<string> Subfolders => ListFolders?.Invoke() ?? [];

    /// <summary>Null if it has only folders.</summary>
    public IPlace? Place { get; private init; }

    /// <summary>What all of its parameters have, in by-attribute.</summary>
    public AttributeFolder? Attribute { get; private init; }

    /// <summary>Whether it shows whatever is written to it, as the folder of an origin does not.</summary>
    public bool TakesAnyItem => Place is not null && (Selects is null || Attribute is not null);

    /// <summary>The file whose parameters it shows, if any.</summary>
    public string? File { get; private init; }

    public string? Owner => (Place as ScopePlace)?.Scope?.Owner;

    private Func<IEnumerable<string>>? ListFolders { get; init; }

    private Func<Variable, bool>? Selects { get; init; }

    public static Folder? At(RunspaceStore store, SessionState state, string path)
    {
        var (parts, visible) = (DrivePath.Split(path), store.Session.Visible);
        return (parts.Length == 0 ? "" : Array.Find(TopFolders, top => Is(parts[0], top)), parts) switch
        {
            ("", _) => new() { Place = visible, ListFolders = () => TopFolders },
            (ByScope, [_]) => new() { ListFolders = () => new ScopeNames(store, state).Folders },
            (ByScope, [_, var name, ..]) when new ScopeNames(store, state).Find(name) is { } scope =>
                Within(store.Session.PlaceOf(scope), [.. parts.Skip(2)]),
            (ByElement, _) => Within(visible, parts),
            (ByAttribute, [_]) => new() { ListFolders = () => AttributeFolder.Listed },
            (ByAttribute, [_, var word]) when AttributeFolder.Named(word) is { } attribute =>
                new() { Place = visible, Attribute = attribute, Selects = attribute.Shows },
            (ByOrigin, [_]) =>
                new() { ListFolders = () => OriginFolders.Of(visible.OriginFiles()).Select(folder => folder.Name) },
            (ByOrigin, [_, var name]) => OfOrigin(visible, name),
            _ => null,
        };
    }

    public static bool IsScopePath(string path) =>
        DrivePath.Split(path) is [ByScope, var name] && name.All(char.IsDigit);

    public static string PathOf(Variable variable) => DrivePath.Join(PathOf(variable.Place), variable.Name);

    public static string PathOf(Element element) =>
        new[] { PathOf(element.Place.Owner), ByElement, element.Place.ListName, ElementNames.Marked(element) }
            .Aggregate(DrivePath.Join);

    /// <summary>An item's name in a path.</summary>
    public static string NameOf(IItem item) => item is Element ? ElementNames.Encode(item.Name) : item.Name;

    public IEnumerable<IItem> List(Func<string, bool> nameFilter) =>
        Place?.List(Place is ElementPlace ? key => nameFilter(ElementNames.Encode(key)) : nameFilter)
            .Where(Shows) ?? [];

    public IItem? Find(string name) => Place?.Find(name) is { } item && Shows(item) ? item : null;

    private static bool Is(string written, string name) => name.Equals(written, StringComparison.OrdinalIgnoreCase);

    private static string PathOf(ParameterPlace place) =>
        place.Scope is null ? "" : DrivePath.Join(ByScope, ScopeNames.FolderOf(place.Scope));

    // A scope has a by-element too, for the lists that a local hides, but does not list it.
    private static Folder? Within(ParameterPlace place, string[] parts) => parts switch
    {
        [] => new() { Place = place },
        [var top] when Is(top, ByElement) =>
            new() { ListFolders = () => place.List().Where(each => each.Kind >= ParameterKind.Array).Select(NameOf) },
        [var top, var name] when Is(top, ByElement) && place.ElementsOf(name) is { IsList: true } elements =>
            new() { Place = elements },
        _ => null,
    };

    // An origin is shown as BuiltIn, and its folder is built-in.
    private static Folder? OfOrigin(VisiblePlace visible, string written)
    {
        var folders = OriginFolders.Of(visible.OriginFiles());
        var literal = WildcardPattern.Unescape(written);
        var (name, kind, file) = folders.OrderBy(folder => folder.Name != written && folder.Name != literal)
            .FirstOrDefault(folder => Is(literal, folder.Name) || folder.Name == written
                || (folder.File is null && Is(written, folder.Kind.ToString())));
        return name is null ? null : new()
        {
            Place = visible,
            File = file?.Replace('/', Path.DirectorySeparatorChar),
            Selects = variable => (variable.Origin.Kind, variable.Origin.Path) == (kind, file),
        };
    }

    private bool Shows(IItem item) => Selects?.Invoke((Variable)item) ?? true;
}
