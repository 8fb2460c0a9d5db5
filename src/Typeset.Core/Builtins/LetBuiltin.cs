namespace Typeset.Core.Builtins;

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
            bool isLastTrue = false;
            foreach (string expression in call.Arguments)
            {
                isLastTrue = call.Shell.Calculator.Evaluate(expression).IsTrue;
            }

            return isLastTrue ? 0 : 1;
        }
        catch (TypesetException error) when (error.CanSurvive)
        {
            call.Shell.Report(error);
            return 1;
        }
    }
}
