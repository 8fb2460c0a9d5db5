using Typeset.Core.Declarations;
using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions.Editing;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Sessions.Places;

/// <summary>A place whose items are parameters. A name may have one of zsh's subscripts.</summary>
internal abstract class ParameterPlace(Session session) : IPlace
{
    public ShellProcess Process => session.Process;

    /// <summary>The scope whose own parameters it has; null if it has those of any.</summary>
    public abstract Scope? Scope { get; }

    protected ParameterStore Store => Process.Store;

    /// <summary>It leaves out what zsh lists only as "undefined", and the parameters named by a sign.</summary>
    public List<Variable> List(Func<string, bool>? nameFilter = null)
    {
        using Visit visit = new(Process);
        return [.. Store.All(nameFilter, Scope).Where(IsListed).Select(parameter => new Variable(this, parameter))];
    }

    public Variable? Find(string name)
    {
        using Visit visit = new(Process);
        Target target = Target.Named(name);
        return Lookup(target.Name) is not { } parameter ? null
            : target.Subscript is null ? new Variable(this, parameter)
            : Select(parameter, name) is { IsSet: true } selected ? new Variable(this, parameter, name, selected)
            : null;
    }

    public object? ValueOf(string name)
    {
        if (name is [.., ']'])
        {
            return Find(name)?.Value;
        }

        using Visit visit = new(Process);
        return Lookup(name) is { } parameter ? Variable.ValueOf(Process, parameter) : null;
    }

    public Parameter? HolderOf(string name)
    {
        using Visit visit = new(Process);
        return Lookup(Target.Named(name).Name) is { } parameter ? NameReferences.HolderOf(Process, parameter) : null;
    }

    /// <summary>A tied scalar has those of its array, and any other scalar or number is its own only element.</summary>
    public ElementPlace ElementsOf(string name) => new(this, name);

    public abstract void Assign(string name, Operand value);

    public void Declare(Declaration declaration, Caller? caller = null)
    {
        using Visit visit = new(Process, CallerFor(caller));
        new DeclarationEditor(Process).Declare(Placed(declaration, caller), Own(declaration.Name));
    }

    /// <summary>Puts it back where the declaration would act, and applies that. Only that can lift readonly.</summary>
    public void Restore(SavedVariable saved, Declaration declaration, Caller caller)
    {
        using Visit visit = new(Process, CallerFor(caller));
        new RestoringEditor(Process).Restore(saved, Placed(declaration, caller), Own(saved.Name));
    }

    public void Clear(string name)
    {
        using Visit visit = new(Process);
        Store.Clear(Require(name));
    }

    /// <summary>
    /// The copy has the type, attributes and value, but no tie and nothing special. Unless its place names a scope, it
    /// goes where its name is, or else beside the original. A copy onto itself changes nothing.
    /// </summary>
    public void Copy(string name, ParameterPlace destination, string newName)
    {
        using Visit visit = new(Process);
        Parameter original = Require(name);
        Scope scope = destination.Scope ?? Store.Top(newName)?.Scope ?? original.Home;
        if (Store.SlotOf(newName).In(scope) != original)
        {
            Store.Atomically(() => new CopyEditor(Process).Copy(original, newName, scope, overwrite: true));
        }
    }

    public void Rename(string name, string newName, bool overwrite)
    {
        using Visit visit = new(Process);
        new CopyEditor(Process).Rename(Require(name), newName, overwrite ? Lookup(newName) : null);
    }

    /// <returns>The name of the other half.</returns>
    public string Untie(string name)
    {
        using Visit visit = new(Process);
        return new TieEditor(Process).Untie(Require(name)).Name;
    }

    public void Remove(string name)
    {
        using Visit visit = new(Process);
        new ValueEditor(Process).Unset(name, Scope is null ? null : Require(Target.Named(name).Name));
    }

    /// <summary>Names ignore case everywhere else in PowerShell, so the message tells of any that differ so.</summary>
    public TypesetException Missing(string name)
    {
        List<Variable> others = List(other => other.Equals(name, StringComparison.OrdinalIgnoreCase));
        string hint = others.Count == 0
            ? ""
            : $"; names respect case, and there is {string.Join(" and ", others.Select(other => other.Name))}";
        return new(ErrorKind.ParameterNotFound, $"no such variable: {name}{hint}") { Target = name };
    }

    IReadOnlyList<IItem> IPlace.List(Func<string, bool>? nameFilter) => List(nameFilter);

    IItem? IPlace.Find(string name) => Find(name);

    protected static bool IsListed(Parameter parameter)
    {
        bool isConcealed = parameter.Has(Attributes.Hide) && parameter.Has(Attributes.HideValue);
        bool isLeftOut = parameter.IsSpecial && (isConcealed || !Names.IsIdentifier(parameter.Name));
        return parameter.Exists && !parameter.Has(Traits.Unloaded) && !isLeftOut;
    }

    /// <summary>The name's parameter here, even one that is unset.</summary>
    protected abstract Parameter? BindingOf(string name);

    /// <summary>The caller whose declarations act here.</summary>
    protected abstract Caller? CallerFor(Caller? caller);

    protected abstract Declaration Placed(Declaration declaration, Caller? caller);

    /// <summary>The parameter that a declaration changes; null where zsh's rules choose.</summary>
    protected Parameter? Own(string name) => Scope is null ? null : Lookup(Target.Named(name).Name);

    private Parameter? Lookup(string name) => BindingOf(name) is { Exists: true } parameter ? parameter : null;

    private Parameter Require(string name) => Lookup(name) ?? throw Missing(name);

    private Expanded Select(Parameter parameter, string element) => Store.Revealing(parameter, () =>
    {
        Shell zsh = Process.ShellOf(DialectName.Zsh);
        using DataOnly dataOnly = new(zsh.Expander);
        ParameterPart part =
            new Parser(NameReferences.Through(Process, element), zsh.Grammar).ParseReference(out bool isWhole);
        return isWhole
            ? zsh.Expander.Compile(part, isQuoted: false).Fetch()
            : throw TypesetException.About(element, ErrorKind.InvalidSubscript, "invalid subscript");
    });
}
