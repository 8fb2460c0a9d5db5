using System.Diagnostics.CodeAnalysis;
using System.Management.Automation.Language;

namespace Typeset.ShellCommands;

/// <summary>
/// Makes <c>$?</c> false for the caller of a simple function, which no error in its body does. The one failure that
/// PowerShell hands to the pipeline around is a steppable pipeline's, and that must be the caller's pipeline, so it
/// runs from an expression. A property can be read in every language mode.
/// </summary>
internal sealed class FunctionFailure
{
    [SuppressMessage("Performance", "CA1822", Justification = "The script block reads it from an instance.")]
    public bool Raised
    {
        get
        {
            using var pipeline = ShellFunctions.Calling("failure", typeof(Failing)).GetSteppablePipeline();
            pipeline.Begin(expectInput: false);
            pipeline.End();
            return true;
        }
    }

    public static StatementAst Statement(IScriptExtent extent)
    {
        var property = new StringConstantExpressionAst(extent, nameof(Raised), StringConstantType.BareWord);
        return Trees.Unless(
            extent,
            new MemberExpressionAst(extent, new ConstantExpressionAst(extent, new FunctionFailure()), property, false));
    }

    [Cmdlet(VerbsLifecycle.Stop, "TypesetCommand")]
    private sealed class Failing : PSCmdlet
    {
        protected override void BeginProcessing() => InvokeCommand.HasErrors = true;
    }
}
