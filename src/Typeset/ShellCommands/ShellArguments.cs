using System.Management.Automation.Language;
using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>
/// Recovers the shell words that the user meant from what PowerShell made of them, or fails with a spelling that works.
/// </summary>
internal sealed class ShellArguments(string command, CallSite caller)
{
    private static readonly char[] PowerShellSyntax = ['$', '(', '{', ',', '~', '\'', '"', '@', '\\', '`'];

    private readonly List<Argument> arguments = [];

    private bool Exports => command == "export" || HasFlag('x');

    public static List<Argument> Recover(string command, InvocationInfo call, object?[] values, CallSite caller)
    {
        var text = CallSyntax.TextOf(call);
        var isPlain = text.IndexOfAny(PowerShellSyntax) < 0 && !text.Contains("--") && !text.Contains("Path");
        if (isPlain && Array.TrueForAll(values, value => Values.Unwrap(value) is string))
        {
            return [.. Array.ConvertAll(values, value => new Argument((string)Values.Unwrap(value)!))];
        }

        var reader = new ShellArguments(command, caller);
        new WordReader(caller, mayAssign: true).Read(text, values).ForEach(reader.AddWord);
        return reader.arguments;
    }

    private void AddWord(List<WordPart> parts)
    {
        var last = parts[parts.Count - 1];
        var source = string.Concat(parts.Select(part => part.Source));
        var leading = parts.Take(parts.Count - 1).ToList();
        if (leading.Exists(part => !part.IsText) || leading.Skip(1).Any(part => part.Syntax is ParenExpressionAst))
        {
            throw Misspellings.NeedsQuotes(source);
        }

        var prefix = string.Concat(leading.Select(part => part.Text));
        if (last.Syntax is ArrayLiteralAst && last.Elements() is { } elements)
        {
            AddCommaList(prefix, elements, last.Source, source);
        }
        else if (Assignments.ValueIn(prefix) is "" or "@" && !last.IsBare)
        {
            AddValue(Assignments.NameIn(prefix), last, isArraySyntax: Assignments.ValueIn(prefix) == "@");
        }
        else if (leading.Count == 0 && Values.IsList(last.Value))
        {
            arguments.AddRange(Values.ToItems(last.Value).Select(word => new Argument(word)));
        }
        else if (!last.IsText || (leading.Count > 0 && last.Syntax is ParenExpressionAst))
        {
            throw Misspellings.NeedsQuotes(source);
        }
        else
        {
            AddText(prefix + last.Text, last, source);
        }
    }

    // name=(...), name=@(...) and name=@{...}
    private void AddValue(string name, WordPart part, bool isArraySyntax)
    {
        if (part.Value is ScriptBlock block && part.Syntax is null or ScriptBlockExpressionAst)
        {
            var table = isArraySyntax
                ? Misspellings.AsHashTable(name, block, part, caller)
                : throw Misspellings.NeedsQuotes($"{name}={{{block}}}");
            Assign(name, caller.Evaluate(table));
        }
        else if (!part.IsText)
        {
            if (part is { Syntax: ParenExpressionAst, Enclosed: null } && !isArraySyntax
                && Exports && !WantsArray(name))
            {
                throw Misspellings.Failure(
                    name,
                    $"{name} would be a list, and programs get only text; write {name}=({part.Source} -join \"`n\")");
            }

            Assign(name, part.Elements()?.Select(element => element.Written) ?? part.Value);
        }
        else if (part.Syntax is null && !HasFlag('a'))
        {
            throw Misspellings.Unclear(
                $"{name}= {part.Text}", $"\"{name}={part.Text}\" for a scalar, or -a for an array");
        }
        else
        {
            // Parentheses round a literal or a variable can only mean an array; round anything else they may just
            // compute.
            var isArray = isArraySyntax || WantsArray(name)
                || part.Enclosed is ConstantExpressionAst or ExpandableStringExpressionAst or VariableExpressionAst;
            Assign(name, isArray ? AsList(new WordPart(part.Given, part.Enclosed ?? part.Syntax)) : part.Given);
        }
    }

    // name=a,b is one text in the shell, but a list to PowerShell.
    private void AddCommaList(string prefix, List<WordPart> parts, string listSource, string source)
    {
        var items = parts.SelectMany(part => part.IsText ? [part.Text] : Values.ToItems(part.Value)).ToList();
        var first = prefix + items.FirstOrDefault();
        if (Assignments.ValueIn(first) is not { } firstValue)
        {
            arguments.AddRange(
                prefix.Length == 0 ? items.Select(word => new Argument(word)) : throw Misspellings.NeedsQuotes(source));
            return;
        }

        var name = Assignments.NameIn(first);
        var hasSpaces = listSource.Length != parts.Sum(part => part.Source.Length + 1) - 1;
        var startsWithList = parts[0].WholeValue is VariableExpressionAst variable
            && Values.IsList(caller.ValueOf(variable))
            && ParameterReference.Of(variable, caller) is null;
        items[0] = firstValue;
        if (WantsArray(name) && !startsWithList && parts[0].IsText)
        {
            Assign(name, parts.Skip(1).Select(part => part.Written).Prepend(firstValue));
        }
        else if (hasSpaces || startsWithList || !parts.TrueForAll(part => part.IsText))
        {
            throw Misspellings.Unclear(source, $"{name}=(...) for an array, or quotes for one text");
        }
        else
        {
            Assign(name, string.Join(",", items));
        }
    }

    private void AddText(string word, WordPart last, string source)
    {
        switch (Assignments.ValueIn(word) is null ? null : last.WholeValue)
        {
            case VariableExpressionAst variable:
                AddVariable(word, variable, source);
                break;
            case { } computed when HasFlag('a') || HasFlag('A'):
                throw Misspellings.Unclear(source, $"{Assignments.NameIn(word)}={computed.Extent.Text.TrimStart('$')}");
            default:
                AddPlain(word);
                break;
        }
    }

    // PowerShell has already made text of name=$list, so the list is read again from its variable.
    private void AddVariable(string word, VariableExpressionAst variable, string source)
    {
        var name = Assignments.NameIn(word);
        var value = caller.WrappedValueOf(variable.VariablePath.UserPath);
        if (Values.IsList(value) && Exports && !WantsArray(name))
        {
            throw Misspellings.Unclear(
                source, $"{name}=\"{variable}\" for a text that programs see, or {name}=({variable}) for an array");
        }

        var part = new WordPart(value, variable);
        if (part.IsText && !HasFlag('a') && part is { Value: not double, Spelling: null })
        {
            AddPlain(word);
        }
        else
        {
            Assign(name, part.IsText && HasFlag('a') ? AsList(part) : value);
        }
    }

    private static object?[] AsList(WordPart part) => part.Value is null ? [] : [part.Written];

    // Here ~ and arithmetic are the shell's, so of the pitfalls only those that PowerShell brings about count.
    private void AddPlain(string word)
    {
        arguments.Add(new Argument(Assignments.ValueIn(word) is { } value
            ? $"{Assignments.NameIn(word)}={caller.Intake.TakeWord(value, ReceiverOf(Assignments.NameIn(word)))}"
            : caller.Intake.Repair(word)));
    }

    private void Assign(string name, object? value)
    {
        var receiver = ReceiverOf(name);
        if (Values.IsList(value) || Values.IsMap(value) || Spellings.Of(value) is not null)
        {
            var operand = Values.ToOperand(value, receiver, caller.Intake.Repair);
            new Pitfalls(caller.Intake, receiver).Check(operand);
            arguments.Add(new Argument(name, operand));
        }
        else
        {
            AddPlain($"{name}={Values.ToText(value)}");
        }
    }

    private Receiver ReceiverOf(string name) => HasFlag('T')
        ? new(name, null) { IsTied = true }
        : caller.ReceiverOf(name.TrimEnd('+')) with { Asked = new(name) { Append = name is [.., '+'] } };

    private bool WantsArray(string name) =>
        HasFlag('a')
            || HasFlag('A')
            || caller.KindOf(name.TrimEnd('+')) is ParameterKind.Array or ParameterKind.Association;

    private bool HasFlag(char letter) =>
        arguments.Exists(argument =>
            argument is { Value: null, Text: ['-', not '-', ..] } && argument.Text.IndexOf(letter) > 0);
}
