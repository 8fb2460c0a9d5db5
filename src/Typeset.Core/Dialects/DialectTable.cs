using Typeset.Core.Dialects.Bash;
using Typeset.Core.Dialects.Yash;
using Typeset.Core.Dialects.Zsh;
using Typeset.Core.Execution;
using Typeset.Core.Options;

namespace Typeset.Core.Dialects;

/// <summary>
/// Each shell has a folder here. Its dialect's file sets every rule in which it differs from the others, so that no
/// other code asks which shell it is in; its catalog has the parameters that it starts with.
/// </summary>
internal static class DialectTable
{
    public static Dialect Of(DialectName name) => name switch
    {
        DialectName.Zsh => ZshDialect.Instance,
        DialectName.Bash => BashDialect.Instance,
        DialectName.Yash => YashDialect.Instance,
        _ => YashDialect.RustInstance,
    };

    public static Shell ShellOf(this ShellProcess process, DialectName name) => process.ShellOf(Of(name));
}
