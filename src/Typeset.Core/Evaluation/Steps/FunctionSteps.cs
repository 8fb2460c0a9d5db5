using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Steps;

internal sealed class DefinitionStep(Shell shell, FunctionDefinition definition) : Step(shell)
{
    private readonly CompiledWord[] names = CompiledWord.CompileAll(shell, definition.Names);
    private FunctionBody? body;

    public override void Run()
    {
        Runtime.Line = definition.Line;
        body ??= new FunctionBody(definition.Body, Shell, Runtime.Frame.File, definition.Line);
        int status = 0;
        foreach (string name in Shell.IsZsh ? CompiledWord.Fields(names) : [names[0].Text()])
        {
            ShellFunction? old = Runtime.Functions.Find(name);
            if (old is { IsReadOnly: true })
            {
                Shell.Report(new TypesetException(ErrorKind.ReadOnlyParameter, $"{name}: readonly function") { Target = name });
                status = Shell.Options.Dialect == DialectName.Bash ? 1 : 2;
                continue;
            }

            // A function that is defined again keeps its attributes.
            Runtime.Functions.Define((old ?? new(name, Shell, body)) with
            {
                Shell = Shell,
                Body = body,
                Load = null,
                IsDisabled = false,
                StickyOptions = Shell.StickyOptions,
            });
        }

        Finish(status);
    }
}

internal sealed class AnonymousStep(Shell shell, AnonymousFunction function) : Step(shell)
{
    private readonly CompiledWord[] arguments = CompiledWord.CompileAll(shell, function.Arguments);
    private ShellFunction? compiled;

    public override void Run()
    {
        Runtime.Line = function.Line;
        compiled ??= new(ShellFunction.Anonymous, Shell, new FunctionBody(function.Body, Shell, Runtime.Frame.File, function.Line));
        List<string> words = CompiledWord.Fields(arguments);
        if (Shell.Options[Option.Xtrace])
        {
            Tracer.Command(Shell, [compiled.Name, .. words]);
        }

        Runtime.LastArgument = words.LastOrDefault() ?? "";
        int status = Scripts.Call(compiled, new IndexedArray(words));
        Runtime.LastArgument = words.LastOrDefault() ?? "";
        Finish(status);
    }
}
