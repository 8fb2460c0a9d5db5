using Typeset.Core.Arithmetic;
using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Bash;

/// <summary>Applies a bash declaration to one name.</summary>
internal sealed class BashDeclarer(IDeclarationHost host, BashAssigner assigner)
{
    private static readonly Letters Cases = Letters.Of("luc");

    private readonly ParameterStore store = host.Store;
    private readonly BashPlaces places = new(host, assigner);

    public void Apply(string command, Flags flags, Target target)
    {
        bool onlyMarks = command is "export" or "readonly";
        if (!References.IsName(target.Name) || (onlyMarks && target.Subscript is not null))
        {
            throw References.NotAName(target.Label);
        }

        if (onlyMarks)
        {
            Mark(flags, target);
        }
        else
        {
            Declare(flags, ref target);
        }
    }

    /// <summary>The part of a declaration with a list that comes before the command itself.</summary>
    public void AssignList(string command, Flags flags, Target target)
    {
        if (!References.IsName(target.Name) || target.Subscript is not null)
        {
            throw target.Subscript is null
                ? References.NotAName(target.Label)
                : new TypesetException(ErrorKind.TypeMismatch, $"{target.Label}: cannot assign list to array member") { Target = target.Name };
        }

        bool isGlobal = command is "export" or "readonly" && store.SlotOf(target.Name).In(store.Current) is null;
        flags.On = flags.On.With(isGlobal ? 'g' : ' ').With(target.Value is MapOperand ? 'A' : ' ');
        Target bare = target with { Value = null };
        if (DeclareForList(flags, ref bare) is not { } parameter)
        {
            return;
        }

        if (!parameter.IsList && parameter.Level > 0)
        {
            places.EmptyForList(parameter, flags);
        }

        assigner.Assign(bare.Subscript is null ? parameter : throw References.NotAName(bare.Label), target.Value!, target.Append);
    }

    // Where a local cannot be declared, the command goes on without the list.
    private Parameter? DeclareForList(Flags flags, ref Target target)
    {
        try
        {
            return Declare(flags, ref target);
        }
        catch (TypesetException error) when (store.Current != store.Global && !flags.On.Has('g') && !host.NeedsAtomicOperands)
        {
            host.Report(error);
            return null;
        }
    }

    // export and readonly assign as a plain assignment does, and make no local.
    private void Mark(Flags flags, Target target)
    {
        try
        {
            if (target.Value is not null && (flags.On.Has('a') || flags.On.Has('A')))
            {
                Declare(flags with { On = flags.On.With(store.SlotOf(target.Name).In(store.Current) is null ? 'g' : ' ') }, ref target);
            }
            else if (target.Value is not null)
            {
                assigner.Assign(target.Name, target.Value, target.Append);
            }
        }
        catch (TypesetException error) when (error.Kind is ErrorKind.ReadOnlyParameter or ErrorKind.TypeMismatch)
        {
            Mark(flags, target.Name);
            throw;
        }

        Mark(flags, target.Name);
    }

    private void Mark(Flags flags, string name)
    {
        if (places.Visible(name, creates: flags.On.Has('x') || flags.On.Has('r')) is { } parameter)
        {
            store.ChangeAttributes(parameter, AttributeLetters.AttributesOf(flags.On), AttributeLetters.AttributesOf(flags.Off));
            places.LetOutlast(parameter, flags);
        }
    }

    private Parameter? Declare(Flags flags, ref Target target)
    {
        if (flags.On.Has('n'))
        {
            CheckReference(target);
        }

        target = ReadQuotedList(target, flags);
        if (places.Declared(ref target, flags) is not { } parameter)
        {
            return null;
        }

        bool wantsList = target.Subscript is not null || flags.On.Has('a') || flags.On.Has('A');
        if (wantsList && !parameter.IsList && parameter.Level > 0 && !flags.On.Has('n'))
        {
            places.EmptyForList(parameter, flags);
        }

        CheckAllowed(parameter, flags, target);
        SetAttributes(parameter, flags, wantsList);
        AssignAndLock(parameter, target, flags);
        places.LetOutlast(parameter, flags);
        return parameter;
    }

    private void AssignAndLock(Parameter parameter, Target target, Flags flags)
    {
        Attributes locking = flags.On.Has('r') && !flags.Off.Has('r') ? Attributes.ReadOnly : Attributes.None;
        try
        {
            // bash locks an array before it assigns an element, and then only warns.
            Lock(parameter, target.Subscript is null ? Attributes.None : locking);
            AssignValue(parameter, target, setsReference: flags.On.Has('n'));
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.ReadOnlyParameter && target.Subscript is not null)
        {
            host.Report(error);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidName && parameter is { IsSet: false, Level: 0 })
        {
            // A global nameref that is refused its first target goes altogether.
            store.Detach(parameter);
            throw;
        }
        finally
        {
            Lock(parameter, locking);
        }
    }

    private void Lock(Parameter parameter, Attributes locking)
    {
        if (locking != Attributes.None)
        {
            store.ChangeAttributes(parameter, locking);
        }
    }

    // With -a or -A, text in parentheses is the whole list even if the name has a subscript.
    private Target ReadQuotedList(Target target, Flags flags)
    {
        if (target is not { Subscript: not null, Value.AsText: ['(', .., ')'] })
        {
            return target;
        }

        if (flags.On.Has('a') || flags.On.Has('A'))
        {
            return target with { Subscript = null };
        }

        if ((store.Current == store.Global || flags.On.Has('g')) && store.Top(target.Name)?.IsList != true)
        {
            host.Report(new TypesetException(ErrorKind.InvalidArgument, $"warning: {target.Label}: quoted compound array assignment deprecated"));
        }

        return target;
    }

    private static void CheckAllowed(Parameter parameter, Flags flags, Target target)
    {
        if (parameter.Has(Attributes.ReadOnly) && (target.Value is not null || flags.Off.Has('r') || flags.On.Has('n') || (flags.Off.Has('n') && parameter.Has(Attributes.Reference))))
        {
            throw BashAssigner.ReadOnlyError(parameter.Name);
        }

        bool isAssociation = parameter.Kind == ParameterKind.Association;
        string? refusal = parameter.IsList && flags.Off.Has(isAssociation ? 'A' : 'a') ? "cannot destroy array variables in this way"
            : parameter.Kind == ParameterKind.Array && flags.On.Has('A') ? "cannot convert indexed to associative array"
            : (isAssociation || flags.On.Has('A')) && flags.On.Has('a') ? "cannot convert associative to indexed array"
            : flags.On.Has('n') && (parameter.IsList || target.Subscript is not null || target.Value is { AsText: null }) ? "reference variable cannot be an array"
            : null;
        if (refusal is not null)
        {
            throw new TypesetException(ErrorKind.TypeMismatch, $"{parameter.Name}: {refusal}") { Target = parameter.Name };
        }

        if (flags.On.Has('n') && target.Value is null && parameter.IsSet && !References.IsTarget(parameter.Unpadded()))
        {
            throw BadReference(parameter.Unpadded());
        }
    }

    private static TypesetException BadReference(string text) => new(ErrorKind.InvalidReference, $"`{text}': invalid variable name for name reference");

    private void CheckReference(Target target)
    {
        if (target.Value?.AsText is not { } text || target.Append)
        {
            return;
        }

        if (!References.IsTarget(text))
        {
            throw BadReference(text);
        }

        if (Target.Named(text).Name == target.Name)
        {
            host.Report(store.Current != store.Global
                ? References.Circular(target.Name)
                : throw new TypesetException(ErrorKind.InvalidReference, $"{target.Name}: nameref variable self references not allowed") { Target = target.Name });
        }
    }

    private void SetAttributes(Parameter parameter, Flags flags, bool wantsList)
    {
        Letters cases = flags.On & Cases;
        bool casesClash = (cases.Bits & (cases.Bits - 1)) != 0;
        Letters off = flags.Off | (casesClash ? Cases : cases.Any ? Cases - cases : default);
        bool wasReadOnly = parameter.Has(Attributes.ReadOnly);
        store.ChangeAttributes(parameter, AttributeLetters.AttributesOf(flags.On), AttributeLetters.AttributesOf(off) | Attributes.ReadOnly);
        if (cases.Any)
        {
            store.AddTraits(parameter, Traits.CasedOnAssignment);
        }

        if (wantsList)
        {
            assigner.MakeList(parameter, flags.On.Has('A') ? ParameterKind.Association : ParameterKind.Array);
        }

        if (flags.Given('i'))
        {
            SetInteger(parameter, !flags.Off.Has('i'));
        }

        store.ChangeAttributes(parameter, wasReadOnly ? Attributes.ReadOnly : Attributes.None);
    }

    // The flag does not touch the value, so only text that is already a plain number is held as one.
    private void SetInteger(Parameter parameter, bool on)
    {
        if (parameter.IsSpecial || on == (parameter.Kind == ParameterKind.Integer || parameter.Has(Attributes.Arithmetic)))
        {
            return;
        }

        string? text = parameter.IsSet && !parameter.IsList ? parameter.Unpadded() : null;
        if (parameter.IsList || (on ? text is not null && !Number.TryParsePlain(text, out _) : parameter.Kind != ParameterKind.Integer))
        {
            store.ChangeAttributes(parameter, on ? Attributes.Arithmetic : 0, on ? 0 : Attributes.Arithmetic);
            return;
        }

        store.Reset(parameter, on ? ParameterKind.Integer : ParameterKind.Scalar, parameter.Attributes, Presence.Declared);
        if (text is not null && on)
        {
            store.SetInteger(parameter, host.Calculator.Evaluate(text).Integer);
        }
        else if (text is not null)
        {
            store.SetText(parameter, text);
        }
    }

    private void AssignValue(Parameter parameter, Target target, bool setsReference)
    {
        if (target.Value is not { } value)
        {
            return;
        }

        if (setsReference && !parameter.IsList)
        {
            string old = target.Append ? parameter.Unpadded() : "";
            store.Reset(parameter, ParameterKind.Scalar, parameter.Attributes & ~(Attributes.Casing | Attributes.Arithmetic));
            store.SetText(parameter, old + value.AsText);
            assigner.ExportIfAll(parameter);
        }
        else if (target.Subscript is not null)
        {
            host.AssignElement(target.Name, target.Subscript, value, target.Append);
        }
        else if (!parameter.IsList || value.AsText is ['(', .., ')'])
        {
            assigner.Assign(parameter, parameter.IsList ? host.ExpandList(value.AsText!) : value, target.Append);
        }
        else
        {
            assigner.SetFirst(parameter, value.AsText!, target.Append);
        }
    }
}
