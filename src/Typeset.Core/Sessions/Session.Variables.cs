using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Sessions;

// What the cmdlets and the drive do, always by zsh's rules. "within" picks a scope's own parameter, hidden or not.
internal sealed partial class Session
{
    private ZshCommands ZshCommands => (ZshCommands)Zsh.Declarations;

    public Variable? Find(string name, Scope? within = null)
    {
        using Visit visit = new(process);
        Target target = Target.Named(name);
        if (Lookup(target.Name, within) is not { } parameter)
        {
            return null;
        }

        if (target.Subscript is null)
        {
            return new Variable(process, parameter);
        }

        return Select(ThroughReference(name)) is { IsSet: true } selected
            ? new Variable(process, parameter, name, selected)
            : null;
    }

    public object? ValueOf(string name)
    {
        if (name is [.., ']'])
        {
            return Find(name)?.Value;
        }

        using Visit visit = new(process);
        return Store.Top(name) is { } parameter ? Variable.ValueOf(process, parameter) : null;
    }

    /// <summary>It leaves out what zsh lists only as "undefined", and the parameters named by a sign.</summary>
    public List<Variable> List(Func<string, bool>? nameFilter = null, Scope? within = null)
    {
        using Visit visit = new(process);
        return [.. Store.All(nameFilter, within).Where(IsListed).Select(parameter => new Variable(process, parameter))];
    }

    /// <summary>The files that set the visible parameters.</summary>
    public List<string> OriginFiles()
    {
        using Visit visit = new(process);
        return [.. Store.All().Where(IsListed).Select(parameter => parameter.Origin.Path).OfType<string>().Distinct()];
    }

    /// <summary>The shell's <c>name=value</c>, except that one text given to an array leaves it an array.</summary>
    public void Assign(string name, Operand value, Scope? within = null)
    {
        using Visit visit = new(process);
        Parameter? parameter = within is null ? Store.Top(name) : Require(Target.Named(name).Name, within);
        if (name is [.., ']'])
        {
            Zsh.Assign(ThroughReference(name), value);
        }
        else if (parameter?.Has(Attributes.Reference) == true)
        {
            AssignThrough(parameter, value);
        }
        else if (parameter is { Kind: ParameterKind.Scalar, IsPlain: true } && value is TextOperand)
        {
            Zsh.Assigner.Assign(parameter, value, append: false);
        }
        else if (Names.IsIdentifier(name))
        {
            AssignWhole(name, parameter, value);
        }
        else
        {
            Zsh.Assign(name, value);
        }
    }

    public void Declare(Declaration declaration, Caller caller, Scope? within = null)
    {
        using Visit visit = new(process, caller);
        ZshRequest request = new("typeset", declaration.ToFlags(), Zsh.Options);
        Operand? value = declaration is { Kind: ParameterKind.Array, Value.AsText: { } only }
            ? new ListOperand([only])
            : declaration.Value;
        Target target = Target.Named(declaration.Name) with { Value = value, Append = declaration.Append };
        ZshDeclarer declarer = ZshCommands.Declarer;
        Parameter? existing = within is not null
            ? Require(target.Name, within)
            : declarer.Reused(Store.SlotOf(target.Name), request);

        // Without a value it means the reference's own attributes, which are those that the host is shown.
        if (existing?.Has(Attributes.Reference) == true && value is null && request.FitsReference)
        {
            request = request.Off.Has('n') ? request : request with { On = request.On.With('n') };
        }

        if (existing is not null && CannotFailHalfway(existing, target, request))
        {
            declarer.Apply(existing, target, request);
        }
        else
        {
            DeclareAtomically(existing, target, request);
        }
    }

    public void Tie(TieDeclaration tie, Caller caller)
    {
        using Visit visit = new(process, caller);
        Flags flags = tie.ToFlags();
        ZshRequest request = new("typeset", flags with { On = flags.On.With('T') }, Zsh.Options);
        bool isText = tie.Value?.AsText is not null;
        Target scalar = Target.Named(tie.Scalar) with { Value = isText ? tie.Value : null };
        Target array = Target.Named(tie.Array) with { Value = isText ? null : tie.Value };
        Store.Atomically(() =>
        {
            // Unlike typeset -T, this keeps the value of a scalar that it hides.
            if (request.IsLocal && Store.Top(tie.Scalar) is { IsList: false })
            {
                Store.InheritValue(Store.SlotOf(tie.Scalar));
            }

            ApplyTie(scalar, array, tie.Separator, request);
        });
    }

    public void Unset(string name, Scope? within = null)
    {
        using Visit visit = new(process);
        if (within is null)
        {
            ZshCommands.Unset(Target.Named(name), followsReferences: false);
        }
        else
        {
            Store.Unset(Require(name, within));
        }
    }

    public void Clear(string name, Scope? within = null)
    {
        using Visit visit = new(process);
        Store.Clear(Require(name, within));
    }

    /// <summary>
    /// The copy has the type, attributes and value, but no tie and nothing special. It goes beside the original unless
    /// told.
    /// </summary>
    public void Copy(string name, string newName, bool overwrite, Scope? within = null, Scope? into = null)
    {
        using Visit visit = new(process);
        Parameter original = Require(name, within);
        Store.Atomically(() =>
            CopyTo(original, newName, overwrite, into ?? Store.Top(newName)?.Scope ?? original.Home));
    }

    /// <summary>With <paramref name="overwrite"/> it takes the place of the parameter that has the new name.</summary>
    public void Rename(string name, string newName, Scope? within = null, bool overwrite = false)
    {
        using Visit visit = new(process);
        Parameter original = Require(name, within);
        if (original.IsSpecial)
        {
            throw Failure(ErrorKind.NotSupported, name, "can't rename a special parameter");
        }

        ParameterStore.GuardWrite(original);
        Parameter? old = overwrite ? Lookup(newName, within) : null;
        bool fitsTie = old is null || (old is { IsSpecial: false, Tie: null } && old.Scope == original.Scope);
        if (original.Tie is not null && !fitsTie)
        {
            throw Failure(ErrorKind.InvalidTie, name, $"a tied parameter cannot take the place of {newName}");
        }

        Store.Atomically(() =>
        {
            Parameter renamed = CopyTo(original, newName, overwrite, (old ?? original).Scope);
            if (original.Tie is { } tie)
            {
                Store.Tie(original.IsList ? tie.Scalar : renamed, original.IsList ? renamed : tie.Array, tie.Separator);
            }

            Store.Detach(original);
        });
    }

    /// <summary>What that shell's <c>typeset -p</c> prints, which for a few specials is nothing.</summary>
    public string Print(Variable variable, DialectName dialect, Action<string> warn)
    {
        using Visit visit = new(process);
        Shell shell = process.ShellOf(dialect);
        return variable.Name == variable.Parameter.Name
            ? shell.Dialect.Print(shell, variable.Parameter, warn) ?? ""
            : throw Failure(ErrorKind.InvalidSubscript, variable.Name, "an element has no declaration of its own");
    }

    private static bool IsListed(Parameter parameter)
    {
        bool isConcealed = parameter.Has(Attributes.Hide) && parameter.Has(Attributes.HideValue);
        bool isLeftOut = parameter.IsSpecial && (isConcealed || !Names.IsIdentifier(parameter.Name));
        return parameter.Exists && !parameter.Has(Traits.Unloaded) && !isLeftOut;
    }

    // Such changes need no transaction, which would copy a whole array to add one element.
    private static bool CannotFailHalfway(Parameter existing, in Target target, in ZshRequest request) =>
        !request.Selected.Any && request is { Base: null, Width: null } && !existing.IsNumeric
        && (target.Append || target.Subscript is not null || target.Value is TextOperand);

    private static Operand OperandOf(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Array => new ListOperand(parameter.Items),
        ParameterKind.Association => new ListOperand([.. parameter.Entries.Values]),
        _ => new TextOperand(parameter.Unpadded()),
    };

    private static TypesetException Failure(ErrorKind kind, string name, string cause) =>
        new(kind, $"{name}: {cause}") { Target = name };

    private void DeclareAtomically(Parameter? existing, Target target, ZshRequest request)
    {
        if ((request.BaseError ?? request.ReferenceError()) is { } error)
        {
            throw error;
        }

        Store.Atomically(() => ZshCommands.Declarer.Apply(existing, target, request));
    }

    private void ApplyTie(Target scalar, Target array, string? separator, ZshRequest request)
    {
        if (ZshCommands.Ties.Apply(scalar, array, separator, request) is { } refusal)
        {
            throw refusal;
        }
    }

    private Parameter? Lookup(string name, Scope? within)
    {
        Parameter? parameter = within is null ? Store.Top(name) : Store.SlotOf(name).In(within);
        return parameter is { Exists: true } ? parameter : null;
    }

    private Parameter Require(string name, Scope? within) =>
        Lookup(name, within)
            ?? throw new TypesetException(ErrorKind.ParameterNotFound, $"no such variable: {name}") { Target = name };

    // A subscript on a nameref is one on its target.
    private string ThroughReference(string element)
    {
        Target target = Target.Named(element);
        return Store.Top(target.Name) is { } parameter && parameter.Has(Attributes.Reference)
            && NameReferences.Follow(process, parameter) is { Subscript: null } referent
            ? $"{referent.Name}[{target.Subscript}]"
            : element;
    }

    // An element, a circle or a missing target is left to the shell's own rules.
    private void AssignThrough(Parameter reference, Operand value)
    {
        if (NameReferences.Follow(process, reference) is { Subscript: null } referent)
        {
            AssignWhole(referent.Name, referent.Parameter, value);
        }
        else
        {
            Store.Atomically(() =>
                NameReferences.ShellOf(process, reference).Assigner.Assign(reference, value, append: false));
        }
    }

    private Expanded Select(string reference)
    {
        using DataOnly dataOnly = new(Zsh.Expander);
        ParameterPart part = new Parser(reference, Zsh.Grammar).ParseReference(out bool isWhole);
        return isWhole
            ? Zsh.Expander.Compile(part, isQuoted: false).Fetch()
            : throw Failure(ErrorKind.InvalidSubscript, reference, "invalid subscript");
    }

    private void AssignWhole(string name, Parameter? existing, Operand value) => Store.Atomically(() =>
    {
        Parameter parameter = existing ?? Zsh.Assigner.FindOrCreate(name);
        ParameterStore.GuardWrite(parameter);
        if (value is MapOperand && parameter.Kind != ParameterKind.Association)
        {
            if (parameter.Tie is not null)
            {
                throw Failure(ErrorKind.TypeMismatch, name, "a tied parameter cannot hold a dictionary");
            }

            Store.Reset(parameter, ParameterKind.Association);
        }

        Zsh.Assigner.Assign(
            parameter, parameter.IsList && value.AsText is { } only ? new ListOperand([only]) : value, append: false);
    });

    private Parameter CopyTo(Parameter original, string newName, bool overwrite, Scope scope)
    {
        if (!Names.IsIdentifier(newName))
        {
            throw new TypesetException(ErrorKind.InvalidName, $"not an identifier: {newName}") { Target = newName };
        }

        Slot slot = Store.SlotOf(newName);
        Parameter? old = slot.In(scope);
        if (old is { Exists: true } && (!overwrite || old == original))
        {
            throw Failure(ErrorKind.ParameterExists, newName, "parameter already exists");
        }

        if (old is { IsSpecial: true } or { Tie: not null })
        {
            Zsh.Assigner.Assign(old, OperandOf(original), append: false);
            return old;
        }

        if (old is not null)
        {
            Store.Remove(old);
        }

        return Store.Copy(original, slot, scope);
    }
}
