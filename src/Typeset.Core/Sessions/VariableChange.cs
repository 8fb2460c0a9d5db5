using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Sessions;

/// <summary>A parameter that a script changed. Its values are those of <see cref="Variable.Value"/>.</summary>
internal sealed class VariableChange(ShellProcess process, Change change)
{
    public string Name => change.Slot.Name;

    public object? Before => ValueOf(change.Before);

    public object? After => ValueOf(change.After);

    public bool HidesValue => Hides(change.Before) || Hides(change.After);

    /// <summary>Runs a script. What a new shell sets for itself, such as <c>SHLVL</c>, is no change.</summary>
    public static ScriptResult ListedFor(ShellProcess process, Func<ScriptResult> script)
    {
        Recording recording = process.Store.StartRecording(willBeUndone: false);
        ScriptResult result;
        try
        {
            result = script();
        }
        finally
        {
            process.Store.StopRecording(recording);
        }

        return result with
        {
            Changes =
            [
                .. recording.Visible.Where(change => !IsShellsOwn(change))
                    .OrderBy(change => change.Slot.Name, Characters.Order)
                    .Select(change => new VariableChange(process, change)),
            ],
        };
    }

    private static bool IsShellsOwn(Change change) =>
        change.After?.State.Origin == Origin.BuiltIn && change.Before?.HasValueOf(change.After) != true;

    private static bool Hides(Snapshot? side) => side?.Detached().HidesValue == true;

    private object? ValueOf(Snapshot? side) => side is null ? null : Variable.ValueOf(process, side.Detached());
}
