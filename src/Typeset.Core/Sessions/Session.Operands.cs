using Typeset.Core.Execution.Hosts;
using Typeset.Core.Expansion;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Sessions;

/// <summary>A piece of shell text from a command line that the host has read.</summary>
/// <param name="StandIns">The host's own variables, which hide the parameters of those names.</param>
internal sealed record OperandRequest(string Text, IReadOnlyDictionary<string, Operand> StandIns);

// The expansions in a command's operands. They run no command and match no file.
internal sealed partial class Session
{
    /// <summary>One text, as in the value of an assignment.</summary>
    public string ExpandValue(OperandRequest request, IScriptHost host) =>
        ExpandAsData(request, host, word => word.Value());

    /// <summary>As many words as the dialect makes of it.</summary>
    public IReadOnlyList<string> ExpandFields(OperandRequest request, IScriptHost host) =>
        ExpandAsData<IReadOnlyList<string>>(request, host, word => word.Evaluate(splitsAll: null) switch
        {
            { Items: { } items } => [.. items],
            { KeepsEmpty: true } one => [one.Join("")],
            _ => [],
        });

    private T ExpandAsData<T>(OperandRequest request, IScriptHost host, Func<CompiledWord, T> expand)
    {
        using Visit visit = new(process, host: host, dialect: Dialect);
        using DataOnly dataOnly = new(process.Current.Expander);
        Scope standIns = Store.OpenScope(isTemporary: true);
        try
        {
            foreach (KeyValuePair<string, Operand> entry in request.StandIns)
            {
                ParameterKind kind = entry.Value is MapOperand ? ParameterKind.Association : ParameterKind.Scalar;
                Zsh.Assigner.Assign(Store.Create(Store.SlotOf(entry.Key), standIns, kind), entry.Value, append: false);
            }

            Word word = new Parser(request.Text, process.Current.Grammar).ParseWord();
            return expand(new CompiledWord(process.Current.Expander, word));
        }
        finally
        {
            Store.CloseScope(standIns);
        }
    }
}
