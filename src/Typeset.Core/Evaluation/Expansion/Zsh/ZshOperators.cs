using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion.Zsh;

/// <summary>One compiled operator of a zsh expansion, other than those that fall back on a word.</summary>
internal sealed class ZshOperators(Shell shell, ParameterPart part, FlagSet flags, bool isQuoted)
{
    private CompiledWord? pattern;
    private CompiledWord? replacement;
    private ArithmeticWord? offset;
    private ArithmeticWord? length;

    private MatchChoice Choice => new(flags.Has('S'), flags.Number('I') ?? 1);

    public Expanded Apply(Expanded value) => part.Operation switch
    {
        Trim trim => ApplyTrim(value, trim),
        Filter filter => ApplyFilter(value, filter),
        Replace replace => ApplyReplace(value, replace),
        Slice slice => ApplySlice(value, slice, isPositional: value.IsList && part.Name is "@" or "*" or "argv"),
        Combine combine => ApplyCombine(value, combine),
        _ => ((Modify)part.Operation!).Modifiers.Aggregate(value, (result, modifier) => result.Map(shell.Runtime, Modifiers.Prepare(shell, modifier))),
    };

    private Pattern Compile(Word word) => (pattern ??= new CompiledWord(shell, word)).AsPattern(flags.Has('*') ? PatternOptions.Extended : 0);

    private Expanded ApplyTrim(Expanded value, Trim trim)
    {
        (Pattern compiled, MatchChoice choice) = (Compile(trim.Pattern), Choice);
        return value.Map(shell.Runtime, text => Describe(text, PatternEdits.Find(shell, text, compiled, trim, choice)));
    }

    // The flags M, R, B, E and N ask for the match, the rest, and the match's beginning, end and length.
    private string Describe(string text, (int Start, int End)? match)
    {
        if (flags.Last("MBEN") == '\0')
        {
            return PatternEdits.Remove(text, match);
        }

        (int start, int end) = match ?? (0, 0);
        (int before, string matched) = (Characters.Count(text.Substring(0, start)), text.Substring(start, end - start));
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
        List<string> kept = value.AsItems.ToList().FindAll(text => PatternEdits.IsMatch(shell, compiled, text) == flags.Has('M'));
        return value.IsList ? value.Become(kept) : value.Become(kept.FirstOrDefault() ?? "");
    }

    private Expanded ApplyReplace(Expanded value, Replace replace)
    {
        (Pattern compiled, MatchChoice choice) = (Compile(replace.Pattern), Choice);
        replacement ??= new CompiledWord(shell, replace.Replacement, isQuoted);

        // The replacement is expanded once, unless it may use what each match sets.
        string? fixedText = compiled.CapturesWhole || compiled.GroupCount > 0 ? null : replacement.TextWithHome();
        return value.Map(shell.Runtime, text => PatternEdits.Replace(shell, text, compiled, replace, choice, _ => fixedText ?? replacement.TextWithHome()));
    }

    private Expanded ApplySlice(Expanded value, Slice slice, bool isPositional)
    {
        long start = (offset ??= new ArithmeticWord(shell, slice.Offset)).Evaluate().Integer;
        long? count = slice.Length is null ? null : (length ??= new ArithmeticWord(shell, slice.Length)).Evaluate().Integer;
        IReadOnlyList<string>? items = isPositional && start == 0 ? [shell.Runtime.ArgumentZero, .. value.AsItems] : value.Items;
        long size = items?.Count ?? shell.Runtime.Lengths.Count(value.Text);
        start = start < 0 ? Math.Max(0, size + start) : Math.Min(size, isPositional && start > 0 ? start - 1 : start);
        long end = count is null ? size : count < 0 ? size + count.Value : start + Math.Min(size - start, count.Value);
        if (end < start)
        {
            throw new TypesetException(ErrorKind.InvalidSubstitution, $"substring expression: {NumberText.Integer(end)} < {NumberText.Integer(start)}");
        }

        return items is null ? value.Become(shell.Runtime.Lengths.Slice(value.Text, start, end)) : value.Become(ZshSubscript.Range(items, (int)start, (int)end));
    }

    private Expanded ApplyCombine(Expanded value, Combine combine)
    {
        if (!combine.Other.All(Names.IsPart))
        {
            throw new TypesetException(ErrorKind.InvalidName, $"not an identifier: {combine.Other}") { Target = combine.Other };
        }

        Parameter? parameter = shell.Store.Top(combine.Other) is { IsSet: true } found ? found : null;
        IReadOnlyList<string>? other = parameter?.Kind switch { null => null, ParameterKind.Array => parameter.Items, ParameterKind.Association => [.. parameter.Entries.Values], _ => [parameter.Unpadded()] };
        if (combine.Sign[0] == '^')
        {
            return other is null && !shell.Options[Option.Unset]
                ? throw new TypesetException(ErrorKind.ParameterNotFound, $"{combine.Other}: parameter not set") { Target = combine.Other }
                : other is null || !value.IsSet ? value : value.Become(Zip(value.AsItems, other, usesLonger: combine.Sign == "^^"));
        }

        HashSet<string> members = [.. parameter?.Kind == ParameterKind.Array ? other! : []];
        List<string> kept = [.. value.AsItems.Where(item => members.Contains(item) == (combine.Sign == "*"))];
        return value.IsList ? value.Become(kept) : value.Become(kept.FirstOrDefault() ?? "");
    }

    private static IReadOnlyList<string> Zip(IReadOnlyList<string> left, IReadOnlyList<string> right, bool usesLonger)
    {
        if (left.Count == 0 || right.Count == 0)
        {
            return !usesLonger ? [] : left.Count == 0 ? right : left;
        }

        int count = usesLonger ? Math.Max(left.Count, right.Count) : Math.Min(left.Count, right.Count);
        Limits.ArrayLength.Check(2L * count);
        return [.. Enumerable.Range(0, count).SelectMany(i => new[] { left[i % left.Count], right[i % right.Count] })];
    }
}
