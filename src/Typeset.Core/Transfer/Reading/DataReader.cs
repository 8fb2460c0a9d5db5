using Typeset.Core.Execution;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Syntax;
using Typeset.Core.Transfer.Writing;

namespace Typeset.Core.Transfer.Reading;

/// <summary>
/// Walks the part of the language that is data: declarations, and the conditions around them. It calls no function
/// and has no loop, so each statement runs at most once.
/// </summary>
internal sealed class DataReader(Shell shell, ImportLog log, Loader loader, Ambiguities ambiguities)
{
    public void Read(string text)
    {
        Parser parser = new(text, shell.Grammar.Whole());
        while (NextLine(parser, text) is { } line)
        {
            log.Line = line.Statements is [{ } first, ..] ? first.Line : log.Line;
            ambiguities.CheckLine(line);
            Run(line);
            loader.EndLine();
        }
    }

    private static string? NameOf(SimpleCommand command) => command.Words is [Word name, ..] ? name.Literal : null;

    /// <summary>The state that the command gives ALL_EXPORT, or null if it does something else.</summary>
    private static bool? AllExportAfter(
        SimpleCommand command) => string.Join(" ", command.Words.Select(word => word.Source)) switch
        {
            "set -a" or "set -o allexport" or "setopt allexport" or "setopt all_export" or "setopt ALL_EXPORT" => true,
            "set +a" or "set +o allexport" or "unsetopt allexport" or "unsetopt all_export" or "unsetopt ALL_EXPORT" =>
                false,
            _ => null,
        };

    private Block? NextLine(Parser parser, string text)
    {
        log.Subject = null;
        try
        {
            return parser.ParseLine();
        }
        catch (TypesetException error) when (error.Message.StartsWith("unmatched", StringComparison.Ordinal))
        {
            log.Line = new Skeleton(text).UnfinishedLine ?? error.Line;
            throw log.Error(ErrorKind.InvalidSyntax, "a quote is never closed");
        }
        catch (TypesetException error)
        {
            log.Line = error.Line > 0 ? error.Line : log.Line;
            throw;
        }
    }

    /// <returns>Whether its status is 0.</returns>
    private bool Run(Statement statement)
    {
        Limits.EnsureStack();
        shell.Process.Checkpoint();
        (log.Line, log.Subject) = (statement.Line > 0 ? statement.Line : log.Line, null);
        shell.Process.Call.Line = log.Line;
        bool succeeded = statement switch
        {
            SimpleCommand command => RunCommand(command),
            Block block => block.Statements.Aggregate(true, (_, each) => Run(each)),
            Group group => Run(group.Body),
            AndOr list =>
                list.Rest.Aggregate(Run(list.First), (last, link) => link.IsAnd == last ? Run(link.Statement) : last),
            Pipeline { Commands: [{ } only] } pipeline => Run(only) != pipeline.IsNegated,
            IfStatement choice => RunIf(choice),
            CaseStatement choice when choice.Arms.All(arm => arm.Terminator == ";;") => RunCase(choice),
            ConditionCommand or ArithmeticCommand => shell.Compile(statement).Test(),
            AnonymousFunction { Body: Group { Body.Statements: [SimpleCommand setup, SimpleCommand declaration] } }
                when string.Join(" ", setup.Words.Select(word => word.Source)) == ZshWriter.WithoutValues =>
                    RunWithoutValues(declaration),
            FunctionDefinition => loader.SkipFunctions(),
            _ => throw NotData(statement),
        };
        log.ThrowIfFailed();
        return succeeded;
    }

    private bool RunCommand(SimpleCommand command)
    {
        string? name = NameOf(command);
        bool isDeclaration = name is not null && shell.Declarations.SyntaxOf(name) is not null;
        ambiguities.Check(command, isDeclaration);
        loader.NameDefaults(command);
        if (isDeclaration)
        {
            loader.Declare(name!, command.Words.Skip(1));
        }
        else if (command.Words.Count == 0)
        {
            command.Assignments.ToList().ForEach(loader.Assign);
        }
        else if (name is ":" or "true" or "false" or "test" or "[")
        {
            List<string> arguments = CompiledWord.Fields(
                [.. command.Words.Cast<Word>().Select(word => new CompiledWord(shell.Expander, word))]);
            return shell.Dialect.Builtins.RunEvenIfDisabled(shell, name, [.. arguments.Skip(1)]) == 0;
        }
        else
        {
            shell.Options[Option.AllExport] = AllExportAfter(command) ?? throw NotData(command);
        }

        return true;
    }

    private bool RunIf(IfStatement choice)
    {
        Block? taken = choice.Clauses.FirstOrDefault(clause => Run(clause.Condition))?.Body ?? choice.Else;
        return taken is null || Run(taken);
    }

    private bool RunCase(CaseStatement choice)
    {
        string subject = new CompiledWord(shell.Expander, choice.Subject).TextWithHome();
        CaseArm? taken =
            choice.Arms.FirstOrDefault(arm =>
                arm.Patterns.Any(pattern => new CompiledWord(shell.Expander, pattern).AsPattern().IsMatch(subject)));
        return taken is null || Run(taken.Body);
    }

    private bool RunWithoutValues(SimpleCommand declaration)
    {
        shell.Options[Option.TypesetToUnset] = true;
        bool succeeded = Run(declaration);
        shell.Options[Option.TypesetToUnset] = false;
        return succeeded;
    }

    private TypesetException NotData(Statement statement) => log.Error(ErrorKind.NotData, statement switch
    {
        SimpleCommand command when NameOf(command) is "declare" or "integer" or "float" =>
            "this dialect lacks the command; name the right one with -Dialect, or ",
        SimpleCommand { Words: [{ } first, ..] } when first.Source.IndexOf('=') > 0 =>
            "what is before the = sign is not a valid name, so this would start a program; correct it, or ",
        SimpleCommand => "this is a command, not a declaration such as NAME=value; ",
        Redirected => "this would read or write a file; quote a value that has < or > in it, or ",
        Pipeline or Background or Refused or Timed =>
            "this would start a program; quote a value that has & or | in it, or ",
        _ => "this is code, not a declaration; ",
    } + log.Remedy);
}
