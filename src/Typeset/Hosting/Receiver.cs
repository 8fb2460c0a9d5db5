using Typeset.Core.Parameters;
using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>What a value's meaning depends on in the parameter that receives it.</summary>
internal readonly record struct Receiver(ParameterKind? Kind, bool IsTied = false)
{
    public static Receiver Of(Variable? variable) => new(variable?.Kind, variable?.TiedTo is not null);
}
