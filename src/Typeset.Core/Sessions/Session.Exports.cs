using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;
using Typeset.Core.Transfer;
using Typeset.Core.Transfer.Detection;
using Typeset.Core.Transfer.Writing;

namespace Typeset.Core.Sessions;

// State on its way out. Where the variables are null, it is all that the shell does not own.
internal sealed partial class Session
{
    public string Export(IReadOnlyList<Variable>? variables, DialectName dialect, Action<string> warn) =>
        Export(variables, warn, (chosen, keep) => ScriptWriter.For(dialect, Zsh.Catalog, keep).Write(chosen));

    public string Export(IReadOnlyList<Variable>? variables, TextFormat format, Action<string> warn) =>
        Export(variables, warn, (chosen, keep) => PairWriter.For(format, keep).Write(chosen));

    /// <summary>The environment's variables that no parameter stands for, such as <c>API-KEY</c>.</summary>
    public List<Variable> Outsiders(Func<string, bool> nameFilter)
    {
        using Visit visit = new(process);
        return [.. UserOutsiders().Where(each => nameFilter(each.Name)).Select(each => new Variable(Visible, each))];
    }

    /// <summary>What that shell's <c>typeset -p</c> prints, which for a few specials is nothing.</summary>
    public string Print(Variable variable, DialectName dialect, Action<string> warn, Caller? caller = null)
    {
        using Visit visit = new(process, caller);
        Shell shell = process.ShellOf(dialect);
        return shell.Dialect.Print(shell, variable.Whole, warn) ?? "";
    }

    /// <summary>Replaces the file in one step. A new one is private to its owner.</summary>
    public void Save(string path, string text) => AtPath(path, () => Save(path, Utf8Text.Encode(text)));

    /// <summary>Changes or adds the variables in a .env or literal file, and leaves every other byte.</summary>
    public void Update(string path, IReadOnlyList<Variable> variables, TextFormat format, Action<string> warn) =>
        AtPath(path, () =>
        {
            byte[]? bytes = platform.Files.Stat(path) is null ? null : ReadHostFile(path, SilentHost.Instance);
            string? old = bytes is null ? null : TextFile.DecodeExactly(bytes);
            format = FormatDetector.ForUpdate(old?.TrimStart('\uFEFF') ?? "", path, format);
            string text = Export(variables, warn, (chosen, keep) => PairWriter.For(format, keep).Write(chosen, old));
            if (TextFile.FirstInvalid(old ?? "") >= 0 && !variables.All(variable => Characters.IsAscii(variable.Text)))
            {
                throw new TypesetException(
                    ErrorKind.InvalidEncoding, "the file is not in UTF-8 or UTF-16, so only ASCII can be added to it");
            }

            if (text != old)
            {
                Save(path, TextFile.EncodeLike(bytes ?? [], text));
            }
        });

    private static void AtPath(string path, Action action)
    {
        try
        {
            action();
        }
        catch (TypesetException error)
        {
            throw AtPath(error, path);
        }
    }

    private void Save(string path, byte[] content)
    {
        Limits.FileSize.Check(content.Length);
        platform.Files.ReplacePrivately(path, content);
    }

    // Not the user's are what every shell sets, bash's exported functions, and what Windows gives each login.
    private IEnumerable<Parameter> UserOutsiders() => Store.Outsiders().Where(variable =>
        !OwnedNames.IsUniversal(variable.Name) && variable.Name is not (['=', ..] or [.., '%', '%'])
        && variable.Name.IndexOf("ProgramFiles(", StringComparison.OrdinalIgnoreCase) < 0
        && !(variable.Name == "USERNAME" && variable.Text == platform.Machine.UserName));

    // Where zsh keeps a name such as histchars for itself, the user's value is the one in the environment.
    private List<Parameter> UserVariables()
    {
        List<Parameter> outsiders = [.. UserOutsiders()];
        return [.. UserState.Of(process).Where(own => !outsiders.Exists(other => Outdates(other, own))), .. outsiders];

        static bool Outdates(Parameter variable, Parameter own) =>
            own.Slot.IsBuiltIn && own.Name == variable.Name && own.Has(Attributes.Export) && own.Text != variable.Text;
    }

    private string Export(
        IReadOnlyList<Variable>? variables,
        Action<string> warn,
        Func<IEnumerable<Parameter>, Action<string>, string> write)
    {
        // The host may change the store when it is warned, so that waits until the text is whole.
        List<string> warnings = [];
        string text;
        using (new Visit(process))
        {
            text = write(variables?.Select(variable => variable.Whole) ?? UserVariables(), warnings.Add);
        }

        warnings.ForEach(warn);
        return text;
    }
}
