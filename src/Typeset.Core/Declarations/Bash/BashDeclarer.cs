using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Bash;

/// <summary>Applies a bash declaration to one name.</summary>
internal sealed class BashDeclarer(IDeclarationHost host, BashAssigner assigner)
{
    private static readonly Letters Cases = Letters.Of("luc");

    private readonly ParameterStore store = host.Store;

    public void Apply(string command, Flags flags, Target target)
    {
        bool onlyMarks = command is "export" or "readonly";
        if (!Names.IsIdentifier(target.Name) || (onlyMarks && target.Subscript is not null))
        {
            throw References.NotAName(target.Label);
        }

        if (flags.On.Has('n'))
        {
            CheckReference(target);
        }

        Parameter parameter = Locate(ref target, flags, onlyMarks);
        CheckAllowed(parameter, flags, target);
        SetAttributes(parameter, flags, wantsList: target.Subscript is not null, mayConvert: !onlyMarks || target.Value is not null);
        if (target.Value is { } value)
        {
            AssignValue(parameter, target, value, setsReference: flags.On.Has('n'), readsLists: !onlyMarks || flags.On.Has('a') || flags.On.Has('A'));
        }

        if (flags.On.Has('r') && !flags.Off.Has('r'))
        {
            store.ChangeAttributes(parameter, Attributes.ReadOnly);
        }
    }

    private static void CheckAllowed(Parameter parameter, Flags flags, Target target)
    {
        if (parameter.Has(Attributes.ReadOnly) && (target.Value is not null || flags.Off.Has('r') || flags.Given('n')))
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

    private Parameter Locate(ref Target target, Flags flags, bool onlyMarks)
    {
        Slot slot = store.SlotOf(target.Name);
        Scope scope = onlyMarks || flags.On.Has('g') ? store.Global : store.Current;
        Parameter? parameter = onlyMarks ? slot.Top : slot.In(scope);
        if (parameter is not null && parameter.Has(Attributes.Reference) && !flags.Given('n'))
        {
            Referent referent = assigner.References.Follow(parameter) ?? throw References.Circular(target.Name);
            target = target with { Name = referent.Name, Subscript = referent.Subscript ?? target.Subscript };
            (slot, parameter) = (store.SlotOf(referent.Name), referent.Parameter);
        }

        if (onlyMarks && parameter is { Scope.IsTemporary: true })
        {
            parameter = KeepTemporary(parameter);
        }

        parameter ??= scope == store.Global ? store.Create(slot, scope, ParameterKind.Scalar, Presence.Declared, assigner.NewTraits) : CreateLocal(slot, flags);
        if (!parameter.Exists)
        {
            store.MarkValueless(parameter);
        }

        return parameter;
    }

    // After "x=1 export x", the value stays.
    private Parameter KeepTemporary(Parameter temporary)
    {
        store.Detach(temporary);
        Parameter kept = assigner.FindOrCreate(temporary.Name);
        assigner.Assign(kept, new TextOperand(temporary.Unpadded()), append: false);
        store.ChangeAttributes(kept, Attributes.Export);
        return kept;
    }

    private Parameter CreateLocal(Slot slot, Flags flags)
    {
        Parameter? outer = slot.Top;
        if (outer is { Level: 0 })
        {
            BashAssigner.GuardWrite(outer);
        }

        bool inherits = flags.On.Has('I') || host.Options[Option.LocalVarInherit] || outer is { Scope.IsTemporary: true };
        if (outer is { Exists: true } && (inherits || outer.IsSpecial))
        {
            Parameter copy = outer.IsSpecial ? store.Localize(outer, store.Current) : store.Copy(outer, slot, store.Current);
            store.ChangeAttributes(copy, Attributes.None, Attributes.Reference | Attributes.ReadOnly);
            if (!inherits)
            {
                store.Clear(copy);
                store.MarkValueless(copy);
            }

            return copy;
        }

        Parameter local = store.Create(slot, store.Current, ParameterKind.Scalar, Presence.Declared, assigner.NewTraits);
        if (outer?.Has(Attributes.Export) == true)
        {
            store.ChangeAttributes(local, Attributes.Export);
        }

        return local;
    }

    private void SetAttributes(Parameter parameter, Flags flags, bool wantsList, bool mayConvert)
    {
        Letters cases = flags.On & Cases;
        bool casesClash = (cases.Bits & (cases.Bits - 1)) != 0;
        Letters off = flags.Off | (casesClash ? Cases : cases.Any ? Cases - cases : default);
        bool wasReadOnly = parameter.Has(Attributes.ReadOnly);
        store.ChangeAttributes(parameter, AttributeLetters.AttributesOf(flags.On), AttributeLetters.AttributesOf(off) | Attributes.ReadOnly);
        if (mayConvert && (wantsList || flags.On.Has('a') || flags.On.Has('A')))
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

    private void AssignValue(Parameter parameter, Target target, Operand value, bool setsReference, bool readsLists)
    {
        if (setsReference && !parameter.IsList)
        {
            string old = target.Append ? parameter.Unpadded() : "";
            store.Reset(parameter, ParameterKind.Scalar, parameter.Attributes);
            store.SetText(parameter, old + value.AsText);
        }
        else if (target.Subscript is not null)
        {
            host.AssignElement(target.Name, target.Subscript, value, target.Append);
        }
        else
        {
            bool isQuotedList = readsLists && parameter.IsList && value.AsText is ['(', .., ')'];
            assigner.Assign(parameter, isQuotedList ? host.ExpandList(value.AsText!) : value, target.Append);
        }
    }
}
