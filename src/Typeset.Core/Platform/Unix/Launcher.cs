using Typeset.Core.Platform.Channels;
using Typeset.Core.Text;

namespace Typeset.Core.Platform.Unix;

/// <summary>
/// Does what must happen between fork and exec and that <c>posix_spawn</c> cannot, by way of the system's
/// <c>/bin/sh</c>. Only fixed text is run, and all of the program's words reach it as arguments.
/// </summary>
internal static class Launcher
{
    private const string Sh = "/bin/sh";
    private const string Env = "/usr/bin/env";

    // sh would change these, or act on them. It also drops the names that it could not have itself.
    private static readonly string[] Disturbed =
        [
            "PWD", "OLDPWD", "SHLVL", "_", "IFS", "OPTIND", "PPID", "LINENO", "PS1", "PS2", "PS4", "ENV", "BASH_ENV",
            "SHELLOPTS", "BASHOPTS",
        ];

    public static bool IsInstalled => File.Exists(Sh) && File.Exists(Env);

    /// <summary>A request that takes on the folder and the umask, and then becomes the program.</summary>
    /// <param name="before">Commands to run first.</param>
    public static ProgramRequest Preparing(ProgramRequest request, string before = "")
    {
        if (request.IsRenamed || request.Path.Contains('='))
        {
            throw FileErrors.Because(
                "here a program starts through sh and env, so it cannot be renamed or have = in its path");
        }

        ILookup<bool, KeyValuePair<string, string>> hidden =
            request.Environment.ToLookup(variable => IsHiddenFromSh(variable.Key));
        string umask = request.Umask is { } mask ? $"umask 0{Convert.ToString(mask, 8)}; " : "";
        string[] arguments =
        [
            "-c", $"{before}{umask}cd -P -- \"$0\" && exec {Env} \"$@\"", request.Folder,
            .. Disturbed.SelectMany(name => new[] { "-u", name }),
            "--",
            .. hidden[true].Select(variable => $"{variable.Key}={variable.Value}"),
            request.Path,
            .. request.Arguments,
        ];
        return request with { Path = Sh, Name = null, Arguments = arguments, Environment = [.. hidden[false]] };
    }

    /// <summary>
    /// A request for a keeper that stays the program's parent, and reports its id and its status on a pipe.
    /// </summary>
    /// <param name="quiet">Takes what the keeper says of a program that was killed.</param>
    public static ProgramRequest Keeping(ProgramRequest request, OpenFile reports, OpenFile quiet)
    {
        // sh can name only descriptors of one digit.
        List<OpenFile?> files = [.. request.Descriptors, .. new OpenFile?[Math.Max(0, 10 - request.Descriptors.Count)]];
        if (Enumerable.Range(3, 7).Where(number => files[number] is null).ToList() is not [.., int errors, int report])
        {
            throw FileErrors.Because(
                "where PowerShell reaps every child, a program must leave two of the descriptors 3 to 9 free");
        }

        (files[report], files[errors], files[2]) = (reports, files[2] ?? quiet, quiet);
        ProgramRequest inner = Preparing(request, $"echo $$ >&{report}; exec 2>&{errors} {errors}>&- {report}>&-; ");
        string script = $"trap : HUP INT QUIT TERM; \"$0\" \"$@\"; echo $? >&{report}";
        return inner with { Arguments = ["-c", script, inner.Path, .. inner.Arguments], Descriptors = files };
    }

    private static bool IsHiddenFromSh(string name) =>
        Disturbed.Contains(name) || !Names.IsIdentifier(name) || !Characters.IsAscii(name);
}
