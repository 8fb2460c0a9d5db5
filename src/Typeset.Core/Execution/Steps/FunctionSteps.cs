using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

internal sealed class DefinitionStep(Shell shell, FunctionDefinition definition) : Step(shell)
{
    private readonly CompiledWord[] names = CompiledWord.CompileAll(shell.Expander, definition.Names);
    private FunctionBody? body;

    private bool ExportsAll => Shell.Rules.AllExportTakesFunctions && Shell.Options[Option.AllExport];

    public override void Run()
    {
        Call.Line = definition.Line;
        body ??= new FunctionBody(definition.Body, Shell, Call.Frame.File, definition.Line);
        int status = 0;
        foreach (string name in Shell.Rules.SplitsFunctionNames ? CompiledWord.Fields(names) : [names[0].Text()])
        {
            ShellFunction? old = Process.Functions.Find(name);
            if (old is { IsReadOnly: true })
            {
                Shell.Report(
                    new TypesetException(ErrorKind.ReadOnlyParameter, $"{name}: readonly function") { Target = name });
                status = Shell.Rules.FailureStatus;
                continue;
            }

            // A function that is defined again keeps its attributes.
            Process.Functions.Define((old ?? new(name, Shell.Dialect, body)) with
            {
                Dialect = Shell.Dialect,
                Body = body,
                Load = null,
                IsDisabled = false,
                IsExported = old?.IsExported == true || ExportsAll,
                IsTracedAlone = definition.IsTraced || old?.IsTracedAlone == true,
                StickyOptions = Shell.StickyOptions,
            });
            TrapScopes.FollowFunction(Shell, name);
        }

        Finish(status);
    }
}

internal sealed class AnonymousStep(Shell shell, AnonymousFunction function) : Step(shell)
{
    private readonly CompiledWord[] arguments = CompiledWord.CompileAll(shell.Expander, function.Arguments);
    private ShellFunction? compiled;

    protected override bool TrapsFailure => !Command.HasTrappedFailure;

    public override void Run()
    {
        Call.Line = function.Line;
        compiled ??= new(
            ShellFunction.Anonymous,
            Shell.Dialect,
            new FunctionBody(function.Body, Shell, Call.Frame.File, function.Line))
        {
            IsTracedAlone = function.IsTraced,
        };
        List<string> words = CompiledWord.Fields(arguments);
        if (Shell.Options[Option.Xtrace])
        {
            Tracer.Command(Shell, [compiled.Name, .. words]);
        }

        State.LastArgument = words.LastOrDefault() ?? "";
        Command.HasTrappedFailure = false;
        int status = FunctionRunner.Call(Process, compiled, new IndexedArray(words));
        State.LastArgument = words.LastOrDefault() ?? "";
        Finish(status);
    }
}
