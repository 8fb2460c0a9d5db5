using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion.Zsh;

/// <summary>zsh's parameter expansion. It takes the steps in the order of the manual's "Rules", and leaves each family to its own unit.</summary>
internal sealed class ZshExpansion(Shell shell, ParameterPart part, bool isQuoted) : ParameterExpansion(shell, part, isQuoted)
{
    private readonly ZshSubscript[] subscripts = [.. part.Subscripts.Select(subscript => new ZshSubscript(shell, subscript))];
    private readonly FlagSet flags = new(shell, part.Flags);
    private readonly Piece? inner = part.Inner is null ? null : Compile(shell, part.Inner, isQuoted);

    protected override bool PassesWordThrough => Part is { Flags.Count: 0, IsLength: false, Globs: null, Distributes: null } && !(IsQuoted && Part.Splits == true);

    private ZshOperators Operators => field ??= new(Shell, Part, flags, IsQuoted);

    // Under KSH_ARRAYS, what follows an unbraced name is ordinary text.
    private CompiledWord? Unsubscripted => Part.UnbracedTail is null || !Shell.Options[Option.KshArrays] ? null : field ??= new(Shell, WithTailAsText(), IsQuoted);

    public override string Text() => Unsubscripted?.Text() ?? base.Text();

    public override void Emit(WordBuilder builder)
    {
        if (Unsubscripted is { } word)
        {
            word.Emit(builder);
        }
        else
        {
            base.Emit(builder);
        }
    }

    public override Expanded Fetch() => Fetch(flags);

    protected override bool IsEmpty(Expanded value) =>
        value.IsList && IsQuoted && !value.IsSeparate && !Part.IsLength ? value.Join(flags.Joiner) == "" : value.IsList ? value.Count == 0 : value.Text == "";

    protected override Expanded Complete(Expanded value, bool isSingle, bool splits)
    {
        if (Part.TestsExistence)
        {
            return Expanded.Of(value.IsSet ? "1" : "0");
        }

        if (Part.Operation is Fallback fallback)
        {
            value = JoinIfQuoted(ApplyFallback(fallback, JoinIfQuoted(value), isSingle, splits));
        }
        else
        {
            RequireSet(value);
            value = Part.Operation is Slice ? JoinIfQuoted(Operators.Apply(value))
                : Part.Operation is null ? JoinIfQuoted(value)
                : Operators.Apply(JoinIfQuoted(value));
        }

        if (Part.IsLength)
        {
            value = Expanded.Of(NumberText.Integer(flags.Any ? LengthFlags.Measure(value, flags, LengthOf) : value.IsList ? value.Count : LengthOf(value.Text)));
        }

        return flags.Any ? ValueFlags.Apply(value, flags, IsQuoted, isSingle, splits) : splits ? FieldSplitter.Split(Shell, value) : value;
    }

    private Word WithTailAsText()
    {
        Parser tail = new(Part.UnbracedTail!, Shell.Grammar);
        return new Word([Part with { Subscripts = [], Operation = null, UnbracedTail = null }, .. (IsQuoted ? tail.ParseDocument() : tail.ParseWord()).Parts], "");
    }

    private Expanded JoinIfQuoted(Expanded value) =>
        IsQuoted && value.IsList && !value.IsSeparate && !Part.IsLength ? value.Become(value.Join(flags.Joiner)) : value;

    /// <param name="asked">The flags of the expansion that will use the value, which may be one that refers to this one.</param>
    private Expanded Fetch(FlagSet asked)
    {
        Expanded value = !flags.Has('P') ? FetchDirect(asked) : FetchReferenced(FirstWord(FetchDirect(FlagSet.None(Shell))), asked, isOuter: true);
        value.IsSeparate |= asked.Has('@');
        if (value.Entries is { } entries && asked.Has('k'))
        {
            value.Become(asked.Has('v') ? [.. entries.SelectMany(entry => new[] { entry.Key, entry.Value })] : [.. entries.Keys]);
        }

        return value;
    }

    private static string FirstWord(Expanded name) => name.AsItems.Count > 0 ? name.AsItems[0] : "";

    private Expanded FetchReferenced(string reference, FlagSet asked, bool isOuter)
    {
        using DataOnly dataOnly = new(Shell.Runtime);
        ZshExpansion referenced = (ZshExpansion)Referenced(reference, out _);
        return referenced.Part.Name == "" ? Expanded.Unset()
            : asked.Has('t') ? referenced.FetchType()
            : referenced.FetchDirect(asked, keepsWhole: !isOuter && subscripts.Length > 0);
    }

    private Expanded FetchDirect(FlagSet asked, bool keepsWhole = false)
    {
        Expanded value = inner is not null ? FetchInner(asked) : asked.Has('t') ? FetchType() : FetchPositional() ?? FetchParameter(keepsWhole);
        foreach (ZshSubscript subscript in subscripts)
        {
            value = subscript.Select(value, asked);
        }

        return value;
    }

    private Expanded FetchType() =>
        Expanded.Of((PositionOf(Part.Name) > 0 ? Shell.Store.Top("argv") : Parameter) is { Exists: true } parameter ? string.Join("-", Presentation.TypeWords(parameter)) : null);

    private Expanded FetchParameter(bool keepsWhole)
    {
        Parameter? parameter = Parameter;
        if (parameter is not { IsSet: true })
        {
            return Expanded.Of(Part.Name == "" && Part.Operation is not Fallback ? "" : null);
        }

        if (!parameter.IsList)
        {
            // A name for the P flag is taken as it is stored.
            return Expanded.Of(flags.Has('P') ? parameter.Unpadded() : Presentation.Expand(parameter, Shell.Options));
        }

        Expanded value = parameter.Kind == ParameterKind.Array ? Expanded.Of(parameter.Items) : Expanded.Of(parameter.Entries);
        value.IsSeparate = Part.Name == "@";
        bool meansFirst = Shell.Options[Option.KshArrays] && subscripts.Length == 0 && !keepsWhole && Part.Name is not ("@" or "*");
        return meansFirst ? Expanded.Of(value.Count > 0 ? value.Entries?.At("0") ?? value.Items![0] : null) : value;
    }

    private Expanded FetchInner(FlagSet asked)
    {
        Limits.EnsureStack();

        // ${${(P)name}[1]} is as if the name stood in place of the inner expansion.
        if (inner is ZshExpansion { Part: { Operation: null, IsLength: false, TestsExistence: false, Flags: [{ Letter: 'P' }] } } indirect)
        {
            Expanded name = indirect.FetchDirect(FlagSet.None(Shell));
            return name.Count <= 1
                ? FetchReferenced(FirstWord(name), asked, isOuter: false)
                : throw new TypesetException(ErrorKind.InvalidSubstitution, "parameter name reference used with array");
        }

        Expanded value = inner!.Evaluate();
        bool keepsEmpty = !value.DropsEmpty && (IsQuoted || Part.Inner is DoubleQuotedPart || value.KeepsEmpty);
        Expanded outer = !value.IsList || value.PatternJoiner is not null ? Expanded.Of(value.Join(""))
            : Expanded.Of(keepsEmpty ? value.Items! : [.. value.Items!.Where(item => item != "")]);
        (outer.KeepsEmpty, outer.IsPattern) = (keepsEmpty && !IsQuoted && outer.IsList, value.IsPattern);
        return outer;
    }

    private Expanded ApplyFallback(Fallback fallback, Expanded value, bool isSingle, bool splits)
    {
        if (!UsesWord(fallback, value))
        {
            return fallback.Sign == '+' ? Expanded.Of("") : value;
        }

        switch (fallback.Sign)
        {
            case '?':
                throw NotSet(fallback.Word.Source == "" ? "parameter not set" : fallback.Word.Source);
            case '=':
                return AssignWord(splits);
            default:
                Expanded word = isSingle && !flags.Any && !Part.IsLength ? Expanded.Of(FallbackWord.Value()) : FallbackWord.Evaluate(splits && !IsQuoted);
                (word.IsSplit, word.IsSeparate) = (splits && (!IsQuoted || !fallback.Word.Parts.Any(each => each is LiteralPart)), word.IsList);
                word.IsPattern = !IsQuoted && fallback.Word.Parts.Any(each => each is LiteralPart literal && Pattern.HasWildcards(literal.Text, Shell.Options.Patterns));
                return word;
        }
    }

    private Expanded AssignWord(bool splits)
    {
        string name = flags.Has('P') ? FirstWord(FetchDirect(FlagSet.None(Shell))) : Part.Name;
        Operand operand = flags.Has('A') ? new ListOperand(WordsToAssign(splits)) : new TextOperand(FallbackWord.Value());
        if (flags.Count('A') > 1 && Shell.Store.Find(name)?.Kind != ParameterKind.Association && Names.IsIdentifier(name))
        {
            Parameter parameter = Shell.Assigner.FindOrCreate(name);
            ParameterStore.GuardWrite(parameter);
            Shell.Store.Reset(parameter, ParameterKind.Association);
        }

        if (flags.Has('P') || subscripts.Length == 0)
        {
            Shell.Assign(name, operand);
        }
        else
        {
            new ZshElement(Shell, name, Part.Subscripts[0]).Assign(operand, append: false);
        }

        Expanded value = operand.AsText is { } text ? Expanded.Of(text) : flags.Count('A') > 1 ? Fetch() : Expanded.Of(operand.AsItems);
        (value.IsSplit, value.IsSeparate) = (flags.Has('A'), flags.Has('@'));
        return value;
    }

    private IReadOnlyList<string> WordsToAssign(bool splits)
    {
        Expanded words = FallbackWord.Evaluate(splits && !IsQuoted && flags.Separator is null);
        words = flags.Separator is { } separator ? ValueFlags.SplitAt(words, separator, flags) : splits && IsQuoted ? FieldSplitter.Split(Shell, words) : words;
        return words is { IsList: false, Text: "" } && flags.Count('A') > 1 ? [] : words.AsItems;
    }
}
