using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Dialects.Zsh;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Sessions.Editing;

/// <summary>
/// The rules of one kind of change by a cmdlet or the drive. They are zsh's, but where those would lose a value in
/// silence. An editor works within its caller's <see cref="Visit"/>.
/// </summary>
internal abstract class Editor(ShellProcess process)
{
    protected ShellProcess Process => process;

    protected ParameterStore Store => process.Store;

    protected Shell Zsh => process.ShellOf(ZshDialect.Instance);

    protected ZshCommands Commands => (ZshCommands)Zsh.Declarations;

    protected ZshAssigner Assigner => (ZshAssigner)Zsh.Assigner;

    /// <summary>An array takes one text as its only element, and a tied scalar takes a list as its entries.</summary>
    protected static Operand Fitted(Operand value, Parameter holder) =>
        holder.Kind == ParameterKind.Array ? value.AsList()
        : holder.Tie is { } tie && value is ListOperand ? new TextOperand(Texts.Join(tie.Separator, value.AsItems))
        : value;

    protected ZshRequest RequestOf(Flags flags) => new("typeset", flags, Zsh.Options);

    /// <summary>For what zsh does by name, as to an element, when a local may hide the parameter.</summary>
    protected void InSight(Parameter? parameter, Action action)
    {
        if (parameter is null || parameter == parameter.Slot.Top)
        {
            action();
        }
        else
        {
            Store.Revealing(parameter, action);
        }
    }
}
