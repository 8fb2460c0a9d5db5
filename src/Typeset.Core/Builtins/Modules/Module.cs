using Typeset.Core.Arithmetic;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;

namespace Typeset.Core.Builtins.Modules;

/// <summary>
/// One of zsh's modules: a list of features that <c>zmodload</c> turns on. Each has a folder here and a row of
/// <see cref="ModuleTable"/>.
/// </summary>
internal sealed record Module(string Name, IReadOnlyList<Feature> Features)
{
    /// <summary>Its features are there without <c>zmodload</c>, and load it when first used.</summary>
    public bool LoadsItself { get; init; }

    public Feature? Find(string label) => Features.FirstOrDefault(feature => feature.Label == label);
}

/// <summary>A feature that needs nothing but to be listed, as a parameter of the catalog does.</summary>
/// <param name="Label">A letter for its kind, a colon, and its name.</param>
internal record Feature(string Label)
{
    public string Name => Label.Substring("b:".Length);
}

internal sealed record BuiltinFeature : Feature
{
    public BuiltinFeature(string name, Builtin run)
        : base("b:" + name) => Run = run;

    public Builtin Run { get; }
}

/// <summary>A parameter that exists only while its feature is on.</summary>
internal sealed record ParameterFeature : Feature
{
    public ParameterFeature(string name, ParameterKind kind, Func<ShellProcess, Special> behaviourIn)
        : base("p:" + name) => (Kind, BehaviourIn) = (kind, behaviourIn);

    public ParameterKind Kind { get; }

    public Func<ShellProcess, Special> BehaviourIn { get; }

    public bool IsReadOnly { get; init; } = true;
}

internal sealed record MathFeature : Feature
{
    public MathFeature(string name, int fewest, int most, Func<Shell, IReadOnlyList<Number>, Number> call)
        : base("f:" + name) => (Fewest, Most, Call) = (fewest, most, call);

    public int Fewest { get; }

    public int Most { get; }

    public Func<Shell, IReadOnlyList<Number>, Number> Call { get; }

    /// <summary>For a function that takes its argument as text.</summary>
    public Func<Shell, string, Number>? CallOnText { get; init; }
}
