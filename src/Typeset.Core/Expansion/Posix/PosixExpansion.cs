using Typeset.Core.Options;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Posix;

/// <summary>
/// Parameter expansion as bash and yash share it: an operator acts on each element, and lists are joined last.
/// </summary>
internal abstract class PosixExpansion(Expander expander, ParameterPart part, bool isQuoted)
    : ParameterExpansion(expander, part, isQuoted)
{
    private CompiledWord? pattern;
    private CompiledWord? replacement;

    protected override bool IsEmpty(Expanded value) =>
        value.Count == 0 || value.Join(value.IsSeparate || !IsQuoted ? " " : Expander.Joiner) == "";

    protected override Expanded Complete(Expanded value, bool isSingle, bool splits)
    {
        // A list with no elements is no fault under "set -u".
        if (Part.Operation is not Fallback && !value.IsList)
        {
            RequireSet(value);
        }

        value = Part.Operation switch
        {
            Fallback fallback => ApplyFallback(fallback, value),
            _ when Part.IsLength => Measure(value),
            { } operation => Apply(operation, value),
            null => value,
        };
        if (IsQuoted && value.IsList && !value.IsSeparate)
        {
            return value.Become(value.Join(Expander.Joiner));
        }

        return splits ? FieldSplitter.Split(Expander, value) : value;
    }

    protected virtual Expanded Measure(Expanded value) =>
        value.Map(Expander, text => NumberText.Integer(LengthOf(text)));

    protected virtual Expanded Apply(Operation operation, Expanded value)
    {
        if (!value.IsSet)
        {
            return value;
        }

        if (operation is Trim trim)
        {
            Pattern trimmed = PatternOf(trim.Pattern);
            return value.MapUnits(Expander, text =>
                PatternEdits.Remove(text, PatternEdits.Find(Expander, text, trimmed, trim, default)));
        }

        Replace replace = (Replace)operation;
        Pattern sought = PatternOf(
            replace.Pattern, Expander.Options[Option.CaseMatch] ? PatternOptions.None : PatternOptions.IgnoreCase);
        Func<string, string> replacer = Replacer(replace.Replacement);
        return replace is { Pattern.Parts.Count: 0, AtStart: false, AtEnd: false }
            ? value
            : value.MapUnits(Expander, text =>
                PatternEdits.Replace(Expander, text, sought, replace, new MatchChoice(Nth: 1), replacer));
    }

    /// <summary>Gives the new text for a match.</summary>
    protected virtual Func<string, string> Replacer(Word word)
    {
        string text = (replacement ??= new CompiledWord(Expander, word)).TextWithHome();
        return _ => text;
    }

    protected Pattern PatternOf(Word word, PatternOptions extra = PatternOptions.None) =>
        (pattern ??= new CompiledWord(Expander, word)).AsPattern(extra);

    /// <summary>Makes the assignment of <c>${name:=word}</c>.</summary>
    protected virtual void AssignFallback(string text) => Expander.Assign(Part.Name, text);

    private Expanded ApplyFallback(Fallback fallback, Expanded value)
    {
        if (!UsesWord(fallback, value))
        {
            return fallback.Sign != '+' || (value.IsList && value.Count == 0) ? value : Expanded.Of("");
        }

        string text = FallbackWord.TextWithHome();
        if (fallback.Sign == '?')
        {
            string usual = fallback.Colons > 0 ? "parameter null or not set" : "parameter not set";
            throw NotSet(text != "" ? text : usual);
        }

        if (fallback.Sign != '=')
        {
            return Expanded.Of(text);
        }

        AssignFallback(text);
        return Fetch();
    }
}
