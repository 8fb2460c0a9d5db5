using System.Management.Automation.Language;

namespace Typeset.Hosting;

/// <summary>The arguments of recent calls, by the call's text. A line in a loop is parsed only once.</summary>
internal sealed class ParsedCalls
{
    private const int MostCalls = 256;

    private readonly Dictionary<string, List<CommandElementAst>> calls = [];

    public List<CommandElementAst> Get(string text, Func<string, List<CommandElementAst>> parse)
    {
        if (calls.Count == MostCalls)
        {
            calls.Clear();
        }

        return calls.TryGetValue(text, out var known) ? known : calls[text] = parse(text);
    }
}
