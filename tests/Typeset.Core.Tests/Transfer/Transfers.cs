using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;
using Typeset.Core.Text;
using Typeset.Core.Transfer;

namespace Typeset.Core.Tests.Transfer;

internal sealed record Imported(Session Session, MemoryEnvironment Environment, List<string> Warnings)
{
    public string? this[string name] => Environment.Get(name);
}

/// <summary>Short ways to fill a session, move its state and look at it.</summary>
internal static class Transfers
{
    public static Session After(string script, DialectName dialect = DialectName.Zsh)
    {
        Session session = Shells.NewSession();
        Assert.Equal("", session.Run(script, dialect).Errors);
        return session;
    }

    public static IReadOnlyList<ImportChange> Load(
        this Session session, string text, DialectName? dialect = null, TestHost? host = null) =>
        session.Import(new ImportRequest { Text = text, Dialect = dialect }, host ?? new TestHost());

    /// <summary>Imports and exports the text into a new session, from a file if it is given a name.</summary>
    public static Imported Read(string text, TextFormat format = TextFormat.Auto, string? fileName = null)
    {
        using ScratchFolder folder = new();
        MemoryEnvironment environment = Shells.NewEnvironment();
        (Session session, TestHost host) = (Shells.NewSession(environment), new TestHost(folder.Root));
        ImportRequest request =
            fileName is null ? new() { Text = text } : new() { Paths = [folder.Write(fileName, text)] };
        session.Import(request with { Format = format, Export = true }, host);
        return new(session, environment, host.Warnings);
    }

    /// <summary>Without a list for the warnings, there must be none.</summary>
    public static string ExportOf(
        this Session session, string? names, DialectName dialect, List<string>? warnings = null) =>
        session.Export(
            names?.Split(' ').Select(name => session.Visible.Find(name)!).ToList(),
            dialect,
            warnings is null ? Assert.Fail : warnings.Add);

    public static string? TextOf(this Session session, string name) => session.Visible.Find(name)?.Text;

    /// <summary>All that the store knows of the parameters, worked out apart from the code that exports them.</summary>
    public static string Describe(this Session session, string names) =>
        string.Join(
            "\n",
            names.Split(' ')
                .Select(name => session.Visible.Find(name) is { } variable ? Describe(variable) : $"{name} is unset"));

    private static string Describe(Variable variable) =>
        $"{variable.Name} {variable.Kind} [{variable.Attributes}] {variable.Parameter.Base}/{variable.Width}"
        + $" {variable.TiedTo}{Show(variable.Separator)} {Content(variable.Parameter)}";

    private static string Show(string? text) => text is null ? "" : ZshQuoting.Dollar(text);

    private static string Content(Parameter parameter) => !parameter.IsSet ? "no value" : parameter.Kind switch
    {
        ParameterKind.Array =>
            string.Join(" ", parameter.Items.Select((item, i) => $"{parameter.Items.IndexAt(i)}={Show(item)}")),
        ParameterKind.Association =>
            string.Join(
                " ",
                parameter.Entries.Select(entry => $"{Show(entry.Key)}={Show(entry.Value)}")
                    .Order(StringComparer.Ordinal)),
        ParameterKind.Float when double.IsNaN(parameter.Float) => "NaN",
        ParameterKind.Scalar => Show(parameter.Text),
        _ => NumberText.Integer(parameter.State.Bits),
    };
}
