namespace Typeset.Core.Builtins.Functions;

/// <summary>Shows the host's own functions, in the host's own syntax, where a name is not one of the shell's.</summary>
internal static class HostFunctions
{
    /// <summary>Tells whether there is a function of this name, in any case.</summary>
    public static bool Show(Call call, string name, bool namesOnly) =>
        Show(call, other => string.Equals(other, name, StringComparison.OrdinalIgnoreCase), namesOnly);

    /// <summary>Tells whether any name was accepted.</summary>
    public static bool Show(Call call, Func<string, bool> accepts, bool namesOnly)
    {
        List<KeyValuePair<string, string>> found = [];
        call.Process.TellHost(host => found.AddRange(host.Functions()));
        found.RemoveAll(function => !accepts(function.Key) || call.Process.Functions.Find(function.Key) is not null);
        found.ForEach(function =>
            call.Write(namesOnly ? function.Key + "\n" : $"function {function.Key} {{{function.Value}}}\n"));
        return found.Count > 0;
    }
}
