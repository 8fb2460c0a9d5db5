using Typeset.Core.Parameters;

namespace Typeset.Core.Arithmetic;

/// <summary>What arithmetic needs from the shell around it: the dialect's rules for names, and subscripts.</summary>
internal interface IArithmeticHost
{
    /// <summary>The text of a name that is not a plain scalar or number, or null if it is unset.</summary>
    string? TextOf(string name);

    /// <summary>The parameter that a reference leads to, or to an element of which it does.</summary>
    Parameter? HolderOf(Parameter reference);

    /// <summary>Assigns to a name that is not a plain integer, and returns the value as stored.</summary>
    Number Assign(string name, Number value, bool wasRead);

    /// <summary>Prepares <c>name[subscript]</c>. Each call of the result evaluates the subscript once.</summary>
    Func<IElement> PrepareElement(string name, string subscript);

    Number Call(string function, IReadOnlyList<Number> arguments);

    /// <summary>The function of that name, if it is one that takes its argument as text.</summary>
    Func<string, Number>? FindTextFunction(string function);

    void Warn(string message);

    /// <summary>A chance to be stopped: names that refer to other names twice over can take any time.</summary>
    void Checkpoint();
}

/// <summary>One element of a parameter, already located.</summary>
internal interface IElement
{
    string? Read();

    void Write(string value);
}
