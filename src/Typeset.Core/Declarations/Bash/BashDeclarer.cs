using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Bash;

/// <summary>Applies a bash declaration to one name.</summary>
internal sealed partial class BashDeclarer(IDeclarationHost host, BashAssigner assigner)
{
    private readonly ParameterStore store = host.Store;
    private readonly BashPlaces places = new(host, assigner);

    /// <summary>Whether the command is one that sets an attribute without making a local.</summary>
    public static bool OnlyMarks(string command) => command is "export" or "readonly";

    public void Apply(string command, Flags flags, Target target)
    {
        if (!References.IsName(target.Name) || (OnlyMarks(command) && target.Subscript is not null))
        {
            throw References.NotAName(target.Label);
        }

        if (OnlyMarks(command))
        {
            AssignAndMark(flags, target);
        }
        else
        {
            Declare(flags, ref target);
        }
    }

    /// <summary>The part of a declaration with a list that comes before the command itself.</summary>
    public void AssignList(string command, Flags flags, Target target)
    {
        if (!References.IsName(target.Name))
        {
            throw References.NotAName(target.Label);
        }

        if (target.Subscript is not null)
        {
            throw Mismatch(target.Label, "cannot assign list to array member");
        }

        flags.On = OnlyMarks(command) && store.SlotOf(target.Name).In(store.Current) is null
            ? flags.On.With('g')
            : flags.On;
        flags.On = target.Value is MapOperand ? flags.On.With('A') : flags.On;
        Target bare = target with { Value = null };
        if (DeclareForList(flags, ref bare) is { } parameter)
        {
            if (!OnlyMarks(command))
            {
                places.EmptyForList(parameter, flags);
            }

            assigner.Assign(
                bare.Subscript is null ? parameter : throw References.NotAName(bare.Label),
                target.Value!,
                target.Append);
        }
    }

    private static TypesetException Mismatch(string name, string cause) =>
        new(ErrorKind.TypeMismatch, $"{name}: {cause}") { Target = name };

    private static TypesetException BadReference(string text) =>
        new(ErrorKind.InvalidReference, $"`{text}': invalid variable name for name reference");

    private static void CheckAllowed(Parameter parameter, Flags flags, Target target)
    {
        bool changesReference = flags.On.Has('n') || (flags.Off.Has('n') && parameter.Has(Attributes.Reference));
        if (target.Value is not null || flags.Off.Has('r') || changesReference)
        {
            BashAssigner.GuardWrite(parameter);
        }

        if (KindRefusal(parameter, flags, target) is { } refusal)
        {
            throw Mismatch(parameter.Name, refusal);
        }

        if (flags.On.Has('n') && target.Value is null && parameter.IsSet && !References.IsTarget(parameter.Unpadded()))
        {
            throw BadReference(parameter.Unpadded());
        }
    }

    private static string? KindRefusal(Parameter parameter, Flags flags, Target target) => parameter.Kind switch
    {
        ParameterKind.Array when flags.Off.Has('a') => "cannot destroy array variables in this way",
        ParameterKind.Association when flags.Off.Has('A') => "cannot destroy array variables in this way",
        ParameterKind.Array when flags.On.Has('A') => "cannot convert indexed to associative array",
        var kind when flags.On.Has('a') && (kind == ParameterKind.Association || flags.On.Has('A')) =>
            "cannot convert associative to indexed array",
        _ when flags.On.Has('n') && (parameter.IsList || target.Subscript is not null) =>
            "reference variable cannot be an array",
        _ => null,
    };

    // Where a local cannot be declared, the command goes on without the list.
    private Parameter? DeclareForList(Flags flags, ref Target target)
    {
        try
        {
            return Declare(flags, ref target);
        }
        catch (TypesetException error)
            when (store.Current != store.Global && !flags.On.Has('g') && !host.IsCalledByHost)
        {
            host.Report(error);
            return null;
        }
    }

    // export and readonly assign as a plain assignment does, and set their attribute even if that is refused.
    private void AssignAndMark(Flags flags, Target target)
    {
        try
        {
            if (target.Value is not null && BashPlaces.NamesList(flags))
            {
                Declare(flags with { On = flags.On.With('g') }, ref target);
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
            store.ChangeAttributes(
                parameter, AttributeLetters.AttributesOf(flags.On), AttributeLetters.AttributesOf(flags.Off));
            places.LetOutlast(parameter, flags);
        }
    }

    private Parameter? Declare(Flags flags, ref Target target)
    {
        if (flags.On.Has('n'))
        {
            CheckReference(target);
        }

        target = target.Subscript is null ? target : ReadQuotedList(target, flags);
        if (places.Declared(ref target, flags) is not { } parameter)
        {
            return null;
        }

        bool wantsList = target.Subscript is not null || BashPlaces.NamesList(flags);
        if (wantsList && !flags.On.Has('n'))
        {
            places.EmptyForList(parameter, flags);
        }

        CheckAllowed(parameter, flags, target);
        if (wantsList || flags.On.Any || flags.Off.Any)
        {
            SetAttributes(parameter, flags, wantsList);
        }

        AssignAndLock(parameter, target, flags);
        places.LetOutlast(parameter, flags);
        return parameter;
    }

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

        if (Target.Named(text).Name != target.Name)
        {
            return;
        }

        string refusal = $"{target.Name}: nameref variable self references not allowed";
        host.Report(store.Current != store.Global
            ? References.Circular(target.Name)
            : throw new TypesetException(ErrorKind.InvalidReference, refusal) { Target = target.Name });
    }

    // With -a or -A, text in parentheses is the whole list even if the name has a subscript.
    private Target ReadQuotedList(Target element, Flags flags)
    {
        if (element.Value?.AsText is not ['(', .., ')'])
        {
            return element;
        }

        if (BashPlaces.NamesList(flags))
        {
            return element with { Subscript = null };
        }

        if ((store.Current == store.Global || flags.On.Has('g')) && store.Top(element.Name)?.IsList != true)
        {
            host.Report(
                new(
                    ErrorKind.InvalidArgument,
                    $"warning: {element.Label}: quoted compound array assignment deprecated"));
        }

        return element;
    }

    private void AssignAndLock(Parameter parameter, Target target, Flags flags)
    {
        Attributes locking = flags.On.Has('r') && !flags.Off.Has('r') ? Attributes.ReadOnly : Attributes.None;
        try
        {
            // bash locks an array before it assigns an element, and then only warns.
            Lock(parameter, target.Subscript is null ? Attributes.None : locking);
            if (target.Value is { } value)
            {
                AssignValue(parameter, target, value, setsReference: flags.On.Has('n'));
            }
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.ReadOnlyParameter && target.Subscript is not null)
        {
            host.Report(error);
        }
        catch (TypesetException error)
            when (error.Kind == ErrorKind.InvalidName && parameter is { IsSet: false, Level: 0 })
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

    private void AssignValue(Parameter parameter, Target target, Operand value, bool setsReference)
    {
        if (setsReference && !parameter.IsList)
        {
            string old = target.Append ? parameter.Unpadded() : "";
            store.Reset(parameter, ParameterKind.Scalar, parameter.Attributes);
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
