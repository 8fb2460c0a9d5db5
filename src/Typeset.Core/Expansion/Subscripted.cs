using Typeset.Core.Arithmetic;
using Typeset.Core.Parameters;

namespace Typeset.Core.Expansion;

/// <summary><c>name[subscript]</c> as something to change. Each use evaluates the subscript once.</summary>
internal abstract class Subscripted
{
    public abstract void Assign(Operand value, bool append);

    public virtual void Assign(string text, bool append) => Assign(new TextOperand(text), append);

    public abstract void Unset();

    public abstract IElement Locate();
}

internal sealed class LocatedElement(Func<string?> read, Action<string> write) : IElement
{
    public string? Read() => read();

    public void Write(string value) => write(value);
}
