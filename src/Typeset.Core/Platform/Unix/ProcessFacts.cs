using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Typeset.Core.Text;

namespace Typeset.Core.Platform.Unix;

/// <summary>What the system tells of a process: Linux under <c>/proc</c>, and others only through <c>ps</c>.</summary>
internal static class ProcessFacts
{
    /// <summary>A line of its status, such as <c>Umask</c>; null without <c>/proc</c>.</summary>
    public static string? Field(string process, string name) => Try(() => File.ReadAllLines($"/proc/{process}/status"))
        .FirstOrDefault(line => line.StartsWith(name + ":", StringComparison.Ordinal))
        ?.Substring(name.Length + 1).Trim();

    /// <summary>The process and all below it.</summary>
    public static List<int> Family(int processId)
    {
        ILookup<int, int>? table = ListsOfChildren(processId).Count == 0 ? ChildrenByParent() : null;
        List<int> family = [processId];
        for (int i = 0; i < family.Count; i++)
        {
            family.AddRange(table?[family[i]] ?? ListsOfChildren(family[i]).SelectMany(NumbersIn));
        }

        return family;
    }

    // Each thread has one.
    private static List<string> ListsOfChildren(int processId) =>
    [
        .. Try(() => Directory.GetDirectories($"/proc/{NumberText.Integer(processId)}/task"))
            .SelectMany(task => Try(() => [File.ReadAllText(task + "/children")])),
    ];

    private static ILookup<int, int> ChildrenByParent() => Try(ListProcesses)
        .Select(NumbersIn)
        .Where(pair => pair.Length == 2)
        .ToLookup(pair => pair[0], pair => pair[1]);

    // With all three redirected, .NET leaves the terminal's settings alone.
    private static string[] ListProcesses()
    {
        using Process ps = Process.Start(new ProcessStartInfo("/bin/ps", "-A -o ppid= -o pid=")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            UseShellExecute = false,
            WorkingDirectory = "/",
        });
        return ps.StandardOutput.ReadToEnd().Split('\n');
    }

    private static int[] NumbersIn(string line) =>
    [
        .. line.Split(' ').Where(word => word != "" && word.All(char.IsDigit))
            .Select(word => int.Parse(word, CultureInfo.InvariantCulture)),
    ];

    private static string[] Try(Func<string[]> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (FileErrors.IsFileFailure(error) || error is Win32Exception)
        {
            return [];
        }
    }
}
