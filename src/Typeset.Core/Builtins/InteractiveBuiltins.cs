using Typeset.Core.Text;

namespace Typeset.Core.Builtins;

/// <summary>
/// The builtins of an interactive shell. Those that only set one up are skipped, so that a real profile loads; the rest
/// are refused.
/// </summary>
internal static class InteractiveBuiltins
{
    public static int Skip(Call call)
    {
        string place = $"{call.Process.Call.Frame.File}:{NumberText.Integer(call.Process.Call.Line)}";
        call.Process.TellHost(host =>
            host.Note($"{place}: skipped {call.Name}, which only sets up an interactive shell"));
        return 0;
    }

    /// <summary>For a builtin that can both set and ask. A question is told "no".</summary>
    public static int SkipOrDeny(Call call)
    {
        string flags = string.Concat(call.Arguments.TakeWhile(word => word is ['-', _, ..]));
        int operands = call.Arguments.SkipWhile(word => word is ['-', _, ..]).Count();
        bool setsUp = call.Name switch
        {
            "zle" => Has("NCADFT") && !Has("lL"),
            "bindkey" => !Has("lL") && (Has("evdrsNADm") || operands > (Has("M") ? 2 : 1)),
            "bind" => !Has("lpPsSvVXq") && operands > 0,
            "complete" or "compopt" => flags != "" && !Has("p"),
            "compctl" => flags != "" && !Has("L"),
            "prompt" => operands > 0 && !Has("lchp"),
            "history" => Has("cdanrws"),
            "fc" => Has("pPRWA"),
            "zcompile" => !Has("t") && !NamesOwnResult(call.Arguments),
            "ulimit" => operands > 0,
            _ => false,
        };
        Skip(call);
        return setsUp ? 0 : 1;

        bool Has(string letters) => letters.Any(flags.Contains);
    }

    // zsh looks for "file.zwc" by itself. A script that chooses another name goes on to use that file.
    private static bool NamesOwnResult(IReadOnlyList<string> words) =>
        words.SkipWhile(word => word is ['-', _, ..]).ToList() is [string result, string source]
        && result != source + ".zwc"
        && result.EndsWith(".zwc", StringComparison.Ordinal);

    public static int Refuse(Call call) => throw TypesetException.Unsupported($"{call.Name}: job control");
}
