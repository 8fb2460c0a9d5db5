using Typeset.Core.Platform;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>zsh's modifiers that take a path apart as text.</summary>
internal static class PathModifiers
{
    /// <summary>
    /// <c>:h</c> without a count; otherwise that many leading components, of which a leading slash is one.
    /// </summary>
    public static string Head(string text, int count)
    {
        text = Paths.ForShell(text);
        if (count > 0)
        {
            return Leading(text, count);
        }

        var slash = text.TrimEnd('/').LastIndexOf('/');
        if (slash < 0)
        {
            return Paths.IsAbsolute(text) ? text.TrimEnd('/') + "/" : ".";
        }

        // Exactly two leading slashes may name a network root, so they stay.
        var head = text.Substring(0, slash).TrimEnd('/');
        var isDrive = head is [_, ':'] && Paths.IsAbsolute(text);
        return isDrive ? head + "/" : head.Length > 0 ? head : slash == 1 ? "//" : "/";
    }

    /// <summary><c>:t</c>, or that many trailing components.</summary>
    public static string Tail(string text, int count)
    {
        text = Paths.ForShell(text).TrimEnd('/');
        for (var offset = text.Length - 1; offset >= 0; offset--)
        {
            if (text[offset] == '/' && text[offset + 1] != '/' && --count <= 0)
            {
                return text.Substring(offset + 1);
            }
        }

        return text;
    }

    /// <summary><c>:r</c>.</summary>
    public static string Root(string text) => ExtensionDot(text) is >= 0 and var dot ? text.Substring(0, dot) : text;

    /// <summary><c>:e</c>.</summary>
    public static string Extension(string text) =>
        ExtensionDot(text) is >= 0 and var dot ? text.Substring(dot + 1) : "";

    private static int ExtensionDot(string text) =>
        text.LastIndexOf('.') is var dot && dot > Paths.ForShell(text).LastIndexOf('/') ? dot : -1;

    private static string Leading(string text, int count)
    {
        var length = text.TrimEnd('/').Length;
        for (var offset = 0; offset < length; offset++)
        {
            if (text[offset] == '/' && (offset == 0 || text[offset - 1] != '/') && --count == 0)
            {
                return text.Substring(0, Math.Max(offset, 1));
            }
        }

        return length == 0 ? Head(text, 0) : text;
    }
}
