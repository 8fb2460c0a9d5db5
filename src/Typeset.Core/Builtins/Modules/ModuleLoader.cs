using Typeset.Core.Execution;
using Typeset.Core.Execution.State;
using Typeset.Core.Parameters;

namespace Typeset.Core.Builtins.Modules;

/// <summary>Loads and unloads modules, and turns their features on and off.</summary>
internal readonly struct ModuleLoader(Shell shell)
{
    public IEnumerable<string> Loaded => State.Loaded.OrderBy(name => name, StringComparer.Ordinal);

    public NameTable<string> Autoloads
    {
        get => State.Autoloads ?? ModuleTable.Autoloads;
        set => State = State with { Autoloads = value };
    }

    private ref ModuleState State => ref shell.Process.State.Modules;

    public static TypesetException Lacking(string name) =>
        new(ErrorKind.NotSupported, $"failed to load module `{name}': Typeset does not have it") { Target = name };

    public bool IsLoaded(string name) => State.Loaded.Contains(name);

    public bool IsOn(Feature feature) => State.Features.Find(feature.Label) is not null;

    /// <summary>Loads a module and turns these features on. False if one had to stay off, which is reported.</summary>
    public bool Load(Module module, IEnumerable<Feature> features)
    {
        if (!IsLoaded(module.Name))
        {
            State = State with { Loaded = [.. State.Loaded, module.Name] };
        }

        bool areAllOn = true;
        foreach (Feature feature in features)
        {
            areAllOn &= IsOn(feature) || TurnOn(module, feature);
        }

        return areAllOn;
    }

    public void Unload(Module module)
    {
        foreach (Feature feature in module.Features)
        {
            TurnOff(feature);
        }

        State = State with { Loaded = [.. State.Loaded.Where(name => name != module.Name)] };
    }

    public void TurnOff(Feature feature)
    {
        if (feature is ParameterFeature && IsOn(feature))
        {
            shell.Store.RemoveSpecial(feature.Name);
        }

        State = State with { Features = State.Features.With(feature.Label, null) };
    }

    /// <summary>Whether a feature is on, or would be once it is used.</summary>
    public bool Offers(string label) => (State.Features.Find(label) ?? Autoloads.Find(label)) is not null;

    /// <summary>
    /// A feature that is about to be used, and so loads its module if it must. Null if none is offered.
    /// </summary>
    public Feature? Use(string label)
    {
        if ((State.Features.Find(label) ?? Autoloads.Find(label)) is not { } name)
        {
            return null;
        }

        Module module = ModuleTable.Find(name) ?? throw Lacking(name);
        Feature feature = module.Find(label) ?? throw NoSuchFeature(name, label);
        if (!IsOn(feature))
        {
            Load(module, [feature]);
        }

        return feature;
    }

    public static TypesetException NoSuchFeature(string module, string label) =>
        new(ErrorKind.InvalidArgument, $"module `{module}' has no such feature: `{label}'") { Target = label };

    private bool TurnOn(Module module, Feature feature)
    {
        if (feature is ParameterFeature parameter && !Add(parameter))
        {
            string message = $"Can't add module parameter `{feature.Name}': parameter already exists";
            shell.Report(new TypesetException(ErrorKind.ParameterExists, message) { Target = feature.Name });
            return false;
        }

        State = State with { Features = State.Features.With(feature.Label, module.Name) };
        return true;
    }

    private bool Add(ParameterFeature feature)
    {
        Attributes attributes = Attributes.Hide | Attributes.HideValue | (feature.IsReadOnly ? Attributes.ReadOnly : 0);
        return shell.Store.AddSpecial(feature.Name, feature.Kind, attributes, feature.BehaviourIn(shell.Process));
    }
}
