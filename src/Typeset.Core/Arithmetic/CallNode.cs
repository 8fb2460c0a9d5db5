using Typeset.Core.Text;

namespace Typeset.Core.Arithmetic;

/// <summary>What stands between the parentheses of a call.</summary>
/// <param name="FirstHole">The number of the first hole that it may have; null where there are no holes.</param>
internal sealed record CallText(string Text, int Start, int? FirstHole)
{
    public bool HasHoles => FirstHole is not null && Text.Contains(Expression.Hole);
}

/// <summary>
/// A call of a math function. Whether that takes numbers or the text as it stands is known only when it is called, so
/// text that is no list of arguments is not a fault until then.
/// </summary>
internal sealed class CallNode(string function, CallText written, Node[] arguments, string? fault = null) : Node
{
    public override Number Evaluate(Calculator calculator)
    {
        if (calculator.Host.FindTextFunction(function) is { } call)
        {
            return call(written.HasHoles ? Fill(calculator.Holes) : written.Text);
        }

        return fault is null
            ? calculator.Host.Call(function, [.. arguments.Select(argument => argument.Evaluate(calculator))])
            : throw new TypesetException(ErrorKind.InvalidExpression, fault);
    }

    private string Fill(long[] holes) => string.Concat(written.Text.Split(Expression.Hole)
        .Select((piece, index) =>
            index == 0 ? piece : NumberText.Integer(holes[written.FirstHole!.Value + index - 1]) + piece));
}
