using System.Globalization;
using Typeset.Core.Declarations;
using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Reading;

/// <summary>How a statement names a parameter.</summary>
internal enum Mention
{
    Assignment,

    /// <summary><c>export</c> or <c>readonly</c>, which say nothing of the other attributes.</summary>
    Marking,

    /// <summary><c>typeset</c> or a synonym. With a value, it describes the whole parameter.</summary>
    Declaration,
    Removal,
}

/// <summary>Settles each name of an import with what is already in the store.</summary>
/// <param name="isExport">The text is one of Typeset's own exports.</param>
internal sealed class Admission(Shell shell, ImportLog log, Baseline baseline, bool isExport)
{
    private readonly ParameterStore store = shell.Store;
    private readonly DialectName dialect = shell.Options.Dialect;
    private readonly IParameterCatalog zsh = shell.Process.ShellOf(DialectName.Zsh).Catalog;
    private readonly HashSet<string> settled = [];
    private readonly List<(string Name, Snapshot Before)> unlocked = [];

    /// <summary>The names that were declared or assigned, in order, some more than once.</summary>
    public List<string> Loaded { get; } = [];

    /// <summary>The values are meant for programs, so it hardly matters which parameters hold them.</summary>
    public bool IsForPrograms { get; init; }

    // The store has zsh's parameters, and shows other dialects only some of them.
    private bool IsGuest => shell.Store.Guest is not null;

    public bool IsHidden(string name) => IsGuest && zsh.IsPrivate(name);

    /// <summary>Whether a parameter that a text may set can have the name.</summary>
    public bool CanName(string name) => Obstacle(new Target(name, null, false, null)) is null;

    /// <summary>Counts a name as loaded, though its value stays.</summary>
    public void Name(string name)
    {
        if (CanName(name))
        {
            Loaded.Add(name);
        }
    }

    /// <summary>Whether the name is to stay as it was before the import.</summary>
    public bool Keeps(string name, Mention mention = Mention.Assignment)
    {
        if (!baseline.Keeps(name))
        {
            return false;
        }

        log.Note($"kept {name}, which is set already");
        if (mention != Mention.Removal)
        {
            Name(name);
        }

        return true;
    }

    /// <summary>Why no parameter can take the value, if none can.</summary>
    public string? Obstacle(Target target) => target.Name switch
    {
        var name when !Names.IsIdentifier(name) => $"{name} cannot be the name of a parameter",
        var name when OwnedNames.Has(dialect, name) => $"{name} belongs to the shell",
        _ => Misfit(target, default),
    };

    public bool Accepts(Target target, Mention mention, Flags flags)
    {
        string name = target.Name;
        bool isListed = mention == Mention.Declaration && !isExport && target.Value is not { AsText: null };
        if (OwnedNames.Has(dialect, name)
            || (isListed && OwnedNames.IsStartingValue(dialect, name, target.Value?.AsText, flags.On.Has('x'))))
        {
            log.Tell(Remark.Skipped(log.Line, name, FileHeader.NameOf(dialect)));
            return IsDeliberate(target, mention, flags) && Refuse($"{name} belongs to the shell");
        }

        if (Misfit(target, flags) is { } misfit)
        {
            return mention != Mention.Removal && Refuse(misfit);
        }

        // An export unsets each name only to declare it afresh, which a special does not need.
        bool isNeedless = isExport && mention == Mention.Removal && store.Top(name) is { IsSpecial: true, IsSet: true };
        return !isNeedless && !Keeps(name, mention);
    }

    /// <summary>Sees to it that the type and attributes of an older parameter do not bend a new value.</summary>
    public void MakeRoom(Target target, Mention mention, Flags flags)
    {
        bool isFirst = Record(target.Name, mention);
        if (store.Find(target.Name) is not { } old
            || (old.Has(Attributes.Reference) && mention is Mention.Assignment or Mention.Marking))
        {
            return;
        }

        bool mayChangeType = ((flags.On | flags.Off) & AttributeLetters.Kinds).Any;
        if (target.Value is not null || mention == Mention.Removal || mayChangeType || (isExport && isFirst))
        {
            Unlock(old, flags);
        }

        if (isFirst && old.IsSpecial && isExport)
        {
            store.ChangeAttributes(old, Attributes.None, ~Attributes.Unique);
        }
        else if (isFirst && !old.IsSpecial && target is { Subscript: null, Append: false, Value: { } value })
        {
            Adapt(old, value, mention, AttributeLetters.KindOf(flags.On));
        }
    }

    public void MakeRoomForTie(Target scalar, Target array, Flags flags)
    {
        foreach (Target half in new[] { scalar, array })
        {
            bool isFirst = Record(half.Name, Mention.Declaration);
            if (store.Find(half.Name) is not { } old)
            {
                continue;
            }

            Unlock(old, flags);
            if (isFirst
                && old is { IsSpecial: false, Tie: { } tie }
                && (tie.Scalar.Name, tie.Array.Name) != (scalar.Name, array.Name))
            {
                store.Unset(old);
            }
        }
    }

    public void EndLine()
    {
        RestoreReadOnly();
        baseline.RestoreKept();
    }

    /// <summary>A line may restate a readonly parameter, so that a file loads twice; it may not change one.</summary>
    private void RestoreReadOnly()
    {
        foreach (Parameter parameter in unlocked.Select(entry => store.Find(entry.Name)).OfType<Parameter>())
        {
            store.ChangeAttributes(parameter, Attributes.ReadOnly);
        }

        foreach ((string name, Snapshot before) in unlocked)
        {
            if (!before.Matches(Snapshot.Of(store.Find(name))))
            {
                log.Subject = name;
                throw ParameterStore.ReadOnlyError(name);
            }
        }

        unlocked.Clear();
    }

    private static bool IsNumber(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    // No shell lists one of its own parameters in these ways, so someone meant to set it.
    private static bool IsDeliberate(Target target, Mention mention, Flags flags)
    {
        bool isPlainExport = mention == Mention.Marking && !flags.On.Has('i') && !OwnedNames.IsUniversal(target.Name);
        return mention == Mention.Assignment
            || (target.Value is TextOperand && (isPlainExport || target.Name.Any(char.IsLower)));
    }

    private static bool Fits(Parameter builtIn, Target target, Flags flags)
    {
        if (!builtIn.IsSpecial)
        {
            return true;
        }

        bool changesType = (flags.On & Letters.Of("aAn")).Any || target.Value is { AsText: null };
        bool isBadNumber = builtIn.IsNumeric
            && target.Value?.AsText is { } text
            && !Arithmetic.Number.TryParsePlain(text, out _);
        return builtIn.State.Special?.Refusal is null && !changesType && !isBadNumber;
    }

    private string? Misfit(Target target, Flags flags) =>
        IsGuest && !IsHidden(target.Name) && zsh.Has(target.Name) && store.Top(target.Name) is { } builtIn
            && !Fits(builtIn, target, flags)
            ? $"{target.Name} is special in zsh, whose parameters Typeset has, and cannot take this value"
            : null;

    private bool Refuse(string reason)
    {
        log.Warn($"{reason}; it is not imported");
        return false;
    }

    /// <returns>Whether the text has not named it before.</returns>
    private bool Record(string name, Mention mention)
    {
        if (mention != Mention.Removal)
        {
            Loaded.Add(name);
        }

        bool isFirst = settled.Add(name);
        if (isFirst && IsHidden(name))
        {
            string seenBy =
                $"only {FileHeader.NameOf(dialect)} scripts see the imported value, and programs if it is exported";
            log.Tell(new Remark(log.Line, $"{name} has a meaning of its own in zsh, so {seenBy}", !IsForPrograms));
        }

        return isFirst;
    }

    private void Unlock(Parameter parameter, Flags flags)
    {
        Parameter[] halves = parameter.Tie is { } tie ? [tie.Scalar, tie.Array] : [parameter];
        foreach (Parameter half in halves.Where(half => half.Has(Attributes.ReadOnly) && !flags.Off.Has('r')))
        {
            unlocked.Add((half.Name, Snapshot.Lasting(half)));
            store.ChangeAttributes(half, Attributes.None, Attributes.ReadOnly);
        }
    }

    private void Adapt(Parameter old, Operand value, Mention mention, ParameterKind declared)
    {
        bool changesShape = old.IsList != (value.AsText is null);
        bool wouldEvaluate = old.IsNumeric && declared == ParameterKind.Scalar && !IsNumber(value.AsText);
        if (changesShape
            || (mention == Mention.Declaration && old.Tie is null)
            || (mention == Mention.Marking && wouldEvaluate))
        {
            Replace(old, value, declared);
        }
        else if (wouldEvaluate)
        {
            log.Warn($"{old.Name} is a number here, so its value is read as arithmetic");
        }
    }

    // What was exported or hidden stays so. A number keeps its value for now, as the new one may be worked out from it.
    private void Replace(Parameter old, Operand value, ParameterKind declared)
    {
        (bool staysNumber, long bits) = (old.IsNumeric && old.Kind == declared, old.State.Bits);
        if (value.AsText is null)
        {
            store.Unset(old);
            return;
        }

        Attributes kept = old.Attributes & (Attributes.Export | Attributes.HideValue);
        store.Reset(old, staysNumber ? declared : ParameterKind.Scalar, kept);
        if (staysNumber)
        {
            store.SetInteger(old, bits);
        }
    }
}
