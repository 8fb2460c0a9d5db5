using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>
/// zsh's parameter expansion. It takes the steps in the order of the manual's "Rules"; each family has its own unit.
/// </summary>
internal sealed class ZshExpansion(Expander expander, ParameterPart part, bool isQuoted)
    : ParameterExpansion(expander, part, isQuoted)
{
    private readonly ZshSubscript[] subscripts =
        [.. part.Subscripts.Select(subscript => new ZshSubscript(expander, subscript))];
    private readonly FlagSet flags = new(expander, part.Flags);
    private readonly Piece? inner = part.Inner is null ? null : Compile(expander, part.Inner, isQuoted);

    protected override bool PassesWordThrough =>
        Part is { Flags.Count: 0, IsLength: false, Globs: null, Distributes: null }
            && !(IsQuoted && Part.Splits == true);

    private ZshOperators Operators => field ??= new(Expander, Part, flags, IsQuoted);

    // Under KSH_ARRAYS, what follows an unbraced name is ordinary text.
    private CompiledWord? Unsubscripted =>
        Part.UnbracedTail is not null && Expander.Options[Option.KshArrays]
            ? field ??= new(Expander, WithTailAsText(), IsQuoted)
            : null;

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

    public override Expanded Fetch()
    {
        Expanded value = flags.Has('P')
            ? FetchReferenced(ReferencedName(), flags, keepsWhole: false)
            : FetchDirect(flags);
        value.IsSeparate |= flags.Has('@');
        if (value.Entries is { } entries && flags.Has('k'))
        {
            List<KeyValuePair<string, string>> ordered = HashOrder.Of(entries);
            value.Become(flags.Has('v')
                ? [.. ordered.SelectMany(entry => new[] { entry.Key, entry.Value })]
                : ordered.ConvertAll(entry => entry.Key));
        }

        return value;
    }

    public override bool Exists() => subscripts switch
    {
        [] => base.Exists(),
        [var only] =>
            (FetchPositional() ?? FetchParameter(keepsWhole: true)) is { IsSet: true } value && only.FindsIn(value),
        _ => false,
    };

    protected override bool IsEmpty(Expanded value) => value switch
    {
        { IsList: false } => value.Text == "",
        _ when JoinsInQuotes(value) => value.Join(flags.Joiner) == "",
        _ => value.Count == 0,
    };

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
            value = Part.Operation switch
            {
                null => JoinIfQuoted(value),
                Slice => JoinIfQuoted(Operators.Apply(value)),
                _ => Operators.Apply(JoinIfQuoted(value)),
            };
        }

        if (Part.IsLength)
        {
            value = Expanded.Of(
                NumberText.Integer(flags.Any ? LengthFlags.Measure(value, flags, LengthOf) : SizeOf(value)));
        }

        if (flags.Any)
        {
            return ValueFlags.Apply(value, flags, IsQuoted, isSingle, splits);
        }

        return splits ? FieldSplitter.Split(Expander, value) : value;
    }

    private static string FirstWord(Expanded name) => name.AsItems.Count > 0 ? name.AsItems[0] : "";

    private Word WithTailAsText()
    {
        Parser parser = new(Part.UnbracedTail!, Expander.Grammar);
        Word tail = IsQuoted ? parser.ParseDocument() : parser.ParseWord();
        return new Word([Part with { Subscripts = [], Operation = null, UnbracedTail = null }, .. tail.Parts], "");
    }

    private bool JoinsInQuotes(Expanded value) => IsQuoted && value.IsList && !value.IsSeparate && !Part.IsLength;

    private Expanded JoinIfQuoted(Expanded value) =>
        JoinsInQuotes(value) ? value.Become(value.Join(flags.Joiner)) : value;

    private string ReferencedName() => FirstWord(FetchDirect(FlagSet.None(Expander)));

    private Expanded FetchReferenced(string reference, FlagSet asked, bool keepsWhole)
    {
        using DataOnly dataOnly = new(Expander);
        ZshExpansion referenced = (ZshExpansion)Referenced(reference, out _);
        if (referenced.Part.Name == "")
        {
            return Expanded.Unset();
        }

        return asked.Has('t') ? referenced.FetchType() : referenced.FetchDirect(asked, keepsWhole);
    }

    /// <param name="asked">
    /// The flags of the expansion that will use the value, which may be one that refers to this one.
    /// </param>
    /// <param name="keepsWhole">
    /// Subscripts will follow, so even under KSH_ARRAYS an array is not its first element.
    /// </param>
    private Expanded FetchDirect(FlagSet asked, bool keepsWhole = false)
    {
        if (subscripts is [{ IsKey: true } only]
            && !asked.HasAny("tk")
            && Parameter is { IsSet: true, State.Special.ReadEntry: not null } table)
        {
            return Expanded.Of(table.EntryAt(only.Key()));
        }

        Expanded value = inner switch
        {
            not null => FetchInner(asked),
            _ when asked.Has('t') => FetchType(),
            _ => FetchPositional() ?? FetchParameter(keepsWhole),
        };
        foreach (ZshSubscript subscript in subscripts)
        {
            value = subscript.Select(value, asked);
        }

        return value;
    }

    private Expanded FetchType()
    {
        Parameter? parameter = PositionOf(Part.Name) > 0 ? Expander.Store.Top("argv") : Parameter;
        parameter = ReferentOf(parameter) is { } referent ? referent.Parameter : parameter;
        return parameter is { Exists: true }
            ? Expanded.Of(string.Join("-", Presentation.TypeWords(parameter)))
            : Expanded.Unset();
    }

    private Expanded FetchParameter(bool keepsWhole)
    {
        Parameter? parameter = Parameter;
        if (ReferentOf(parameter) is { } referent)
        {
            parameter = referent.IsPlaceholder ? null : referent.Parameter;
            if (parameter is not null && referent.Subscript is not null)
            {
                return FetchElement(referent);
            }
        }

        if (parameter is not { IsSet: true })
        {
            return Expanded.Of(Part.Name == "" && Part.Operation is not Fallback ? "" : null);
        }

        if (!parameter.IsList)
        {
            // A name, for the P flag or in a reference, is taken as it is stored.
            bool isName = flags.Has('P') || parameter.Has(Attributes.Reference);
            return Expanded.Of(isName ? parameter.Unpadded() : Presentation.Expand(parameter, Expander.Options));
        }

        Expanded value = parameter.Kind == ParameterKind.Array
            ? Expanded.Of(parameter.Items)
            : Expanded.Of(parameter.Entries);
        value.IsSeparate = Part.Name == "@";
        bool meansFirst = Expander.Options[Option.KshArrays]
            && subscripts.Length == 0
            && !keepsWhole
            && Part.Name is not ("@" or "*");
        if (!meansFirst)
        {
            return value;
        }

        return value.Count > 0 ? Expanded.Of(value.Entries?.At("0") ?? value.Items![0]) : Expanded.Unset();
    }

    private Referent? ReferentOf(Parameter? parameter) =>
        parameter?.Has(Attributes.Reference) == true && !flags.Has('!') ? Expander.Assigner.Follow(parameter) : null;

    private Expanded FetchElement(Referent referent) => Expander.Store.Revealing(referent.Parameter!, () =>
        FetchReferenced(referent.Label, FlagSet.None(Expander), keepsWhole: false));

    private Expanded FetchInner(FlagSet asked)
    {
        Limits.EnsureStack();

        // ${${(P)name}[1]} is as if the name stood in place of the inner expansion.
        if (inner is ZshExpansion { Part.Flags: [{ Letter: 'P' }] } indirect
            && indirect.Part is { Operation: null, IsLength: false, TestsExistence: false })
        {
            Expanded name = indirect.FetchDirect(FlagSet.None(Expander));
            return name.Count <= 1
                ? FetchReferenced(FirstWord(name), asked, keepsWhole: subscripts.Length > 0)
                : throw new TypesetException(ErrorKind.InvalidSubstitution, "parameter name reference used with array");
        }

        Expanded value = inner!.Evaluate();
        if (Part.Inner is ParameterPart { Globs: true } && !IsQuoted && !Expander.Options[Option.ShFileExpansion])
        {
            value.Map(Expander, text => text is ['~' or '=', ..] ? ExpandStart(text) : text);
        }

        bool keepsEmpty = !value.DropsEmpty && (IsQuoted || Part.Inner is DoubleQuotedPart || value.KeepsEmpty);
        Expanded outer = value switch
        {
            { IsList: false } or { PatternJoiner: not null } => Expanded.Of(value.Join("")),
            _ when keepsEmpty => Expanded.Of(value.Items!),
            _ => Expanded.Of([.. value.Items!.Where(item => item != "")]),
        };
        outer.KeepsEmpty = keepsEmpty && !IsQuoted && outer.IsList;
        outer.IsPattern = value.IsPattern;
        return outer;
    }

    private string ExpandStart(string text) => Pattern.Unescape(Tildes.ExpandStart(Expander, Marks.FromValue(text)));

    private Expanded ApplyFallback(Fallback fallback, Expanded value, bool isSingle, bool splits)
    {
        if (!UsesWord(fallback, value))
        {
            return fallback.Sign == '+' ? Expanded.Of("") : value;
        }

        return fallback.Sign switch
        {
            '?' => throw NotSet(fallback.Word.Source == "" ? "parameter not set" : fallback.Word.Source),
            '=' => AssignWord(splits),
            _ => ExpandWord(fallback.Word.Parts, isSingle, splits),
        };
    }

    private Expanded ExpandWord(IReadOnlyList<WordPart> parts, bool isSingle, bool splits)
    {
        bool staysText = isSingle && !flags.Any && !Part.IsLength;
        Expanded word = staysText ? Expanded.Of(FallbackWord.Value()) : FallbackWord.Evaluate(splits && !IsQuoted);
        word.IsSplit = splits && (!IsQuoted || !parts.Any(each => each is LiteralPart));
        word.IsSeparate = word.IsList;
        word.IsPattern = !IsQuoted && parts.Any(HasWildcards);
        return word;
    }

    private bool HasWildcards(WordPart each) =>
        each is LiteralPart literal && Pattern.HasWildcards(literal.Text, Expander.Options.Patterns);

    private Expanded AssignWord(bool splits)
    {
        string name = flags.Has('P') ? ReferencedName() : Part.Name;
        Operand operand = flags.Has('A')
            ? new ListOperand(WordsToAssign(splits))
            : new TextOperand(FallbackWord.Value());
        if (flags.Count('A') > 1
            && Expander.Assigner.Find(name)?.Kind != ParameterKind.Association
            && Names.IsIdentifier(name))
        {
            Parameter parameter = Expander.Assigner.FindOrCreate(name);
            parameter = parameter.Has(Attributes.Reference)
                ? ((ZshAssigner)Expander.Assigner).HolderOf(parameter)
                : parameter;
            ParameterStore.GuardWrite(parameter);
            Expander.Store.Reset(parameter, ParameterKind.Association);
        }

        // Through a reference to an element, an expansion makes no array.
        if (ReferentOf(Parameter) is { Subscript: not null, Parameter: not { IsSet: true } })
        {
            return Expanded.Of(operand.AsText);
        }

        if (flags.Has('P') || subscripts.Length == 0)
        {
            Expander.Assign(name, operand);
        }
        else
        {
            new ZshElement(Expander, name, Part.Subscripts[0]).Assign(operand, append: false);
        }

        Expanded value = flags.Count('A') switch
        {
            0 => Expanded.Of(operand.AsText),
            1 => Expanded.Of(operand.AsItems),
            _ => Fetch(),
        };
        value.IsSplit = flags.Has('A');
        value.IsSeparate = flags.Has('@');
        return value;
    }

    private IReadOnlyList<string> WordsToAssign(bool splits)
    {
        Expanded words = FallbackWord.Evaluate(splits && !IsQuoted && flags.Separator is null);
        if (flags.Separator is { } separator)
        {
            words = ValueFlags.SplitAt(words, separator, flags);
        }
        else if (splits && IsQuoted)
        {
            words = FieldSplitter.Split(Expander, words);
        }

        return words is { IsList: false, Text: "" } && flags.Count('A') > 1 ? [] : words.AsItems;
    }
}
