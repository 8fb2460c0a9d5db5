using Typeset.Core.Platform;

namespace Typeset.Core.Parameters;

// The environment itself, for variables that no parameter stands for.
internal sealed partial class ParameterStore
{
    public string? VariableOf(string name) => (snapshot ?? environment).Get(name);

    public MemoryEnvironment CopyVariables() => MemoryEnvironment.CopyOf(environment);

    /// <summary>It takes effect at once, and no transaction takes it back.</summary>
    public void SetVariable(string name, string? text)
    {
        Flush();
        recordings.ForEach(recording => recording.NoticeVariable(name, VariableOf(name), text));
        environment.Set(name, text);
        snapshot?.Set(name, text);
    }
}
