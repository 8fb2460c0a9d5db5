using Typeset.Core.Declarations;
using Typeset.Core.Execution;
using Typeset.Core.Expansion;
using Typeset.Core.Parameters;
using Typeset.Core.Text;
using Typeset.Core.Transfer.Pairs;

namespace Typeset.Core.Transfer.Reading;

/// <summary>
/// Loads a .env file, a dump or a dictionary. What no parameter can take goes to the environment, if it is exported.
/// </summary>
internal sealed class PairLoader(Shell shell, ImportLog log, Admission admission, Outsiders outsiders, bool exportsAll)
{
    private readonly HashSet<string> named = [];

    public void Read(Source source)
    {
        if (source.Entries is not { } entries)
        {
            ReadText(source);
            return;
        }

        foreach (KeyValuePair<string, Operand> entry in entries)
        {
            Pair pair = new(0, entry.Key) { Value = entry.Value.AsText };
            bool isName = entry.Key != "" && entry.Key.IndexOfAny(['=', '\0']) < 0;
            log.Check(isName ? pair : new(0, null) { Fault = Fault.BadKey });
            if (!admission.Keeps(entry.Key))
            {
                Assign(pair, entry.Value, mayBeArithmetic: false);
            }
        }
    }

    private void ReadText(Source source)
    {
        bool isLiteral = source.Format == TextFormat.Literal;
        bool isDump = isLiteral && LiteralParser.IsDump(source.Text);
        bool keepsShellsReadings = source.IsGuessed && !isLiteral;
        DotEnvContext context = new(TextOf, named.Contains) { ShellsHomeOf = keepsShellsReadings ? HomeOf : null };
        foreach (Pair pair in isLiteral ? LiteralParser.Parse(source.Text) : DotEnvParser.Parse(source.Text))
        {
            shell.Process.Checkpoint();
            shell.Process.Call.Line = pair.Line;
            log.Check(pair);
            if (pair.Value is null)
            {
                PassOn(pair);
            }
            else if (isDump && pair.Name is ("PWD" or "OLDPWD" or "SHLVL" or "_"))
            {
                log.Tell(Remark.Skipped(pair.Line, pair.Name, "a shell"));
            }
            else if (!admission.Keeps(pair.Name!))
            {
                string value = isLiteral ? Unchanged(pair, source.IsGuessed) : Expand(pair, context);
                Assign(pair, new TextOperand(value), mayBeArithmetic: keepsShellsReadings && !pair.IsExported);
            }
        }
    }

    private string HomeOf(string prefix) => Pattern.Unescape(Tildes.ExpandStart(shell.Expander, prefix));

    // To other readers UID is a variable like any other, though PWD is only right in the shell.
    private string? TextOf(string name)
    {
        bool prefersVariable = !admission.CanName(name) && !OwnedNames.IsUniversal(name);
        string? variable = shell.Store.VariableOf(name);
        return outsiders.TextOf(name) ?? (prefersVariable ? variable : null) ?? shell.TextOf(name) ?? variable;
    }

    private string Unchanged(Pair pair, bool isGuessed)
    {
        bool isQuoted = pair.Value is ['"', .., '"'] or ['\'', .., '\''];
        Warn(pair, isGuessed && isQuoted ? "its quotes are kept, as in a dump; -Format DotEnv removes them" : null);
        return pair.Value!;
    }

    private string Expand(Pair pair, DotEnvContext context)
    {
        try
        {
            DotEnvValue value = new(pair, context);
            value.Doubts.ForEach(doubt => Warn(pair, doubt));
            return value.Text;
        }
        catch (TypesetException error)
        {
            throw log.Error(error.Kind, error.Message);
        }
    }

    // To Docker a name on its own passes on the value that it has.
    private void PassOn(Pair pair)
    {
        string name = pair.Name!;
        if (!pair.IsExported && TextOf(name) is null)
        {
            // It may be the rest of a secret, so it is not repeated.
            log.Warn("a word with no = sign names no parameter that you set; the line is skipped");
        }
        else if (admission.CanName(name))
        {
            admission.Name(name);
            ExportIfMarked(pair);
        }
    }

    private void Assign(Pair pair, Operand value, bool mayBeArithmetic)
    {
        string name = pair.Name!;
        bool isExported = exportsAll || pair.IsExported;
        Target target = new(name, null, false, value);
        Warn(pair, pair.Doubt ?? (isExported && value.AsText is null ? "programs do not get a list" : null));
        named.Add(name);
        if ((admission.Obstacle(target) ?? TryAssign(target, mayBeArithmetic)) is { } obstacle)
        {
            isExported &= value.AsText is not null;
            outsiders.Set(name, value.AsText, isExported);
            string outcome = isExported ? "only programs get it" : "it is not imported; -Export gives it to programs";
            log.Tell(new Remark(pair.Line, $"{obstacle}; {outcome}", IsWarning: !isExported));
            return;
        }

        // The store does not watch the environment for a hidden name, so it would miss that the host has changed it.
        outsiders.Set(name, admission.IsHidden(name) && isExported ? value.AsText : null, isExported);
        ExportIfMarked(pair);
        admission.EndLine();
    }

    /// <returns>Why it was not assigned: a setting of zsh's, such as histchars, made something else of it.</returns>
    private string? TryAssign(Target target, bool mayBeArithmetic)
    {
        ParameterStore store = shell.Store;
        ParameterStore.Transaction? trial = store.Top(target.Name) is { Slot.IsBuiltIn: true, Tie: null }
            ? store.Begin()
            : null;
        bool isBent = false;
        try
        {
            admission.MakeRoom(target, mayBeArithmetic ? Mention.Assignment : Mention.Marking, default);
            shell.Assigner.Assign(target.Name, target.Value!);
            log.ThrowIfFailed();
            isBent = trial is not null && store.Top(target.Name)!.Unpadded() != target.Value!.AsText;
        }
        finally
        {
            if (trial is { } open)
            {
                (isBent ? store.Rollback : (Action<ParameterStore.Transaction>)store.Commit)(open);
            }
        }

        return isBent ? $"{target.Name} is special in zsh, and cannot hold this value" : null;
    }

    private void ExportIfMarked(Pair pair)
    {
        if (pair.IsExported)
        {
            shell.Declarations.Run("export", [new Argument(pair.Name!)]);
        }
    }

    private void Warn(Pair pair, string? doubt)
    {
        if (doubt is not null)
        {
            log.Warn($"{pair.Name}: {doubt}");
        }
    }
}
