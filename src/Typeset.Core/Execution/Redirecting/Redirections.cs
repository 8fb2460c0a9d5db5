using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Redirecting;

/// <summary>The compiled redirections of one command.</summary>
/// <param name="isLast">The process ends with this command, so nothing is kept to be put back.</param>
internal sealed class Redirections(Shell shell, Redirected syntax, bool isLast)
{
    private readonly ShellProcess process = shell.Process;
    private readonly CompiledWord[] targets =
    [
        .. syntax.Redirections.Select(each =>
            new CompiledWord(shell.Expander, each.Document ?? each.Target, isQuoted: each.Document is not null)),
    ];

    public IReadOnlyList<Redirection> List => syntax.Redirections;

    public bool GivesInput => syntax.ReadsPipe || List.Any(each => each is { Number: 0, Variable: null });

    private bool GuardsDescriptors => shell.Rules.NoClobberGuardsDescriptors && !shell.Options[Option.Clobber];

    /// <summary>Runs an action with the redirections in force, unless one of them fails.</summary>
    /// <param name="areKept">They stay in force afterwards, as those of <c>exec</c> do.</param>
    /// <param name="runsProgram">Asked only where a process substitution needs to know.</param>
    public bool Around(Action action, bool areKept = false, Func<bool>? runsProgram = null)
    {
        Attachments attachments = process.Thread.Attachments;
        int mark = attachments.Count;
        DescriptorChanges changes = new(process, syntax, shell.Options[Option.Multios]);
        bool succeeded;
        try
        {
            succeeded = TryApply(changes);
            if (attachments.Count > mark && runsProgram?.Invoke() == true)
            {
                attachments.LeaveSubstitutionsSince(mark);
            }

            if (succeeded)
            {
                changes.KeepIf(areKept || isLast);
                action();
            }
        }
        catch (TypesetException error) when (!error.IsReported && !error.EndsEverything && shell.Locate(error))
        {
            // The message belongs on the descriptor as it is redirected.
            shell.Report(error);
            throw;
        }
        finally
        {
            changes.Undo();
        }

        attachments.EndSince(mark);
        return succeeded;
    }

    private static TypesetException Ambiguous(string source) => FileErrors.Because($"{source}: ambiguous redirect");

    private bool TryApply(DescriptorChanges changes)
    {
        try
        {
            for (int i = 0; i < targets.Length; i++)
            {
                Apply(List[i], targets[i], changes);
            }

            return true;
        }
        catch (TypesetException error) when (error.Kind is ErrorKind.FileError && shell.Locate(error))
        {
            shell.Report(error);
            return false;
        }
    }

    private void Apply(Redirection redirection, CompiledWord target, DescriptorChanges changes)
    {
        string op = redirection.Operator;
        if (op is ['<', '<', ..])
        {
            string text = op == "<<<" ? target.TextWithHome() + "\n" : target.Text();
            Connect(redirection, new Document(text, shell.Rules.GivesProgramsSeekableDocuments), changes);
            return;
        }

        List<string> names = CompiledWord.Fields([target]);
        if (names.Count == 0 || (names.Count > 1 && !shell.Options[Option.Multios]))
        {
            throw Ambiguous(redirection.Target.Source);
        }

        foreach (string name in names)
        {
            if (op is ">&" or "<&" && TryDuplicate(redirection, name, changes))
            {
                continue;
            }

            Channel file = op == "<&" ? throw Ambiguous(name) : Open(name, op);
            Connect(redirection, file, changes, withErrors: op.Contains('&'));
        }
    }

    // "-" closes the descriptor, and "3-" moves descriptor 3 to it.
    private bool TryDuplicate(Redirection redirection, string word, DescriptorChanges changes)
    {
        if (word == "-")
        {
            Close(redirection, changes);
            return true;
        }

        bool moves = word is [.., '-'];
        if (Descriptors.NumberIn(moves ? word.Substring(0, word.Length - 1) : word) is not { } source)
        {
            return false;
        }

        if (source == redirection.Number && redirection.Variable is null)
        {
            return true;
        }

        Connect(redirection, process.Descriptors.Require(source).Hold(), changes);
        if (moves)
        {
            changes.Close(source);
        }

        return true;
    }

    private void Close(Redirection redirection, DescriptorChanges changes)
    {
        if (redirection.Variable is not { } name)
        {
            changes.Close(redirection.Number);
        }
        else if (DescriptorIn(name) is not { } descriptor)
        {
            throw FileErrors.Because($"parameter {name} does not contain a file descriptor");
        }
        else if (descriptor <= Limits.Descriptor.Maximum)
        {
            process.Descriptors.Set(descriptor, null);
            process.Descriptors.MarkClosed(descriptor, true);
        }
    }

    /// <summary>Puts a channel where the redirection says, and releases it.</summary>
    private void Connect(Redirection redirection, Channel channel, DescriptorChanges changes, bool withErrors = false)
    {
        try
        {
            if (redirection.Variable is { } name)
            {
                ConnectNamed(name, channel);
                return;
            }

            changes.Add(redirection.Number, channel, writes: redirection.Operator[0] != '<');
            if (withErrors && redirection.Number != 2)
            {
                changes.Add(2, channel, writes: true);
            }
        }
        finally
        {
            channel.Release();
        }
    }

    // Such a descriptor stays open after the command.
    private void ConnectNamed(string name, Channel channel)
    {
        if (DescriptorIn(name) is { } old && process.Descriptors[old] is not null && GuardsDescriptors)
        {
            throw FileErrors.Because(
                $"can't clobber parameter {name} containing file descriptor {NumberText.Integer(old)}");
        }

        shell.Assign(name, new IntegerOperand(process.Descriptors.Add(channel, Descriptors.LowestNamed)));
    }

    private int? DescriptorIn(string name) => shell.Store.Find(name)?.Has(Attributes.ReadOnly) == true
        ? throw FileErrors.Because($"can't open or close a file descriptor through readonly parameter {name}")
        : Descriptors.NumberIn(shell.TextOf(name) ?? "");

    private Channel Open(string name, string op)
    {
        try
        {
            return Files.Open(process, name, ModeOf(op, name));
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            throw new TypesetException(ErrorKind.FileError, shell.Wording.WithSubject(error.Message, name))
            {
                Target = name,
            };
        }
    }

    private OpenMode ModeOf(string op, string name) => op switch
    {
        "<" => OpenMode.Read,
        "<>" => OpenMode.ReadWrite,
        [.., '>', '>'] when !MayAppendTo(name) => throw FileErrors.Because(FileErrors.Missing),
        _ when op.Contains(">>") => OpenMode.Append,
        [.., '|' or '!'] => OpenMode.Truncate,
        _ when shell.Options[Option.Clobber] => OpenMode.Truncate,

        // NO_CLOBBER protects only regular files.
        _ when FactsOf(name) is { Kind: not FileKind.Regular } => OpenMode.Truncate,
        _ when shell.Options[Option.ClobberEmpty] && FactsOf(name) is { Size: 0 } => OpenMode.Truncate,
        _ => OpenMode.CreateNew,
    };

    private bool MayAppendTo(string name) =>
        shell.Options[Option.Clobber] || shell.Options[Option.AppendCreate] || FactsOf(name) is not null;

    private FileFacts? FactsOf(string name) => process.Platform.Files.Stat(process.Resolve(name));
}
