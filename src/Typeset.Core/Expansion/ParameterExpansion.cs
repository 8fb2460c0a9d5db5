using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

/// <summary>
/// What every dialect's <c>${...}</c> does: find the value, apply the POSIX operators, and make fields of the result.
/// </summary>
internal abstract class ParameterExpansion(Expander expander, ParameterPart part, bool isQuoted) : Piece
{
    private readonly int position = PositionOf(part.Name);
    private Slot slot = new(part.Name);

    protected Expander Expander { get; } = expander;

    protected ParameterPart Part { get; } = part;

    protected bool IsQuoted { get; } = isQuoted;

    protected Parameter? Parameter => position > 0 || Part.Name == "" ? null : Expander.Store.Top(ref slot);

    protected CompiledWord FallbackWord =>
        field ??= new CompiledWord(Expander, ((Fallback)Part.Operation!).Word, IsQuoted);

    /// <summary>The name as an error message gives it.</summary>
    protected string Label => Part.Name + string.Concat(Part.Subscripts.Select(subscript => $"[{subscript.Source}]"));

    /// <summary>Whether nothing is done to the result of <c>-</c> or <c>+</c> but to put it in the word.</summary>
    protected virtual bool PassesWordThrough => true;

    /// <summary>The number of a positional parameter, or 0.</summary>
    public static int PositionOf(string name) => name is [>= '0' and <= '9', ..]
        ? name.Aggregate(0, (number, digit) => (int)Math.Min(int.MaxValue, (number * 10L) + digit - '0'))
        : 0;

    /// <summary>The value that the name and its subscripts select, before any operator.</summary>
    public abstract Expanded Fetch();

    /// <summary>What <c>-v</c> asks.</summary>
    public virtual bool Exists() => Fetch().IsSet;

    public override Expanded Evaluate() => Complete(Fetch(), isSingle: false, Splits(null));

    public override string Text()
    {
        Expanded value = Complete(Fetch(), isSingle: true, splits: false);
        return value.Join(value.IsSeparate && !Expander.Rules.JoinsEveryListByIfs ? " " : Expander.Joiner);
    }

    public override void Emit(WordBuilder builder)
    {
        Expanded value = Fetch();
        bool splits = !builder.IsSingle && Splits(builder.SplitsAll);
        if (!PassesWordThrough
            || Part.Operation is not Fallback { Sign: '-' or '+' } fallback
            || !UsesWord(fallback, value))
        {
            value = Complete(value, builder.IsSingle, splits);
            bool isPattern = Part.Globs ?? Expander.Options[Option.GlobSubst];
            builder.Append(value, IsQuoted, isPattern, Part.Distributes ?? Expander.Options[Option.RcExpandParam]);
            return;
        }

        // The word takes the expansion's place with its own quotes, patterns and lists.
        bool? outer = builder.SplitsAll;
        builder.SplitsAll = splits || Part.Splits is not null ? splits : outer;
        FallbackWord.Emit(builder);
        builder.SplitsAll = outer;
        builder.Append("", IsQuoted && !Expander.Rules.QuotedFallbackMayVanish ? Force.Quoted : Force.Plain);
    }

    /// <summary>Applies all that follows the name and subscripts.</summary>
    protected abstract Expanded Complete(Expanded value, bool isSingle, bool splits);

    protected abstract bool IsEmpty(Expanded value);

    protected bool UsesWord(Fallback fallback, Expanded value)
    {
        bool isMissing = !value.IsSet || fallback.Colons == 2 || (fallback.Colons == 1 && IsEmpty(value));
        return fallback.Sign == '+' ? !isMissing : isMissing;
    }

    /// <summary>Null if the name is not a number.</summary>
    protected Expanded? FetchPositional() => position == 0 ? null : Expanded.Of(Expander.PositionalAt(position));

    /// <summary>The expansion for a name, with any subscripts, that came from a value.</summary>
    protected ParameterExpansion Referenced(string reference, out bool isWhole) =>
        Expander.Compile(new Parser(reference, Expander.Grammar).ParseReference(out isWhole), IsQuoted);

    protected void RequireSet(Expanded value)
    {
        if (!value.IsSet && !Expander.Options[Option.Unset])
        {
            throw NotSet(Expander.Grammar.Wording.NotSet, endsScript: !Expander.Rules.SurvivesUnsetName);
        }
    }

    protected TypesetException NotSet(string message, bool endsScript = true) =>
        new(ErrorKind.ParameterNotFound, $"{Label}: {message}") { Target = Part.Name, EndsScript = endsScript };

    protected int LengthOf(string text) => Expander.Lengths.Count(text);

    /// <summary>The number of a list's elements, or of a text's characters.</summary>
    protected int SizeOf(Expanded value) => value.IsList ? value.Count : LengthOf(value.Text);

    private bool Splits(bool? splitsAll) =>
        Part.Splits ?? (!IsQuoted && (splitsAll ?? Expander.Options[Option.ShWordSplit]));
}
