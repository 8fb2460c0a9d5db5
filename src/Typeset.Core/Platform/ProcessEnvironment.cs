using System.Collections;

namespace Typeset.Core.Platform;

/// <summary>The environment of this process, which PowerShell shows as <c>$env:</c>.</summary>
internal sealed class ProcessEnvironment : IEnvironment
{
    // Before .NET 9, setting a variable to empty text removes it. Those are kept here, so that empty still differs from
    // unset.
    private MemoryEnvironment? emptied;

    public bool HasWindowsRules => HostPlatform.IsWindows;

    public string? Get(string name) => Environment.GetEnvironmentVariable(name) ?? emptied?.Get(name);

    public void Set(string name, string? value)
    {
        try
        {
            Environment.SetEnvironmentVariable(name, value);
        }
        catch (ArgumentException)
        {
            var message = $"the environment cannot hold this name or a value this long: {name}";
            throw new TypesetException(ErrorKind.NotRepresentable, message) { Target = name };
        }

        if (value is "" && Environment.GetEnvironmentVariable(name) is null)
        {
            (emptied ??= new MemoryEnvironment(HasWindowsRules)).Set(name, "");
        }
        else
        {
            emptied?.Set(name, null);
        }
    }

    public IEnumerable<KeyValuePair<string, string>> All()
    {
        var variables = new List<KeyValuePair<string, string>>();
        foreach (DictionaryEntry entry in Environment.GetEnvironmentVariables())
        {
            variables.Add(new((string)entry.Key, (string?)entry.Value ?? ""));
        }

        if (emptied is not null)
        {
            variables.AddRange(
                emptied.All().Where(variable => Environment.GetEnvironmentVariable(variable.Key) is null));
        }

        return variables;
    }
}
