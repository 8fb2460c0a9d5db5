using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Evaluation.Expansion.Zsh;
using Typeset.Core.Evaluation.Specials;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Dialects;

internal sealed class ZshDialect : Dialect
{
    public override DialectName Name => DialectName.Zsh;

    public override DeclarationCommands CreateDeclarations(IDeclarationHost host) => new ZshCommands(host);

    public override IParameterCatalog CreateCatalog(Runtime runtime) => new ZshCatalog(runtime);

    public override ParameterExpansion Compile(Shell shell, ParameterPart part, bool isQuoted) => new ZshExpansion(shell, part, isQuoted);

    public override Subscripted Prepare(Shell shell, string name, Subscript subscript) => new ZshElement(shell, name, subscript);

    public override string Describe(TypesetException error, Frame frame)
    {
        int line = error.Line - frame.FirstLine;
        string command = error.Command is null ? "" : error.Command + ":";
        string place = line > 0 ? NumberText.Integer(line) + ":" : "";
        return $"{frame.Name}:{command}{place} {error.Message}";
    }

    public override string? Print(Shell shell, Parameter parameter, Action<string> warn) =>
        new ZshPrinter(shell.Store, shell.Options, warn).Command(parameter);

    public override int StatusAfter(TypesetException error) => 1;
}
