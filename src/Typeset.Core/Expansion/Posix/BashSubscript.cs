using Typeset.Core.Declarations.Bash;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion.Posix;

/// <summary>A compiled bash subscript: a key for an associative array, and arithmetic for anything else.</summary>
internal sealed class BashSubscript(Expander expander, Subscript syntax)
{
    public bool IsAll => syntax.IsAll;

    public string Source => syntax.Source;

    private CompiledWord KeyWord => field ??= new(expander, syntax.Index);

    private ArithmeticWord IndexWord => field ??= new(expander, syntax.Index);

    /// <summary>What a name gives without a subscript.</summary>
    public static string? FirstOf(Parameter? parameter) => At(parameter, "0", 0);

    public static string? At(Parameter? parameter, string key, long index) => parameter switch
    {
        not { IsSet: true } => null,
        { Kind: ParameterKind.Association } => parameter.Entries.At(key),
        { Kind: ParameterKind.Array } => parameter.Items.AtIndex(index),
        _ => index == 0 ? parameter.Unpadded() : null,
    };

    /// <summary>The key or the index; an empty key or a negative index if the subscript is bad.</summary>
    public (string Key, long Index) Evaluate(Parameter? parameter)
    {
        if (parameter?.Kind == ParameterKind.Association)
        {
            return (KeyWord.Text(), 0);
        }

        long index = IsAll || Source == "" ? long.MinValue : IndexWord.Evaluate().Integer;
        bool countsFromEnd = index < 0 && parameter is { Kind: ParameterKind.Array };
        return ("0", countsFromEnd ? unchecked(parameter!.Items.LastIndex + 1 + index) : index);
    }

    public string? Read(Parameter? parameter, string name, bool mustBeValid)
    {
        (string key, long index) = Evaluate(parameter);
        if (mustBeValid && index < 0)
        {
            throw BashAssigner.BadSubscript(name);
        }

        return IsValid(name, key, index) ? At(parameter, key, index) : null;
    }

    /// <summary>A bad subscript is only a warning where it is read.</summary>
    public bool IsValid(string name, string key, long index)
    {
        bool isValid = key != "" && index >= 0;
        if (!isValid)
        {
            expander.Host.Report(BashAssigner.BadSubscript(name));
        }

        return isValid;
    }
}
