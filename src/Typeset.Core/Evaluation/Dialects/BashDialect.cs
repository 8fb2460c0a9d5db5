using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Bash;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Evaluation.Expansion.Posix;
using Typeset.Core.Evaluation.Specials;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Dialects;

internal sealed class BashDialect : Dialect
{
    public override DialectName Name => DialectName.Bash;

    public override bool GoesOnAfterFailure => true;

    public override DeclarationCommands CreateDeclarations(IDeclarationHost host) => new BashCommands(host);

    public override IParameterCatalog CreateCatalog(Runtime runtime) => new BashCatalog(runtime);

    public override ParameterExpansion Compile(Shell shell, ParameterPart part, bool isQuoted) => new BashExpansion(shell, part, isQuoted);

    public override Subscripted Prepare(Shell shell, string name, Subscript subscript) =>
        new BashElement(shell, name, new BashSubscript(shell, subscript));

    public override string Describe(TypesetException error, Frame frame) =>
        $"{frame.File}: line {NumberText.Integer(error.Line)}: {WithCommand(error)}";

    public override string? Print(Shell shell, Parameter parameter, Action<string> warn) => new BashPrinter(warn).Command(parameter);

    public override int StatusAfter(TypesetException error) => error.Kind == ErrorKind.InvalidSyntax ? 2 : 1;
}
