using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Taking;

/// <summary>
/// Warns of writes that are valid, but that nobody means. <see cref="ListPitfalls"/> has those that wreck a list.
/// </summary>
internal readonly struct Pitfalls(Intake intake, Receiver receiver)
{
    private string Name => receiver.Name;

    private Parameter? Holder => receiver.Holder;

    public static bool IsPathMisspelled(string name) =>
        name is not ("PATH" or "path") && name.Equals("PATH", StringComparison.OrdinalIgnoreCase)
        && !HostPlatform.IsWindows;

    /// <param name="value">Null for a declaration without one.</param>
    public void Check(Operand? value)
    {
        CheckName();
        if (!receiver.IsPart && IsKeptFromPrograms(value))
        {
            intake.Warn(
                $"{Name} is a list, and programs get only text; join it, or tie it with Register-TiedParameter");
        }

        if (receiver.HoldsNumbers)
        {
            CheckNumbers(value);
        }
        else if (value is not null
            && (Holder?.Tie?.Array ?? Holder) is { Kind: ParameterKind.Array, IsSet: true } array)
        {
            new ListPitfalls(intake, receiver, array).Check(value);
        }
        else if (value is TextOperand text && Holder is { Kind: ParameterKind.Scalar, IsSet: true } && !receiver.IsPart)
        {
            CheckText(text, Holder.Text);
        }
    }

    /// <summary>For <c>name=text</c> in a shell command, where all else means what it does in the shell.</summary>
    public void CheckWord(string text)
    {
        CheckName();
        if (Holder?.Tie is { } tie && !receiver.IsPart)
        {
            new ListPitfalls(intake, receiver, tie.Array).CheckWord(text);
        }
    }

    private void CheckName()
    {
        if (Holder is null && IsPathMisspelled(Name))
        {
            intake.Warn(
                $"{Name} is not PATH here, as names respect case; write PATH for the text, or path for the list");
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

    private void CheckText(TextOperand value, string old)
    {
        if (!receiver.Adds)
        {
            Digits.CheckSum(intake, Name, old, value.Text);
        }
        else if (Name.EndsWith("PATH", StringComparison.OrdinalIgnoreCase) && Paths.IsAbsolute(value.Text)
            && value.Text[value.Text.Length - 1] != Path.PathSeparator
            && old is [.., var last] && last != Path.PathSeparator)
        {
            intake.Warn($"{Name} is not tied, so the text is joined to it with no separator; to add entries, "
                + "tie it with Register-TiedParameter");
        }
    }

    private void CheckNumbers(Operand? value)
    {
        var texts = value switch
        {
            MapOperand map => map.Pairs.Select(entry => entry.Value),
            ListOperand when receiver.Kind == ParameterKind.Association => [],
            TextOperand or ListOperand => value.AsItems,
            _ => [],
        };
        foreach (var text in texts)
        {
            if (Core.Text.Names.IsIdentifier(text) && text.ToUpperInvariant() is not ("INF" or "NAN")
                && intake.Store.Session.Visible.HolderOf(text) is null && text != Name)
            {
                intake.Warn($"{Name} holds numbers, and a word that names no parameter counts as 0");
            }
        }
    }
}
