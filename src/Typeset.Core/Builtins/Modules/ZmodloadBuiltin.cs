namespace Typeset.Core.Builtins.Modules;

/// <summary><c>zmodload</c>, for whole modules. Single features are <see cref="FeatureCommand"/>'s.</summary>
internal sealed class ZmodloadBuiltin(Call call, Switches switches)
{
    private readonly ModuleLoader loader = new(call.Shell);
    private readonly IReadOnlyList<string> names = switches.Operands;

    public static int Run(Call call) =>
        Switches.Apply(call, "AabcdeFfIiLlmP:pRsu", (_, switches) => new ZmodloadBuiltin(call, switches).Run());

    /// <summary>What loading a module that Typeset lacks comes to. With -s the script asks, and is told no.</summary>
    public static int Decline(Call call, Switches switches, string name)
    {
        if (switches['s'])
        {
            return 1;
        }

        if (ModuleTable.IsSkipped(name))
        {
            return InteractiveBuiltins.Skip(call with { Name = $"{call.Name} {name}" });
        }

        call.Shell.Report(ModuleLoader.Lacking(name));
        return 1;
    }

    private int Run()
    {
        if ("ARdc".FirstOrDefault(letter => switches[letter]) is not '\0' and char refused)
        {
            throw TypesetException.Unsupported($"zmodload -{refused}");
        }

        if (switches['F'])
        {
            return new FeatureCommand(call, switches).Run();
        }

        if ("abfp".Any(letter => switches[letter]))
        {
            return new AutoloadCommand(call, switches).Run();
        }

        if (names.Count == 0)
        {
            return switches['u'] ? call.Fail(ErrorKind.InvalidArgument, "what do you want to unload?") : List();
        }

        return switches['e']
            ? names.All(loader.IsLoaded) ? 0 : 1
            : names.Select<string, int>(switches['u'] ? Unload : Load).Max();
    }

    private int List()
    {
        call.WriteLines(loader.Loaded.Select(name => switches['L'] ? $"zmodload {name}" : name));
        return 0;
    }

    private int Load(string name) => ModuleTable.Find(name) is { } module
        ? loader.Load(module, module.Features) ? 0 : 2
        : Decline(call, switches, name);

    private int Unload(string name)
    {
        if (!loader.IsLoaded(name))
        {
            bool isHarmless = switches['i'] || ModuleTable.IsSkipped(name);
            return isHarmless ? 0 : call.Fail(ErrorKind.InvalidArgument, $"no such module {name}");
        }

        loader.Unload(ModuleTable.Find(name)!);
        return 0;
    }
}
