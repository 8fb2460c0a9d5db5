using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Datetime;

/// <summary>zsh/datetime: the clock.</summary>
internal static class DatetimeModule
{
    public static Feature[] Features() =>
    [
        new BuiltinFeature("strftime", StrftimeBuiltin.Run),
        new ParameterFeature("EPOCHSECONDS", ParameterKind.Integer, _ =>
            new(clock => clock.State.Bits = Instant.Now.Seconds)),
        new ParameterFeature("EPOCHREALTIME", ParameterKind.Float, _ =>
            new(clock => clock.State.Bits = BitConverter.DoubleToInt64Bits(Instant.Now.TotalSeconds))),
        new ParameterFeature("epochtime", ParameterKind.Array, _ =>
            new(clock => clock.State.Content = PartsOf(Instant.Now))),
    ];

    private static IndexedArray PartsOf(Instant now) =>
        [NumberText.Integer(now.Seconds), NumberText.Integer(now.Nanoseconds)];
}
