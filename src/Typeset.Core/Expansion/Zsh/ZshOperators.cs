using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>One compiled operator of a zsh expansion, other than those that fall back on a word.</summary>
internal sealed class ZshOperators(Expander expander, ParameterPart part, FlagSet flags, bool isQuoted)
{
    private CompiledWord? pattern;
    private CompiledWord? replacement;
    private CompiledSlice? bounds;

    private MatchChoice Choice => new(flags.Has('S'), flags.Number('I') ?? 1);

    public Expanded Apply(Expanded value) => part.Operation switch
    {
        Trim trim => ApplyTrim(value, trim),
        Filter filter => ApplyFilter(value, filter),
        Replace replace => ApplyReplace(value, replace),
        Slice slice => ApplySlice(value, slice, isPositional: value.IsList && part.Name is "@" or "*" or "argv"),
        Combine combine => ApplyCombine(value, combine),
        _ => ApplyModifiers(value, (Modify)part.Operation!),
    };

    private static IndexedArray ItemsOf(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Array => parameter.Items,
        ParameterKind.Association => [.. HashOrder.ValuesOf(parameter.Entries)],
        _ => [parameter.Unpadded()],
    };

    private static IReadOnlyList<string> Zip(IReadOnlyList<string> left, IndexedArray right, bool usesLonger)
    {
        if (usesLonger && (left.Count == 0 || right.Count == 0))
        {
            return left.Count == 0 ? right : left;
        }

        int count = usesLonger ? Math.Max(left.Count, right.Count) : Math.Min(left.Count, right.Count);
        Limits.ArrayLength.Check(2L * count);
        return [.. Enumerable.Range(0, count).SelectMany(i => new[] { left[i % left.Count], right[i % right.Count] })];
    }

    private Pattern Compile(Word word)
    {
        pattern ??= new CompiledWord(expander, word);
        return pattern.AsPattern(flags.Has('*') ? PatternOptions.Extended : PatternOptions.None);
    }

    private Expanded ApplyModifiers(Expanded value, Modify modify) =>
        modify.Modifiers.Aggregate(value, (result, modifier) =>
            result.Map(expander, Modifiers.Prepare(expander, modifier)));

    private Expanded ApplyTrim(Expanded value, Trim trim)
    {
        Pattern compiled = Compile(trim.Pattern);
        MatchChoice choice = Choice;
        return value.MapUnits(expander, text =>
            Describe(text, PatternEdits.Find(expander, text, compiled, trim, choice)));
    }

    // The flags M, R, B, E and N ask for the match, the rest, and the match's beginning, end and length.
    private string Describe(string text, (int Start, int End)? match)
    {
        if (!flags.HasAny("MBEN"))
        {
            return PatternEdits.Remove(text, match);
        }

        (int start, int end) = match ?? (0, 0);
        int before = Characters.Count(text.Substring(0, start));
        string matched = text.Substring(start, end - start);
        return string.Join(" ", "MRBEN".Where(flags.Has).Select(letter => letter switch
        {
            'M' => matched,
            'R' => PatternEdits.Remove(text, match),
            'B' => NumberText.Integer(before + 1),
            'E' => NumberText.Integer(before + Characters.Count(matched) + 1),
            _ => NumberText.Integer(Characters.Count(matched)),
        }));
    }

    private Expanded ApplyFilter(Expanded value, Filter filter)
    {
        Pattern compiled = Compile(filter.Pattern);
        return value.Keep(
            value.AsItems.ToList().FindAll(text => PatternEdits.IsMatch(expander, compiled, text) == flags.Has('M')));
    }

    private Expanded ApplyReplace(Expanded value, Replace replace)
    {
        Pattern compiled = Compile(replace.Pattern);
        MatchChoice choice = Choice;
        replacement ??= new CompiledWord(expander, replace.Replacement, isQuoted);

        // The replacement is expanded once, unless it may use what each match sets.
        string? fixedText = compiled.CapturesWhole || compiled.GroupCount > 0 ? null : replacement.TextWithHome();
        Func<string, string> replacer = _ => fixedText ?? replacement.TextWithHome();
        return value.MapUnits(expander, text =>
            PatternEdits.Replace(expander, text, compiled, replace, choice, replacer));
    }

    // Among the positional parameters, offset 0 is $0.
    private Expanded ApplySlice(Expanded value, Slice slice, bool isPositional)
    {
        bounds ??= new(expander, slice);
        (long offset, long? length) = bounds.Evaluate();
        IReadOnlyList<string>? items = isPositional && offset == 0
            ? [expander.Host.ArgumentZero, .. value.AsItems]
            : value.Items;
        long size = items?.Count ?? expander.Lengths.Count(value.Text);
        long start = offset switch
        {
            < 0 => Math.Max(0, size + offset),
            > 0 when isPositional => Math.Min(size, offset - 1),
            _ => Math.Min(size, offset),
        };
        long end = CompiledSlice.End(start, length, size);
        if (end < start)
        {
            string comparison = $"{NumberText.Integer(end)} < {NumberText.Integer(start)}";
            throw new TypesetException(ErrorKind.InvalidSubstitution, $"substring expression: {comparison}");
        }

        return items is null
            ? value.Become(expander.Lengths.Slice(value.Text, start, end))
            : value.Become(CompiledSlice.Range(items, (int)start, (int)end));
    }

    private Expanded ApplyCombine(Expanded value, Combine combine)
    {
        if (!combine.Other.All(Names.IsPart))
        {
            throw new TypesetException(ErrorKind.InvalidName, $"not an identifier: {combine.Other}")
            {
                Target = combine.Other,
            };
        }

        Parameter? other = expander.Assigner.Find(combine.Other) is { IsSet: true } found ? found : null;
        if (combine.Sign is "|" or "*")
        {
            HashSet<string> members = other?.Kind == ParameterKind.Array ? [.. other.Items] : [];
            return value.Keep([.. value.AsItems.Where(item => members.Contains(item) == (combine.Sign == "*"))]);
        }

        if (other is null && !expander.Options[Option.Unset])
        {
            throw new TypesetException(ErrorKind.ParameterNotFound, $"{combine.Other}: parameter not set")
            {
                Target = combine.Other,
            };
        }

        return other is null || !value.IsSet
            ? value
            : value.Become(Zip(value.AsItems, ItemsOf(other), usesLonger: combine.Sign == "^^"));
    }
}
