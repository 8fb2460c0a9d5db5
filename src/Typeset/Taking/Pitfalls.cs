using System.Management.Automation.Language;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Text;
using Typeset.Hosting;

namespace Typeset.Taking;

/// <summary>Writes that are valid, but that nobody means. What would wreck a list is refused, and the rest warned of.</summary>
internal readonly struct Pitfalls(Intake intake, Receiver receiver)
{
    private string Name => receiver.Name;

    private Parameter? Holder => receiver.Holder;

    /// <param name="value">Null for a declaration without one.</param>
    public void Check(Operand? value)
    {
        CheckName();
        if (!receiver.IsPart && IsKeptFromPrograms(value))
        {
            intake.Warn($"{Name} is a list, and programs get only text; join it, or tie it with Register-TiedParameter");
        }

        if (value is TextOperand { Text: var text })
        {
            CheckText(text);
        }
        else if (value is ListOperand list && (receiver.HoldsNumbers || Holder?.Tie is not null))
        {
            CheckElements(list.AsItems);
        }
        else if (value is MapOperand map && receiver.HoldsNumbers)
        {
            foreach (var entry in map.Pairs)
            {
                CheckNumber(entry.Value);
            }
        }
    }

    /// <summary>For <c>name=text</c> in a shell command, where all else means what it does in the shell.</summary>
    public void CheckWord(string text)
    {
        CheckName();
        if (Holder?.Tie is { Array.Items.Count: > 1 } tie && !receiver.IsPart)
        {
            CheckJoined(tie.Array, text);
        }
    }

    /// <summary>PowerShell's + joins texts, and an element is a text even if it has only digits.</summary>
    public void CheckSum(string? old, string text)
    {
        if (old is [_, ..] && text.Length > old.Length && text.StartsWith(old, StringComparison.Ordinal)
            && Holder is { HoldsNumbers: false } && IsDigits(text)
            && intake.Statement is AssignmentStatementAst { Operator: TokenKind.PlusEquals, Right: var added }
            && added is not CommandExpressionAst { Expression: StringConstantExpressionAst or ExpandableStringExpressionAst })
        {
            intake.Warn($"{Name} holds text, so += has joined the digits; declare it with -Integer to add, or quote the digits");
        }
    }

    public static bool IsPathMisspelled(string name) =>
        name is not ("PATH" or "path") && name.Equals("PATH", StringComparison.OrdinalIgnoreCase) && !HostPlatform.IsWindows;

    private static bool IsDigits(string text) => text.TrimStart('-') is [_, ..] digits && digits.All(char.IsDigit);

    private static bool Names(VariableExpressionAst variable, Parameter? half) =>
        half is not null && variable.VariablePath is { IsDriveQualified: true, UserPath: var path }
        && path.Substring(path.IndexOf(':') + 1) == half.Name;

    private void CheckName()
    {
        if (Holder is null && IsPathMisspelled(Name))
        {
            intake.Warn($"{Name} is not PATH here, as names respect case; write PATH for the text, or path for the list");
        }
    }

    private bool IsKeptFromPrograms(Operand? value)
    {
        var isList = value is ListOperand or MapOperand || receiver.Kind >= ParameterKind.Array;
        var wasInEnvironment = Holder is { IsList: false } && Holder.Has(Attributes.Export);
        var isScalarExported = Holder?.Tie is { } tie && (tie.Scalar == Holder || tie.Scalar.Has(Attributes.Export));
        return isList && (receiver.Gets(Attributes.Export) || wasInEnvironment)
            && !isScalarExported && !(receiver.IsTied && Holder?.Tie is null);
    }

    private void CheckText(string text)
    {
        if (receiver.HoldsNumbers)
        {
            CheckNumber(text);
        }
        else if (Holder is not { IsSet: true } holder || receiver.IsPart)
        {
            return;
        }
        else if (receiver.Adds)
        {
            CheckAddition(holder, text);
        }
        else if (holder.Tie is not null || holder.Kind == ParameterKind.Array)
        {
            CheckJoined(holder.Tie?.Array ?? holder, text);
        }
        else if (holder.Kind == ParameterKind.Scalar && text is [>= '0' and <= '9' or '-', _, ..])
        {
            CheckSum(holder.Text, text);
        }
    }

    private void CheckElements(IReadOnlyList<string> texts)
    {
        foreach (var text in texts)
        {
            if (receiver.HoldsNumbers && receiver.Kind != ParameterKind.Association)
            {
                CheckNumber(text);
            }
            else if (Holder?.Tie is { Array.Items.Count: > 1 } tie && text.IndexOf(' ') >= 0)
            {
                CheckJoined(tie.Array, text);
            }
        }
    }

    private void CheckNumber(string text)
    {
        if (Core.Text.Names.IsIdentifier(text) && text.ToUpperInvariant() is not ("INF" or "NAN")
            && intake.Store.Session.Visible.HolderOf(text) is null && text != Name)
        {
            intake.Warn($"{Name} holds numbers, and a word that names no parameter counts as 0");
        }
    }

    private void CheckAddition(Parameter holder, string text)
    {
        if (holder is { Kind: ParameterKind.Scalar, Tie: null }
            && Name.EndsWith("PATH", StringComparison.OrdinalIgnoreCase)
            && Paths.IsAbsolute(text) && text[text.Length - 1] != Path.PathSeparator
            && holder.Text is [.., var last] && last != Path.PathSeparator)
        {
            intake.Warn($"{Name} is not tied, so the text is joined to it with no separator; to add entries, "
                + "tie it with Register-TiedParameter");
        }
    }

    // With a string on its left, or inside one, PowerShell joins a list with spaces.
    private void CheckJoined(Parameter array, string text)
    {
        var (count, tie) = (array.Items.Count, array.Tie);
        if (count > 0 && text.Length >= count && array.Items.Join(" ") is [_, ..] spaced && text.Contains(spaced)
            && (tie is not null || text != spaced)
            && (count > 1 ? tie?.Separator != " " : text != spaced && Holder == array && IsJoinedInStatement(array)))
        {
            throw TypesetException.About(
                Name,
                ErrorKind.TypeMismatch,
                $"PowerShell has joined the list into one text; write @('new') + $Typeset:{array.Name}, "
                + "or use Set-TypesetVariable with -Prepend or -Append");
        }

        if (tie is { ListsFolders: true } && IsGlued(tie, text) && IsJoinedInStatement(tie.Scalar))
        {
            throw TypesetException.About(
                Name,
                ErrorKind.TypeMismatch,
                $"no {tie.Separator} parts the new folder from the one beside it; add one, "
                + "or use Set-TypesetVariable with -Prepend or -Append");
        }
    }

    private static bool IsGlued(Tie tie, string text) =>
        tie.Scalar.Text is [var first, ..] old && text.Length > old.Length
        && (text.StartsWith(old, StringComparison.Ordinal)
            ? Paths.IsAbsolute(text.Substring(old.Length)) && old[old.Length - 1] != tie.Separator[0]
            : text.EndsWith(old, StringComparison.Ordinal)
                && first != tie.Separator[0] && text[text.Length - old.Length - 1] != tie.Separator[0]);

    private bool IsJoinedInStatement(Parameter half) => intake.Statement?.Find(
        node => node is VariableExpressionAst variable && Names(variable, half) && node.Parent
            is ExpandableStringExpressionAst
            or BinaryExpressionAst { Operator: TokenKind.Plus }
            or AssignmentStatementAst { Operator: TokenKind.PlusEquals },
        searchNestedScriptBlocks: false) is not null;
}
