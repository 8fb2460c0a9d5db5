using Typeset.Core.Platform;

namespace Typeset.Core.Parameters;

// The environment itself, for variables that no parameter stands for.
internal sealed partial class ParameterStore
{
    public string? VariableOf(string name) => (snapshot ?? environment).Get(name);

    public MemoryEnvironment CopyVariables() => MemoryEnvironment.CopyOf(environment);

    /// <summary>Those of the environment that the store does not take in, each as a parameter on its own.</summary>
    public IEnumerable<Parameter> Outsiders() =>
        from variable in environment.All().OrderBy(entry => entry.Key, StringComparer.Ordinal)
        where !IsImported(variable.Key)
        select new Parameter(new Slot(variable.Key), Global)
        {
            State = new() { Content = variable.Value, Attributes = Attributes.Export, Origin = Origin.Environment },
        };

    /// <summary>It takes effect at once, and no transaction takes it back.</summary>
    public void SetVariable(string name, string? text)
    {
        Flush();
        recordings.ForEach(recording => recording.NoticeVariable(name, VariableOf(name), text));
        environment.Set(name, text);
        snapshot?.Set(name, text);
    }
}
