using Typeset.Core.Parameters;

namespace Typeset.Core.Builtins.Modules;

/// <summary><c>zmodload -F</c>: sets, tests and lists single features of a module.</summary>
internal sealed class FeatureCommand(Call call, Switches switches)
{
    private readonly ModuleLoader loader = new(call.Shell);
    private readonly List<Request> requests = [.. switches.Operands.Skip(1).Select(Request.Of)];

    private bool Lists => switches['l'] || switches['L'];

    public int Run()
    {
        if (switches['a'] && (Lists || switches['e'] || switches['m']))
        {
            throw TypesetException.Unsupported("zmodload -Fa with -e, -l, -L or -m");
        }

        if (switches.Operands is not [string name, ..])
        {
            return switches['L'] ? ListAll() : call.Fail(ErrorKind.InvalidArgument, "-F requires a module name");
        }

        if (switches['a'])
        {
            return MarkAutoloads(name);
        }

        if ((Lists || switches['e']) && !loader.IsLoaded(name))
        {
            return switches['e'] ? 1 : call.Fail(ErrorKind.InvalidArgument, $"module `{name}' is not yet loaded");
        }

        return ModuleTable.Find(name) is { } module ? Apply(module) : ZmodloadBuiltin.Decline(call, switches, name);
    }

    private int Apply(Module module)
    {
        if (switches['e'])
        {
            return requests.All(request => Holds(module, request)) ? 0 : 1;
        }

        if (requests.Find(request => !Matches(module, request).Any()) is { } unknown)
        {
            call.Shell.Report(ModuleLoader.NoSuchFeature(module.Name, unknown.Label));
            return 1;
        }

        return Lists ? List(module) : Set(module);
    }

    private bool Holds(Module module, Request request) =>
        Matches(module, request).Any(feature => request.IsOn is not { } isOn || loader.IsOn(feature) == isOn);

    private IEnumerable<Feature> Matches(Module module, Request request) => module.Features.Where(feature =>
        switches['m']
            ? call.Shell.Expander.PatternFrom(request.Label).IsMatch(feature.Label)
            : feature.Label == request.Label);

    private int Set(Module module)
    {
        bool areAllSet = loader.Load(module, []);
        foreach (Request request in requests)
        {
            List<Feature> features = [.. Matches(module, request)];
            if (request.IsOn == false)
            {
                features.ForEach(loader.TurnOff);
            }
            else
            {
                areAllSet &= loader.Load(module, features);
            }
        }

        return areAllSet ? 0 : 2;
    }

    private int MarkAutoloads(string module)
    {
        if (requests.Find(request => request.Label is not ['b' or 'f' or 'p', ':', _, ..]) is { } bad)
        {
            return call.Fail(ErrorKind.InvalidArgument, $"bad autoload feature: {bad.Label}");
        }

        requests.ForEach(request => AutoloadCommand.Mark(call, request.Label, request.IsOn == false ? null : module));
        return 0;
    }

    private int ListAll() => loader.Loaded
        .Select(name => ModuleTable.Find(name)!)
        .Where(module => module.Features.Count > 0)
        .Sum(List);

    private int List(Module module)
    {
        IEnumerable<Feature> chosen = module.Features
            .Where(feature =>
                requests.Count == 0 || requests.Any(request => Matches(module, request).Contains(feature)));
        List<string> words = switches['l']
            ? [.. chosen.Select(feature => (loader.IsOn(feature) ? "+" : "-") + feature.Label)]
            : [.. chosen.Where(loader.IsOn).Select(feature => feature.Label)];
        if (switches.ValueOf('P') is { } array)
        {
            call.Shell.Assign(array, new ListOperand(words));
        }
        else
        {
            call.WriteLines(switches['L'] ? [string.Join(" ", words.Prepend($"zmodload -F {module.Name}"))] : words);
        }

        return 0;
    }

    /// <param name="IsOn">Null when no sign was given.</param>
    private sealed record Request(string Label, bool? IsOn)
    {
        public static Request Of(string word) =>
            word is ['+' or '-', ..] ? new(word.Substring(1), word[0] == '+') : new(word, IsOn: null);
    }
}
