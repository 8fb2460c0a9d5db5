using Typeset.Core.Text;
using Typeset.Core.Transfer.Pairs;

namespace Typeset.Core.Transfer.Writing;

/// <summary>Writes <c>NAME=rest of line</c>, with no header, since GITHUB_ENV allows no comment.</summary>
internal sealed class LiteralWriter(Action<string> warn) : PairWriter(warn)
{
    protected override string Header => "";

    protected override string Kind => "a literal file";

    protected override IEnumerable<Pair> Parse(string file) => LiteralParser.Parse(file);

    protected override bool HasName(string name) => Parse($"{name}=a").ToList() is [var pair] && pair.Name == name;

    protected override string? Obstacle(string text) =>
        text.IndexOf('\r') >= 0 ? $"{Kind} cannot hold a carriage return" : base.Obstacle(text);

    protected override string AfterName(string name, string text, string lineEnd)
    {
        if (text.IndexOf('\n') < 0 && !Pair.EndsBase64($"{name}={text}", followsStray: false))
        {
            return "=" + text;
        }

        string[] lines = text.Split('\n');
        string end = Enumerable.Range(0, lines.Length + 1)
            .Select(number => number == 0 ? "END" : "END" + NumberText.Integer(number))
            .Except(lines)
            .First();
        return string.Join(lineEnd, ["<<" + end, .. lines, end]);
    }

    protected override string Replacement(Pair old, string text, string lineEnd) => AfterName(old.Name!, text, lineEnd);

    protected override bool Gives(Pair pair, string text) => pair.Value == text;
}
