using System.Text.RegularExpressions;
using Typeset.Core.Execution;
using Typeset.Core.Syntax;
using Typeset.Core.Text;
using Typeset.Core.Transfer.Pairs;

namespace Typeset.Core.Transfer.Reading;

/// <summary>Finds lines that a shell would read in one way and their author probably meant in another.</summary>
internal sealed class Ambiguities(Shell shell, ImportLog log, Source text)
{
    private const string Spaces = "an unquoted value has spaces; put it in quotes";
    private const string DroppedBackslash = @"^(?>[^'""\\{]|\\[^A-Za-z0-9])*\\[A-Za-z0-9]";

    private static readonly char[] Invisible = ['\0', '\e', '\u00A0', '\u200B', '\u202F', '\uFEFF'];

    // Other tools take all that follows the sign in such a file as the value, so more is in doubt.
    private readonly bool isEnvFile = !text.IsExport && DialectDetector.IsEnvFile(text.Path);

    public void CheckLine(Block line)
    {
        if (isEnvFile && line.Statements is [SimpleCommand first, SimpleCommand second, ..] && !second.IsDeclaration
            && AssignmentsOf(first).LastOrDefault() is { } assignment)
        {
            throw Error(assignment.Name, "an unquoted value has a semicolon; put it in quotes");
        }
    }

    public void Check(SimpleCommand command, bool isDeclaration)
    {
        IReadOnlyList<CommandWord> words = command.Words;
        if (words.Any(word =>
            word is Word { Parts: [LiteralPart start, ..] } && start.Text.Split('=')[0].IndexOfAny(Invisible) >= 0))
        {
            throw Error(
                "", "the line has a no-break space, a colour code or another character that does not show; remove it");
        }

        if (command.Assignments is [.., { } last] && (words.Count > 0 || (isEnvFile && command.Assignments.Count > 1)))
        {
            throw Error(command.Assignments[0].Name, last.Value.Source == "" && last.Elements is null
                ? "there is a space after the = sign; remove it, or put the value in quotes"
                : $"{Spaces}, or{(text.MayBeDotEnv ? "" : ", if the rest is a command,")} {log.Remedy}");
        }

        for (int i = 1; i < words.Count && (i == 1 || isDeclaration); i++)
        {
            if (words[i].Source is ['=', ..] && Names.IsIdentifier(words[i - 1].Source))
            {
                throw Error(words[i - 1].Source, "there is a space before the = sign; write NAME=value");
            }

            // In "export A=two words" the shell would export an empty "words".
            if (words[0].Source == "export"
                && words[i - 1] is Assignment { Elements: null } before
                && words[i] is Word next
                && shell.Store.Find(next.Source) is null)
            {
                throw Error(before.Name, Spaces);
            }
        }

        foreach (Assignment assignment in AssignmentsOf(command))
        {
            CheckValue(assignment);
        }
    }

    private static IEnumerable<Assignment> AssignmentsOf(SimpleCommand command) =>
        command.Assignments.Concat(command.Words.OfType<Assignment>());

    private void CheckValue(Assignment assignment)
    {
        (IReadOnlyList<WordPart> parts, string source) = (assignment.Value.Parts, assignment.Value.Source);
        if (source.IndexOf('\\') >= 0 && Regex.IsMatch(source, DroppedBackslash))
        {
            throw Error(
                assignment.Name, "the shell would drop a backslash from this unquoted value; put it in single quotes");
        }

        if (isEnvFile && parts is [LiteralPart, ..] && source.IndexOf('\n') >= 0 && !source.Contains("\\\n"))
        {
            throw Error(
                assignment.Name,
                "a quote within this value is closed only on a later line; put the whole value in quotes");
        }

        IEnumerable<WordPart> expanded = parts.SelectMany(part => (part as DoubleQuotedPart)?.Parts ?? [part]);
        if ((isEnvFile || text.WarnsOfDollars) && expanded.Any(IsUnsetOrSign))
        {
            log.Warn($"{assignment.Name}: {DotEnvValue.UnsetName}");
        }
    }

    private bool IsUnsetOrSign(WordPart part) =>
        part is ParameterPart { IsBare: true } parameter
            && (!Names.IsIdentifier(parameter.Name) || shell.Store.Find(parameter.Name) is null);

    private TypesetException Error(string name, string cause)
    {
        log.Subject = Names.IsIdentifier(name) ? name : null;
        return log.Error(ErrorKind.InvalidSyntax, cause);
    }
}
