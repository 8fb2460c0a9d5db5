using Typeset.Core.Parameters;
using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>What a value's meaning depends on in the parameter that receives it.</summary>
internal readonly record struct Receiver(ParameterKind? Kind, bool IsTied = false)
{
    /// <param name="declared">The type that it is about to be given.</param>
    public static Receiver Of(Variable? variable, ParameterKind? declared = null) =>
        new(declared ?? variable?.Kind, variable?.TiedTo is not null);
}
