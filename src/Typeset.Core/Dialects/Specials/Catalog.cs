using System.Globalization;
using Typeset.Core.Builtins.Modules;
using Typeset.Core.Declarations;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Dialects.Specials;

/// <summary>A built-in parameter: its <c>typeset</c> flags, with S for special, and its default.</summary>
internal sealed record Definition(string Flags, string Default = "");

/// <summary>
/// What the dialects' built-in parameters have in common: a table of definitions, and behaviour by name.
/// </summary>
internal abstract class Catalog(ShellProcess process) : IParameterCatalog
{
    protected const string IdentityRefusal = "cannot change the user or group of the PowerShell process";

    private readonly Dictionary<string, Definition> definitions = [];

    public IEnumerable<string> Names => definitions.Keys;

    public IEnumerable<string> ExportedNames =>
        definitions.Where(entry => entry.Value.Flags.Contains('x')).Select(entry => entry.Key);

    protected ShellProcess Process { get; } = process;

    public bool Has(string name) => definitions.ContainsKey(name);

    /// <summary>Flag P marks a name that other dialects may use as an ordinary one.</summary>
    public bool IsPrivate(string name) =>
        definitions.TryGetValue(name, out Definition? definition) && definition.Flags.Contains('P');

    /// <summary>Flag N marks a name for which the environment is ignored.</summary>
    public bool Imports(string name) => definitions[name].Flags.IndexOfAny(['N', 'r', 'a', 'A']) < 0;

    public virtual string? PartnerOf(string name) => null;

    /// <summary>Flag 0 marks a parameter that starts unset, and M one that belongs to a zsh module.</summary>
    public void Define(Parameter parameter)
    {
        if (!definitions.TryGetValue(parameter.Name, out Definition? definition))
        {
            // A job's copy of the store also asks for the behaviour of what zmodload has added.
            parameter.State.Special = ModuleTable.FindParameter(parameter.Name)?.BehaviourIn(Process);
            return;
        }

        Letters letters = Letters.Of(definition.Flags);
        ref ParameterState state = ref parameter.State;
        (state.Kind, state.Attributes) = (AttributeLetters.KindOf(letters), AttributeLetters.AttributesOf(letters));
        state.Traits = (letters.Has('S') ? Traits.Special : 0) | (letters.Has('M') ? Traits.Unloaded : 0)
            | (letters.Has('S') && letters.Has('r') ? Traits.BornReadOnly : 0);
        state.Presence = definition.Flags.Contains('0') ? Presence.Unset : Presence.Set;
        state.Base = state.Kind == ParameterKind.Integer && letters.Has('S') ? 10 : 0;
        state.Empty();
        if (definition.Default != "")
        {
            Put(parameter, definition.Default);
        }

        state.Special = BehaviourOf(parameter) ?? CommonBehaviourOf(parameter);
    }

    /// <summary>
    /// Stores text in a parameter of any type but an associative array; an array's words are separated by spaces.
    /// </summary>
    protected static void Put(Parameter parameter, string text)
    {
        if (parameter.Kind == ParameterKind.Integer)
        {
            parameter.State.Bits = long.Parse(text, CultureInfo.InvariantCulture);
        }
        else
        {
            parameter.State.Content = parameter.IsList ? new IndexedArray(text.Split(' ')) : text;
        }
    }

    /// <summary>
    /// For a default that is found only when the parameter is first used, and after which it has no behaviour.
    /// </summary>
    protected static Special? Starts(Parameter parameter, string text)
    {
        Put(parameter, text);
        return null;
    }

    protected static Special Text(Func<string> read) => new(parameter => parameter.State.Content = read());

    protected static Special Items(Func<IEnumerable<string>> read) =>
        new(parameter => parameter.State.Content = new IndexedArray(read()));

    protected static Special Count(Func<long> read) => new(parameter => SetNumber(parameter, read()));

    protected void Add(string flags, string names)
    {
        Definition definition = new(flags);
        foreach (string name in names.Split(' '))
        {
            definitions[name] = definition;
        }
    }

    protected void Add(string flags, string name, string value) => definitions[name] = new(flags, value);

    /// <summary>The parameters that POSIX names by a sign.</summary>
    protected void AddSigns()
    {
        Add("irS", "# $ ?");
        Add("arS", "* @");
        Add("rS", "- !");
        Add("SN", "0");
    }

    /// <summary>What makes the parameter more than data, if anything does.</summary>
    protected abstract Special? BehaviourOf(Parameter parameter);

    protected Special Positional() => new(
        parameter => parameter.State.Content = Process.Call.Positional,
        parameter => Process.Call.Positional = (IndexedArray)parameter.State.Content!);

    protected IEnumerable<string> PipeStatus() =>
        (Process.State.PipeStatus ?? [Process.State.Status]).Select(status => NumberText.Integer(status));

    private static void SetNumber(Parameter parameter, long value)
    {
        parameter.State.Bits = value;
        parameter.State.Content = parameter.IsNumeric ? "" : NumberText.Integer(value);
    }

    private int? LastJobId() => Process.State.LastJob?.IdFor(Process.Waiter);

    private Special? CommonBehaviourOf(Parameter parameter) => parameter.Name switch
    {
        "!" => parameter.IsNumeric ? Count(() => LastJobId() ?? 0) : Text(() => $"{LastJobId()}"),
        "#" => Count(() => Process.Call.Positional.Count),
        "$" => Count(() => Process.Platform.Machine.ProcessId),
        "?" => Count(() => Process.State.Status),
        "*" or "@" => Positional(),
        "-" => Text(() => Process.Current.Options.Letters),
        "0" => Text(() => Process.ArgumentZero) with
        {
            Assigned = zero => Process.Call.ArgumentZero = (string)zero.State.Content!,
        },
        "_" => Text(() => Process.State.LastArgument),
        "LINENO" =>
            Count(() =>
                Process.Call.Line - (Process.Current.Rules.CountsLinesInFunction ? Process.Call.Frame.FirstLine : 0)),
        "PPID" => Count(() => Process.Platform.Machine.ParentProcessId),
        "UID" => Count(() => Process.Platform.Machine.UserId) with { Refusal = IdentityRefusal },
        "EUID" => Count(() => Process.Platform.Machine.EffectiveUserId) with { Refusal = IdentityRefusal },
        "RANDOM" => RandomNumbers.Create(Process.Store),
        "SECONDS" => Seconds.Create(Process.Started),
        "PWD" => WorkingFolder(),
        _ => null,
    };

    // It may be assigned, and then keeps that value until the folder changes.
    private Special WorkingFolder()
    {
        string? shown = null;
        return new(Load, _ => shown = Process.Folder) { IsSteady = true };

        void Load(Parameter parameter)
        {
            if (Process.Folder is var folder && folder != shown)
            {
                parameter.State.Content = shown = folder;
            }
        }
    }
}
