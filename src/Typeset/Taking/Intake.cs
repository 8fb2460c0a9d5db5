using System.Management.Automation.Language;
using System.Security;
using System.Text.RegularExpressions;
using Typeset.Core.Parameters;
using Typeset.Hosting;

namespace Typeset.Taking;

/// <summary>
/// The one way in for PowerShell's values, from a cmdlet, the drive, a list's methods or a shell command. PowerShell
/// has often changed a value before Typeset sees it. So <see cref="Spellings"/> and <see cref="Locations"/> put back
/// what the running statement shows, <see cref="Values"/> converts, and <see cref="Pitfalls"/> refuses or warns of the
/// rest.
/// </summary>
/// <param name="state">Null where it takes work to find, which most values do not need.</param>
/// <param name="warn">Null where no command is running.</param>
/// <param name="depth">How many frames of the call stack are Typeset's own.</param>
internal sealed class Intake(SessionState? state = null, Action<string>? warn = null, int depth = 0)
{
    private const string LocationSources = @"(?i)\$\{?pwd\b|\bpwd\)|(Get-Location|Resolve-Path)\b|\.PSPath\b";

    private static readonly string SecretsText = typeof(SecureString).FullName;

    public SessionState State => state ??= RunspaceStore.CurrentState();

    public RunspaceStore Store => field ??= RunspaceStore.Of(State);

    /// <summary>The user's statement that is running, if the call stack shows one.</summary>
    public Ast? Statement => field ??= CallFrames.Statement(depth);

    public Operand Take(object? value, Receiver receiver)
    {
        var operand = value is int number
            ? new IntegerOperand(number)
            : Values.ToOperand(Spellings.Restore(value, this), receiver, Repair);
        new Pitfalls(this, receiver).Check(operand);
        return receiver.Holder?.Tie is { ListsFolders: true } tie && operand is TextOperand or ListOperand
            ? new FolderEntries(this, tie).Of(operand, receiver)
            : operand;
    }

    /// <param name="old">The text that it replaces, if any.</param>
    public Operand TakeElement(object? value, Receiver receiver, string? old)
    {
        var operand = Take(value, receiver);
        if (operand is TextOperand { Text: var text } && !receiver.HoldsNumbers)
        {
            Digits.CheckSum(this, receiver.Name, old, text);
        }

        return operand.AsText is null ? throw Values.NotOneText() : operand;
    }

    /// <summary>The value of a shell command's <c>name=text</c>.</summary>
    public string TakeWord(string text, Receiver receiver)
    {
        var repaired = receiver.Holder?.Tie is { ListsFolders: true } ? Locations.InList(text, State) : Repair(text);
        new Pitfalls(this, receiver).CheckWord(repaired);
        return repaired;
    }

    /// <summary>Keys, or the arguments of a script. As for a program, a list is several.</summary>
    public List<string> TakeWords(object?[] values) =>
        Values.Leaves(Spellings.Restore(values, this)).ConvertAll(value => Repair(Values.ToWord(value)));

    /// <summary>Mends or refuses what PowerShell made of an object inside a string.</summary>
    public string Repair(string text)
    {
        if (text.Length >= SecretsText.Length && text.Contains(SecretsText) && text.IndexOf('\n') < 0
            && Statement?.Extent.Text.Contains(SecretsText) == false)
        {
            throw Values.SecretAsText();
        }

        return Locations.MayBeIn(text) && IsFromLocation(text) ? Locations.InText(text, State) : text;
    }

    public void Warn(string message) => Store.Scopes.Yield(warn ?? WarnWithoutCommand, message);

    private static void WarnWithoutCommand(string message) =>
        ScriptBlock.Create(@"Microsoft.PowerShell.Utility\Write-Warning $args[0]").Invoke(message);

    // A text such as host:/srv may only look like a location, and what is spelled out is meant as it stands.
    private bool IsFromLocation(string text) => Statement is { Extent.Text: var code } statement
        && (Regex.IsMatch(code, LocationSources)
            || (Locations.StartsWithCurrent(text, State) && !code.Contains(text))
            || statement.Find(HoldsLocation, searchNestedScriptBlocks: false) is not null);

    private bool HoldsLocation(Ast node) => node is VariableExpressionAst { VariablePath: { IsVariable: true } path }
        && Values.Unwrap(State.PSVariable.GetValue(path.UserPath)) is PathInfo;
}
