using System.Globalization;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Redirecting;

/// <summary>The compiled redirections of one command.</summary>
internal sealed class Redirections(Shell shell, IReadOnlyList<Redirection> list)
{
    private readonly ShellProcess process = shell.Process;
    private readonly CompiledWord[] targets =
        [.. list.Select(each => new CompiledWord(shell.Expander, each.Document ?? each.Target, isQuoted: each.Document is not null))];

    /// <summary>Runs an action with the redirections in force, unless one of them fails.</summary>
    /// <param name="areKept">They stay in force afterwards, as those of <c>exec</c> do.</param>
    public bool Around(Action action, bool areKept = false)
    {
        Descriptors before = process.Descriptors;
        List<Channel> opened = [];
        try
        {
            bool succeeded = TryApply(opened);
            if (succeeded)
            {
                action();
            }

            areKept &= succeeded;
            return succeeded;
        }
        catch (TypesetException error) when (!error.IsReported && !error.EndsEverything && shell.Locate(error))
        {
            // The message belongs on the descriptor as it is redirected.
            shell.Report(error);
            throw;
        }
        finally
        {
            process.State.Descriptors = areKept ? process.Descriptors : before;
            opened.ForEach(areKept ? process.HostCall.KeptChannels.Add : channel => channel.Dispose());
        }
    }

    private static int? DescriptorIn(string text) =>
        text.Length <= 2 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private bool TryApply(List<Channel> opened)
    {
        try
        {
            HashSet<int> written = [];
            for (int i = 0; i < list.Count; i++)
            {
                Apply(list[i], targets[i], opened, written);
            }

            return true;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError && shell.Locate(error))
        {
            shell.Report(error);
            return false;
        }
    }

    private void Apply(Redirection redirection, CompiledWord target, List<Channel> opened, HashSet<int> written)
    {
        string op = redirection.Operator;
        int descriptor = redirection.Descriptor ?? (op[0] == '<' ? 0 : 1);
        if (op.StartsWith("<<", StringComparison.Ordinal))
        {
            Set(descriptor, new TextInput(op == "<<<" ? target.TextWithHome() + "\n" : target.Text()));
            return;
        }

        if (CompiledWord.Fields([target]) is not [string name])
        {
            throw new TypesetException(ErrorKind.FileError, $"{redirection.Target.Source}: ambiguous redirect");
        }

        bool duplicates = op is ">&" or "<&" && (name == "-" || DescriptorIn(name) is not null);
        Channel? channel = duplicates ? Duplicate(name) : Open(name, op, opened);

        // Under MULTIOS a second redirection of a descriptor adds to the first.
        bool isRepeated = channel is Output && !written.Add(descriptor);
        bool adds = isRepeated && shell.Options[Option.Multios] && process.Descriptors[descriptor] is Output;
        Set(descriptor, adds ? new TeeOutput(process.Descriptors.OutputAt(descriptor), (Output)channel!) : channel);
        if (!duplicates && op.Contains('&') && channel is Output)
        {
            Set(2, channel);
        }
    }

    private void Set(int descriptor, Channel? channel) => process.State.Descriptors = process.Descriptors.With(descriptor, channel);

    // "-" closes the descriptor.
    private Channel? Duplicate(string source) => DescriptorIn(source) is { } descriptor ? Existing(descriptor) : null;

    private Channel? Existing(int descriptor) =>
        process.Descriptors[descriptor] ?? (descriptor == 0 ? null : throw Descriptors.Bad(descriptor));

    private Channel? Open(string name, string op, List<Channel> opened)
    {
        const string ByNumber = "/dev/fd/";
        int? descriptor = name switch
        {
            "/dev/stdin" => 0,
            "/dev/stdout" => 1,
            "/dev/stderr" => 2,
            _ => name.StartsWith(ByNumber, StringComparison.Ordinal) ? DescriptorIn(name.Substring(ByNumber.Length)) : null,
        };
        if (descriptor is not null)
        {
            return Existing(descriptor.Value);
        }

        try
        {
            Channel file = OpenFile(name, op);
            opened.Add(file);
            return file;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            throw new TypesetException(ErrorKind.FileError, shell.Wording.WithSubject(error.Message, name)) { Target = name };
        }
    }

    private Channel OpenFile(string name, string op)
    {
        if (name == "")
        {
            throw new TypesetException(ErrorKind.FileError, FileErrors.Missing);
        }

        string path = process.Resolve(name);
        return op[0] == '<' ? process.Platform.Files.OpenRead(path) : process.Platform.Files.OpenWrite(path, ModeOf(op, path));
    }

    // NO_CLOBBER protects only regular files.
    private WriteMode ModeOf(string op, string path) => op switch
    {
        _ when op.Contains(">>") => WriteMode.Append,
        [.., '|' or '!'] => WriteMode.Truncate,
        _ when shell.Options[Option.Clobber] || process.Platform.Files.Stat(path) is { Kind: not FileKind.Regular } => WriteMode.Truncate,
        _ => WriteMode.CreateNew,
    };

    private sealed class TeeOutput(Output first, Output second) : Output
    {
        public override void Write(string text)
        {
            Limits.EnsureStack();
            first.Write(text);
            second.Write(text);
        }
    }
}
