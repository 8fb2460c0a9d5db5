using System.Management.Automation.Language;

namespace Typeset.ShellCommands;

/// <summary>
/// The source of a string with what is inert blanked out, so that a search finds only live characters. Text in single
/// quotes, a character after a backtick, and all of an expression but its dollar sign become underscores.
/// </summary>
internal sealed class Outline
{
    public Outline(Ast syntax)
    {
        var marks = syntax.Extent.Text.ToCharArray();
        foreach (var nested in (syntax as ExpandableStringExpressionAst)?.NestedExpressions.AsEnumerable() ?? [])
        {
            Blank(marks, nested.Extent.StartOffset - syntax.Extent.StartOffset + 1, nested.Extent.Text.Length - 1);
        }

        if (marks is ['@', '"' or '\'', ..])
        {
            Blank(marks, 2, marks.Length - 4);
        }

        BlankQuoted(marks);
        Text = new string(marks);
    }

    public string Text { get; }

    public bool IsInDoubleQuotes(int index) => Text.Take(index).Count(mark => mark == '"') % 2 == 1;

    private static void Blank(char[] marks, int start, int count)
    {
        for (var index = start; index < Math.Min(start + count, marks.Length); index++)
        {
            marks[index] = '_';
        }
    }

    // PowerShell takes typographic quotes for plain ones.
    private static char Plain(char mark) => mark switch
    {
        >= '\u2018' and <= '\u201B' => '\'',
        >= '\u201C' and <= '\u201E' => '"',
        _ => mark,
    };

    private static void BlankQuoted(char[] marks)
    {
        char? open = null;
        for (var index = 0; index < marks.Length; index++)
        {
            var mark = marks[index] = Plain(marks[index]);
            if (mark == open || (open is null && mark is '\'' or '"'))
            {
                open = open is null ? mark : null;
            }
            else if (open == '\'' || mark == '\'')
            {
                marks[index] = '_';
            }
            else if (mark == '`')
            {
                Blank(marks, ++index, 1);
            }
        }
    }
}
