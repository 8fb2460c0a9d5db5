using System.Management.Automation.Language;
using System.Runtime.ExceptionServices;
using System.Text.RegularExpressions;
using Typeset.Core.Execution.Hosts;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>
/// One call of a function or a cmdlet by shell code. It is built as a syntax tree with the words as constants, so none
/// of them is ever parsed.
/// </summary>
internal sealed class PowerShellCall(SessionState state, CommandInfo command, HostCommandCall call)
{
    private const string ExitCode = "global:LASTEXITCODE";

    private readonly ObjectLines output = new(state, call.Output.Write);
    private readonly IScriptExtent extent = Trees.Extent(string.Join(" ", call.Words));
    private ExceptionDispatchInfo? failureToWrite;
    private bool hasFailed;

    public int Run()
    {
        state.PSVariable.Set(ExitCode, 0);
        try
        {
            Trees.Block(extent, new PipelineAst(extent, Elements())).Invoke();
        }
        catch (ExitException exit)
        {
            state.PSVariable.Set(ExitCode, exit.Argument);
        }
        catch (LoopFlowException)
        {
            // A stray break or continue ends the command, and no loop around the script.
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException || failureToWrite is not null)
        {
            failureToWrite?.Throw();
            Fail(error.ErrorRecord);
        }

        output.Complete();
        var status = LanguagePrimitives.TryConvertTo(state.PSVariable.GetValue(ExitCode), out int code) ? code : 1;
        return status == 0 && hasFailed ? 1 : status;
    }

    private IEnumerable<CommandBaseAst> Elements()
    {
        if (call.Input is { } text)
        {
            string[] lines = text == ""
                ? []
                : (text is [.., '\n'] ? text.Substring(0, text.Length - 1) : text).Split('\n');
            yield return new CommandExpressionAst(extent, new ConstantExpressionAst(extent, lines), null);
        }

        RedirectionAst errorsToo = new MergingRedirectionAst(extent, RedirectionStream.Error, RedirectionStream.Output);
        yield return new CommandAst(
            extent, [new ConstantExpressionAst(extent, command), .. Arguments()], TokenKind.Ampersand, [errorsToo]);
        yield return Trees.Call(extent, new ReceiverInfo(this));
    }

    // As to any command of the shell's, a word that starts with a dash is an option, up to "--".
    private IEnumerable<CommandElementAst> Arguments()
    {
        var hasOptions = true;
        foreach (var word in call.Words.Skip(1))
        {
            var option = hasOptions
                ? Regex.Match(word, @"\A-(?<name>\w+)(:(?<value>.*))?\z", RegexOptions.Singleline)
                : Match.Empty;
            if (hasOptions && word == "--")
            {
                hasOptions = false;
            }
            else if (option.Success && IsParameter(option.Groups["name"].Value))
            {
                // A command that has no such parameter may take the extent's text as a word.
                var (name, value) = (option.Groups["name"].Value, option.Groups["value"]);
                var written = Trees.Extent(word.Substring(0, word.Length - value.Length));
                yield return new CommandParameterAst(
                    written, name, value.Success ? Constant(value.Value) : null, written);
            }
            else
            {
                yield return Constant(word);
            }
        }
    }

    // A simple function gets any other such word in $args, whole. To a cmdlet it is a mistake to be told.
    private bool IsParameter(string name) =>
        char.IsLetter(name[0]) && (command is not FunctionInfo { CmdletBinding: false }
            || command.Parameters.Values.SelectMany(parameter => parameter.Aliases.Append(parameter.Name))
                .Any(known => known.StartsWith(name, StringComparison.OrdinalIgnoreCase)));

    private StringConstantExpressionAst Constant(string text) => new(extent, text, StringConstantType.SingleQuoted);

    private void Fail(ErrorRecord record)
    {
        // What a program writes to standard error is no failure by itself.
        var isText = record.Exception is RemoteException;
        hasFailed |= !isText;
        output.Complete();
        call.ErrorText.Write(isText ? $"{record}\n" : $"{command.Name}: {record}\n");
    }

    // A failure to write must end the command, and then reach the script as itself.
    private void Receive(object? item)
    {
        try
        {
            if (Values.Unwrap(item) is ErrorRecord record)
            {
                Fail(record);
            }
            else
            {
                output.Add(item);
            }
        }
        catch (Exception error)
        {
            failureToWrite = ExceptionDispatchInfo.Capture(error);
            throw new InvalidOperationException(error.Message, error);
        }
    }

    private sealed class ReceiverInfo(PowerShellCall owner) : CmdletInfo("Receive-TypesetOutput", typeof(Receiver))
    {
        public PowerShellCall Owner { get; } = owner;
    }

    [Cmdlet(VerbsCommunications.Receive, "TypesetOutput")]
    private sealed class Receiver : PSCmdlet
    {
        [Parameter(ValueFromPipeline = true)]
        public PSObject? InputObject { get; set; }

        protected override void ProcessRecord() => ((ReceiverInfo)MyInvocation.MyCommand).Owner.Receive(InputObject);
    }
}
