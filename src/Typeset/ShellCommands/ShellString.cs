using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Typeset.Core.Parameters;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>Adds to an evaluated string what only the shell expands: parameters, ~ and $'...'.</summary>
internal sealed class ShellString(WordPart part, Ast syntax, CallSite caller, bool mayAssign)
{
    // A noncharacter, which stands for each expansion while PowerShell reads the plain text around it.
    private const char Gap = '\uFFFF';

    private readonly List<Expansion> expansions = [];

    private Outline Outline => field ??= new(syntax);

    private IEnumerable<ExpressionAst> Nested =>
        (syntax as ExpandableStringExpressionAst)?.NestedExpressions.AsEnumerable() ?? [];

    /// <summary>Null when PowerShell's text is the shell's.</summary>
    public string? Reread()
    {
        var others = Nested.Where(nested => !AddParameter(nested)).ToList();
        if (part.IsBare && (part.Source.Contains('~') || part.Source.Contains("$'")))
        {
            AddHomes();
            AddDollarQuotes();
        }

        if (expansions.TrueForAll(expansion => expansion.Stretch.Meant == expansion.Stretch.Passed))
        {
            return null;
        }

        expansions.AddRange(others.Select(nested => At(nested, new(KnownText(nested)))));
        expansions.Sort((left, right) => left.Start.CompareTo(right.Start));
        return (Stretches() is { } stretches ? Splice.Apply(part.Text, stretches) : null) ?? throw Misspellings.Failure(
            part.Source, $"cannot tell where each $(...) ends in {part.Source}; put its result in a variable first");
    }

    private Expansion At(Ast nested, Stretch stretch) =>
        new(nested.Extent.StartOffset - syntax.Extent.StartOffset, nested.Extent.Text.Length, stretch);

    private string? KnownText(Ast nested) =>
        nested is VariableExpressionAst variable ? caller.ValueOf(variable) as string : null;

    private bool AddParameter(ExpressionAst nested)
    {
        if (nested is not VariableExpressionAst variable
            || ParameterReference.Of(variable, caller) is not { } reference)
        {
            Misspellings.CheckExpression(nested, caller);
            Substitutions.CheckLines(nested, part.Text, caller);
            return AddObject(nested);
        }

        var place = At(variable, default);
        var following = variable.Extent.Text is [.., '}'] ? "" : part.Source.Substring(place.Start + place.Length);
        var meant = reference.Expand(Outline.IsInDoubleQuotes(place.Start), following);
        expansions.Add(
            place with { Stretch = new(caller.ValueOf(variable) is { } value ? value as string : "", meant) });
        return true;
    }

    // PowerShell's text for a location may be one that only it knows, a secret has none, and 3.10 has lost its zero.
    private bool AddObject(ExpressionAst nested)
    {
        var given = nested is VariableExpressionAst variable
            ? caller.WrappedValueOf(variable.VariablePath.UserPath)
            : null;
        var value = Values.Unwrap(given);
        if (value is not (PathInfo or FileSystemInfo or System.Security.SecureString or PSCredential)
            && Spellings.Of(given) is null)
        {
            return false;
        }

        expansions.Add(At(nested, new(LanguagePrimitives.ConvertTo<string>(value), Values.ToText(given))));
        return true;
    }

    private void AddHomes()
    {
        foreach (Match tilde in Regex.Matches(Outline.Text, @"~([A-Za-z][\w.-]*)?(?=[/:]|$)"))
        {
            var isLive = !Outline.IsInDoubleQuotes(tilde.Index) && StartsPath(part.Source.Substring(0, tilde.Index));
            if (isLive && HomeOf(tilde.Value) is { } home)
            {
                expansions.Add(new(tilde.Index, tilde.Length, new(tilde.Value, home)));
            }
        }
    }

    // A part that starts with a colon goes on from one in quotes, as in "PATH=$dir":~/bin.
    private bool StartsPath(string before) =>
        before.Length == 0 || (mayAssign && (Assignments.ValueIn(before) is "" || before is [.., ':']));

    private string? HomeOf(string tilde)
    {
        try
        {
            return tilde == "~" ? caller.Home : ExpandInShell(tilde);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            // There is no such user, so it is plain text, as in bash.
            return null;
        }
    }

    private void AddDollarQuotes()
    {
        foreach (Match match in Regex.Matches(Outline.Text, @"\$'_*'"))
        {
            var written = part.Source.Substring(match.Index, match.Length);
            var passed = "$" + written.Substring(2, written.Length - 3);
            expansions.Add(new(match.Index, match.Length, new(passed, ExpandInShell(written))));
        }
    }

    private string ExpandInShell(string text) => caller.ExpandValue(new(text, new Dictionary<string, Operand>()));

    private List<Stretch>? Stretches()
    {
        var source = part.Source;
        foreach (var expansion in Enumerable.Reverse(expansions))
        {
            source = source.Remove(expansion.Start, expansion.Length).Insert(expansion.Start, $"{Gap}");
        }

        if (CallSyntax.Elements("command " + source) is not [StringConstantExpressionAst read])
        {
            return null;
        }

        var plain = Array.ConvertAll(read.Value.Split(Gap), text => new Stretch(text));
        return plain.Length == expansions.Count + 1
            ? [plain[0], .. expansions.SelectMany((expansion, index) => new[] { expansion.Stretch, plain[index + 1] })]
            : null;
    }

    private sealed record Expansion(int Start, int Length, Stretch Stretch);
}
