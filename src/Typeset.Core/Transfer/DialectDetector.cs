using System.Text.RegularExpressions;
using Typeset.Core.Options;

namespace Typeset.Core.Transfer;

/// <summary>
/// Tells which shell a text was written for: by its header, its shebang, its file's name or its content, in that order.
/// </summary>
internal static class DialectDetector
{
    // Every repetition is bounded, or stops where the next attempt would start, so that a search stays linear.
    private const string Command = @"(?:^|[;&|{][ \t]?)[ \t]{0,40}";

    private const string ZshSigns = Command
        + @"(?:(?:setopt|unsetopt|autoload|zmodload|zstyle|bindkey|emulate|integer|float|print)[ \t]+[^=\s]"
        + @"|(?:typeset|export|local) -\w{0,9}(?:[TUELRZhH]|[iF]\d)|typeset (?:-\w+ ){0,4}\w+=\( "
        + @"|typeset ZSH_VERSION=|f?path\+?=\()"
        + @"|\$\{[(+=~^]|\$\+\w|\$\#[A-Za-z_]|" + Skeleton.ZshQuotation;

    private const string BashSigns = Command + @"(?:declare -|shopt |mapfile |readarray |(?:local|typeset) -\w{0,9}n)"
        + @"|=\(\[0\]=|\$\{!\w|\$\{?BASH_(?:SOURCE|REMATCH)";

    private const string YashSigns = @"^typeset (?:YASH_VERSION=|-\w{0,9}X|--[a-z])";

    // yash lists an array as an assignment and a declaration, and is alone in listing names that are not identifiers.
    private const string YashListing = @"^(?>(\w+))=\(.*\)\n(?:typeset|export|readonly)(?: -[xr]{1,2}){0,2} \1$"
        + @"|^(?:export|typeset -x) (?>\w*)[-.'][^\s=]*=";

    private const string BeyondPlainAssignments =
        @"^(?>[ \t]*)(?!$|(?:export[ \t]|\w+=))|=\(|\$(?>\{?\w*)\[|\$\{(?>\w+):[A-Za-z]";

    /// <summary>The dialect of a script, or null if nothing tells.</summary>
    public static DialectName? OfScript(string text, string? path) =>
        Declared(text, path) ?? FromSigns(new Skeleton(text).Text) ?? (IsPosix(text, path) ? DialectName.Bash : null);

    /// <summary>
    /// The same for text to import, where plain assignments are read as sh would: <c>path=/srv</c> must not change
    /// <c>PATH</c>.
    /// </summary>
    public static DialectName? OfData(string text, string? path)
    {
        if (Declared(text, path) is { } declared)
        {
            return declared;
        }

        string skeleton = new Skeleton(text).Text;
        if (FromSigns(skeleton) is { } marked)
        {
            return marked;
        }

        if (!IsEnvFile(path) && skeleton.IndexOf('$') < 0 && Count(YashListing, skeleton) > 0)
        {
            return DialectName.Yash;
        }

        return IsPosix(text, path) || !Regex.IsMatch(skeleton, BeyondPlainAssignments, RegexOptions.Multiline)
            ? DialectName.Bash
            : null;
    }

    /// <summary><c>.env</c>, <c>app.env</c>, <c>.env.local</c> and the like.</summary>
    public static bool IsEnvFile(string? path) =>
        FileName(path) is var name && (name.StartsWith(".env.", StringComparison.Ordinal) || Extension(name) == "env");

    /// <summary>Those, and <c>env.example</c>, <c>.env-test</c>, <c>.flaskenv</c> and the like.</summary>
    public static bool IsNamedLikeEnvFile(string? path) =>
        Regex.IsMatch(FileName(path), @"(?:^|[._-])(?:dot|flask)?env(?:$|[._-])");

    /// <summary>Whether its header, its shebang or its name says that it is for a shell.</summary>
    public static bool IsShellFile(string text, string? path) =>
        Declared(text, path) is not null || IsForAnyShell(text, path);

    /// <summary>The dialect that its header, its shebang or its name gives.</summary>
    public static DialectName? Declared(string text, string? path) =>
        FileHeader.Read(text) ?? FileHeader.DialectNamed(Interpreter(text)) ?? FromName(path);

    private static DialectName? FromName(string? path) => Extension(FileName(path)) switch
    {
        "zsh" or "zshenv" or "zshrc" or "zprofile" or "zlogin" or "zlogout" => DialectName.Zsh,
        "bash" or "bashrc" or "bash_profile" or "bash_login" or "bash_logout" or "bash_aliases" or "envrc" =>
            DialectName.Bash,
        "yash" or "yashrc" or "yash_profile" => DialectName.Yash,
        _ => null,
    };

    // Files for any shell carry these marks, so the content speaks first.
    private static bool IsPosix(string text, string? path) => IsForAnyShell(text, path) || IsEnvFile(path);

    private static bool IsForAnyShell(string text, string? path) =>
        Interpreter(text) is "sh" or "dash" or "ash" or "ksh" || Extension(FileName(path)) is "sh" or "profile";

    private static DialectName? FromSigns(string skeleton)
    {
        (int zsh, int bash) = (Count(ZshSigns, skeleton), Count(BashSigns, skeleton));
        if (zsh != bash)
        {
            return zsh > bash ? DialectName.Zsh : DialectName.Bash;
        }

        return Count(YashSigns, skeleton) > 0 ? DialectName.Yash : null;
    }

    private static int Count(string signs, string skeleton) =>
        Regex.Matches(skeleton, signs, RegexOptions.Multiline).Count;

    private static string Interpreter(string text)
    {
        if (text is not ['#', '!', ..])
        {
            return "";
        }

        using StringReader reader = new(text);
        string program = reader.ReadLine()!.Substring(2).Split(' ', '\t')
            .Where(word => word is not ("" or ['-', ..]) && word.IndexOf('=') < 0)
            .Select(FileName).FirstOrDefault(name => name != "env") ?? "";
        return program == "yash3" ? "yash-rs" : program.TrimEnd("0123456789.-".ToCharArray());
    }

    private static string FileName(string? path) =>
        path?.Substring(path.LastIndexOfAny(['/', '\\']) + 1).ToLowerInvariant() ?? "";

    private static string Extension(string name) => name.Substring(name.LastIndexOf('.') + 1);
}
