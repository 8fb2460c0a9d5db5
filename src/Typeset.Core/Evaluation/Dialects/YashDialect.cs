using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Yash;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Evaluation.Expansion.Posix;
using Typeset.Core.Evaluation.Specials;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Dialects;

internal sealed class YashDialect(DialectName name) : Dialect
{
    public override DialectName Name => name;

    public override bool ExitsAfterFailure => true;

    public override DeclarationCommands CreateDeclarations(IDeclarationHost host) => new YashCommands(host);

    public override IParameterCatalog CreateCatalog(Runtime runtime) => new YashCatalog(runtime);

    public override ParameterExpansion Compile(Shell shell, ParameterPart part, bool isQuoted) => new YashExpansion(shell, part, isQuoted);

    public override Subscripted Prepare(Shell shell, string name, Subscript subscript) =>
        throw new TypesetException(ErrorKind.InvalidSubscript, $"{name}: yash takes a subscript only within ${{ }}") { Target = name };

    public override string Describe(TypesetException error, Frame frame) =>
        $"{frame.File}:{NumberText.Integer(error.Line)}: {WithCommand(error)}";

    public override string? Print(Shell shell, Parameter parameter, Action<string> warn) => new YashPrinter(name, warn).Command(parameter);

    public override int StatusAfter(TypesetException error) => 2;
}
