namespace Typeset.Core.Builtins.Modules;

/// <summary><c>zmodload -a</c>: builtins, parameters and math functions that load their module when used.</summary>
internal sealed class AutoloadCommand(Call call, Switches switches)
{
    private readonly char kind = switches['f'] ? 'f' : switches['p'] ? 'p' : 'b';

    /// <param name="module">Null takes the mark away.</param>
    public static void Mark(Call call, string label, string? module)
    {
        ModuleLoader loader = new(call.Shell);
        loader.Autoloads = loader.Autoloads.With(label, module);

        // Reading a parameter cannot load anything, so it is made at once.
        if (module is not null && ModuleTable.Find(module)?.Find(label) is not (null or BuiltinFeature or MathFeature))
        {
            loader.Use(label);
        }
    }

    public int Run()
    {
        IReadOnlyList<string> words = switches.Operands;
        if (switches['u'])
        {
            return words.Aggregate(0, (status, name) => status | Remove(name));
        }

        if (words.Count == 0)
        {
            call.WriteLines(new ModuleLoader(call.Shell).Autoloads.All.Where(IsListed).Select(Describe));
            return 0;
        }

        foreach (string name in words.Skip(words.Count > 1 ? 1 : 0))
        {
            Mark(call, $"{kind}:{name}", words[0]);
        }

        return 0;
    }

    private bool IsListed((string Label, string Module) entry) =>
        entry.Label[0] == kind && !new ModuleLoader(call.Shell).IsOn(new(entry.Label));

    private string Describe((string Label, string Module) entry)
    {
        string name = new Feature(entry.Label).Name;
        return switches['L'] ? $"zmodload -a{kind} {entry.Module} {name}" : $"{name} ({entry.Module})";
    }

    private int Remove(string name)
    {
        if (new ModuleLoader(call.Shell).Autoloads.Find($"{kind}:{name}") is null)
        {
            string noun = kind switch { 'f' => "math function", 'p' => "parameter", _ => "builtin" };
            return switches['i'] ? 0 : call.Fail(ErrorKind.InvalidArgument, $"{name}: no such {noun}");
        }

        Mark(call, $"{kind}:{name}", module: null);
        return 0;
    }
}
