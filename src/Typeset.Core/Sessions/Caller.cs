using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions;

/// <summary>The host's code that makes a call.</summary>
/// <param name="Scope">The scope that it declares in.</param>
/// <param name="Site">The origin of what it sets.</param>
internal readonly record struct Caller(Scope Scope, Origin Site)
{
    public static implicit operator Caller(Scope scope) => new(scope, Origin.Session);
}
