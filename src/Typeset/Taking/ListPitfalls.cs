using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Text;
using Typeset.Hosting;

namespace Typeset.Taking;

/// <summary>Refuses the writes that would wreck an array or a tied pair, and above all <c>PATH</c>.</summary>
/// <param name="array">The receiver, or the other half of its tie.</param>
internal sealed class ListPitfalls(Intake intake, Receiver receiver, Parameter array)
{
    private const string UseSwitches = "or use Set-TypesetVariable with -Prepend or -Append";

    private bool IsReplaced => receiver is { Adds: false, IsPart: false };

    public void Check(Operand value)
    {
        if (value is TextOperand { Text: var text } && IsReplaced)
        {
            CheckJoined(text);
        }
        else if (value is ListOperand && array is { Tie: not null, Items.Count: > 1 })
        {
            value.AsItems.Where(item => item.IndexOf(' ') >= 0).ToList().ForEach(CheckJoined);
        }

        if (array.Tie is { ListsFolders: true } tie && value is not MapOperand)
        {
            CheckFolders(tie, Texts.Join(tie.Separator, value.AsItems), seesParameters: false);
        }

        // In the other lists an empty entry is how one asks for the default.
        if (array is { Name: "path", Tie: { ListsFolders: true } programs })
        {
            CheckEmptiness(programs, value);
        }
    }

    /// <summary>For a word of a shell command, in which a plain <c>$PATH</c> is the parameter.</summary>
    public void CheckWord(string text)
    {
        if (array.Items.Count > 1)
        {
            CheckJoined(text);
        }

        if (array.Tie is { ListsFolders: true } tie)
        {
            CheckFolders(tie, text, seesParameters: true);
        }
    }

    private static bool IsGlued(Tie tie, string text) =>
        tie.Scalar.Text is [var first, ..] old && text.Length > old.Length
        && (text.StartsWith(old, StringComparison.Ordinal)
            ? Paths.IsAbsolute(text.Substring(old.Length)) && old[old.Length - 1] != tie.Separator[0]
            : text.EndsWith(old, StringComparison.Ordinal)
                && first != tie.Separator[0] && text[text.Length - old.Length - 1] != tie.Separator[0]);

    private static string NameIn(VariableExpressionAst variable) =>
        variable.VariablePath.UserPath.Substring(variable.VariablePath.UserPath.IndexOf(':') + 1);

    // With a string on its left, or inside one, PowerShell joins a list with spaces.
    private void CheckJoined(string text)
    {
        var (count, tie) = (array.Items.Count, array.Tie);
        if (count > 0 && text.Length >= count && array.Items.Join(" ") is [_, ..] spaced && text.Contains(spaced)
            && (tie is not null || text != spaced)
            && (count > 1 ? tie?.Separator != " " : text != spaced && receiver.Holder == array && IsJoined(array)))
        {
            throw Refusal(
                $"PowerShell has joined the list into one text; write @('new') + $Typeset:{array.Name}, {UseSwitches}");
        }

        if (tie is { ListsFolders: true } && IsGlued(tie, text) && IsJoined(tie.Scalar))
        {
            throw Refusal($"no {tie.Separator} parts the new folder from the one beside it; add one, {UseSwitches}");
        }
    }

    private void CheckFolders(Tie tie, string text, bool seesParameters)
    {
        if (IsReplaced && !text.Contains(tie.Scalar.Text)
            && Read(each => NameIn(each).Equals(array.Name, StringComparison.OrdinalIgnoreCase)
                && HasNoValue(each, seesParameters)) is { } misspelled)
        {
            throw Refusal($"{misspelled} has no value, so the folders would be lost; write "
                + $"$Typeset:{tie.Scalar.Name} for the text or $Typeset:{array.Name} for the list, {UseSwitches}");
        }

        if (tie.Separator != ";" && text.IndexOf(';') >= 0 && text.Split(tie.Separator[0])
            .Any(entry => Regex.IsMatch(entry, ";([/~]|$)") && !array.Items.Contains(entry)))
        {
            throw Refusal($"a ; parts folders only on Windows; write {tie.Separator}, {UseSwitches}");
        }
    }

    // A filter that matches nothing gives no folder, and a variable that is not set gives an empty one.
    private void CheckEmptiness(Tie tie, Operand value)
    {
        var entries = receiver is { Holder.IsList: false, IsPart: false } && value.AsText is { } text
            ? IsReplaced ? text.Split(tie.Separator[0]) : []
            : value.AsItems;
        if (IsReplaced && entries is [] or [""] && tie.Scalar.Text != "")
        {
            intake.Warn($"{receiver.Name} is given nothing, so all of its folders are gone");
        }
        else if (entries.Contains("") && !HostPlatform.IsWindows && !array.Items.Contains(""))
        {
            intake.Warn($"{receiver.Name} gets an empty entry, so programs will be looked for in the current folder");
        }
    }

    // Reading $Typeset:x here would come between the engine's calls for one assignment.
    private bool HasNoValue(VariableExpressionAst variable, bool seesParameters)
    {
        var path = variable.VariablePath;
        var isParameter = intake.Store.Session.Visible.HolderOf(NameIn(variable)) is not null;
        return RunspaceStore.DriveName.Equals(path.DriveName, StringComparison.OrdinalIgnoreCase) ? !isParameter
            : path.IsDriveQualified ? intake.State.PSVariable.GetValue(path.UserPath) is null
            : !(seesParameters && isParameter) && intake.State.PSVariable.Get(path.UserPath) is null;
    }

    private bool IsJoined(Parameter half) => Read(variable =>
        variable.VariablePath.IsDriveQualified && NameIn(variable) == half.Name && variable.Parent
            is ExpandableStringExpressionAst
            or BinaryExpressionAst { Operator: TokenKind.Plus }
            or AssignmentStatementAst { Operator: TokenKind.PlusEquals }) is not null;

    private Ast? Read(Func<VariableExpressionAst, bool> isWanted) => intake.Statement?.Find(
        node => node is VariableExpressionAst variable && isWanted(variable), searchNestedScriptBlocks: false);

    private TypesetException Refusal(string cause) =>
        TypesetException.About(receiver.Name, ErrorKind.TypeMismatch, cause);
}
