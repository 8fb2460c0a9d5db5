namespace Typeset.Core.Evaluation.Builtins;

internal static class LetBuiltin
{
    public static int Run(Call call)
    {
        if (call.Arguments.Count == 0)
        {
            return call.Fail(ErrorKind.InvalidArgument, "not enough arguments");
        }

        try
        {
            return call.Arguments.Aggregate(false, (_, expression) => call.Shell.Calculator.Evaluate(expression).IsTrue) ? 0 : 1;
        }
        catch (TypesetException error) when (!Scripts.EndsEverything(error) && !error.EndsScript)
        {
            call.Shell.Report(error);
            return 1;
        }
    }
}
