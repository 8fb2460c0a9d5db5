using System.Globalization;
using Typeset.Core.Text;

namespace Typeset.Core.Platform.Unix;

/// <summary>What Linux tells of a process under <c>/proc</c>. Elsewhere nothing is known.</summary>
internal static class ProcessFacts
{
    /// <summary>A line of its status, such as <c>Umask</c>.</summary>
    public static string? Field(string process, string name) => Try(() => File.ReadAllLines($"/proc/{process}/status"))
        .FirstOrDefault(line => line.StartsWith(name + ":", StringComparison.Ordinal))
        ?.Substring(name.Length + 1).Trim();

    /// <summary>The process and all below it.</summary>
    public static List<int> Family(int processId)
    {
        List<int> family = [processId];
        for (int i = 0; i < family.Count; i++)
        {
            string tasks = $"/proc/{NumberText.Integer(family[i])}/task";
            family.AddRange(
                from task in Try(() => Directory.GetDirectories(tasks))
                from child in Try(() => File.ReadAllText(task + "/children").Split(' '))
                where child != ""
                select int.Parse(child, CultureInfo.InvariantCulture));
        }

        return family;
    }

    private static string[] Try(Func<string[]> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (FileErrors.IsFileFailure(error))
        {
            return [];
        }
    }
}
