using System.Diagnostics.CodeAnalysis;

namespace Typeset;

[SuppressMessage("Naming", "CA1720", Justification = "These are the shell's names for its types.")]
public enum TypesetType
{
    Scalar,
    Integer,
    Float,
    Array,
    Association,
}
