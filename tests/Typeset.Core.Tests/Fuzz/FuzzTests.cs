using System.Diagnostics;
using System.Globalization;
using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;
using Typeset.Core.Text;
using Typeset.Core.Transfer;
using Xunit.Abstractions;

namespace Typeset.Core.Tests.Fuzz;

/// <summary>
/// Feeds each parser garbled input, with no programs and no files. Only Typeset's own errors may come out, and in time.
/// TYPESET_FUZZ_SECONDS runs each for that long instead of a fixed count, and TYPESET_FUZZ_SEED changes the input.
/// </summary>
public class FuzzTests(ITestOutputHelper log)
{
    private const int QuickRounds = 4000;
    private const string Setup =
        "s='a b' e= n=5; a=(x '' 3); typeset -A h; h[k]=v; typeset -i i=2; typeset -r r=1; typeset -T P p; f() { :; }; set -- 1 2\n";

    private static readonly TimeSpan Allowance = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    [Fact]
    public void Scripts() =>
        Fuzz(inputs => inputs.Script(), (input, session, host, dialect) => session.Run(input, dialect, host));

    [Fact]
    public void Arithmetic() => Fuzz(inputs => inputs.Expression(), (input, session, host, dialect) =>
    {
        session.Visible.Assign("text", new TextOperand(input));
        session.Run("x=$((text))", dialect, host);
        session.Visible.Declare(
            new Declaration("y") { Kind = ParameterKind.Float, Value = new TextOperand(input) }, session.Global);
    });

    [Fact]
    public void Patterns() => Fuzz(inputs => inputs.Pattern(), (input, _, _, dialect) =>
    {
        PatternOptions options = dialect == DialectName.Zsh
            ? PatternOptions.Groups | PatternOptions.Extended
            : PatternOptions.Ksh | PatternOptions.Lenient;
        Pattern pattern = Pattern.Compile(input, options);
        foreach (string subject in new[] { "", "aab/é😀12", input })
        {
            int end = pattern.MatchFrom(subject, 0, longest: true);
            Assert.InRange(pattern.MatchUpTo(subject, subject.Length, longest: false), -1, subject.Length);
            Assert.Equal(pattern.GroupCount, end < 0 ? pattern.GroupCount : pattern.Groups(subject, 0, end).Length);
        }
    });

    [Fact]
    public void Qualifiers() => Fuzz(inputs => inputs.Qualifiers(), (input, session, host, dialect) =>
    {
        session.Visible.Assign("text", new TextOperand(input));
        session.Run("setopt extendedglob; GLOBIGNORE=$text; : *($text)", dialect, host);
    });

    [Fact]
    public void Prompts() => Fuzz(inputs => inputs.Prompt(), (input, session, host, dialect) =>
    {
        session.Visible.Assign("text", new TextOperand(input));
        session.Run(
            dialect == DialectName.Zsh ? ": ${(%)text}; setopt promptbang; : ${(%%)text}" : ": ${text@P}",
            dialect,
            host);
    });

    [Fact]
    public void Regular_expressions() => Fuzz(inputs => inputs.Regex(), (input, session, host, dialect) =>
    {
        session.Visible.Assign("text", new TextOperand(input));
        session.Run("[[ aé😀a =~ $text ]]", dialect, host);
    });

    [Fact]
    public void Options() => Fuzz(inputs => inputs.CommandLine(), (input, session, host, dialect) =>
    {
        string[] words = input.Split(' ');
        session.Dialect = dialect;
        ListOperand list = new(words);
        List<Argument> arguments =
            [.. words.Skip(1).Select(word => new Argument(word, word.EndsWith('@') ? list : null))];
        session.RunCommand(words[0], arguments, session.OpenScope(), host);
        session.RunCommand("typeset", [new Argument("-p"), new Argument("-g")], session.Global, host);
    });

    [Theory]
    [InlineData("zparseopts -a found \"$@\"; zparseopts -MA table \"$@\"; zparseopts \"$@\"")]
    [InlineData("zformat -f out \"$*\" a:1 b:; zformat -F out \"$*\" a:1; zformat -a out \"$@\"; zformat \"$@\"")]
    [InlineData("zstyle \"$@\"; zstyle -L; zstyle -t \"$@\"; hash \"$@\"; unhash \"$@\"; zmodload \"$@\"")]
    [InlineData("zmodload zsh/datetime; strftime \"$@\"; TZ=UTC1DST${(j::)@} strftime \"$*\"; strftime -r \"$1\" \"$2\"")]
    public void Modules(string script) => Fuzz(inputs => inputs.ModuleArguments(), (input, session, host, _) =>
    {
        session.Visible.Assign("given", new ListOperand(input.Split('\u0001')[..^1]));
        session.Run($"set -- \"${{given[@]}}\"; {script}", DialectName.Zsh, host);
    });

    [Fact]
    public void Imports() => Fuzz(inputs => inputs.Pairs(), (input, session, host, _) =>
    {
        foreach (TextFormat format in Enum.GetValues<TextFormat>())
        {
            try
            {
                session.Import(new() { Text = input, Format = format, Export = true }, host);
            }
            catch (TypesetException error)
            {
                Assert.StartsWith("line ", error.Message);
            }
        }
    });

    [Fact]
    public void DotEnv_exports() => Fuzz(inputs => inputs.Value(), (input, session, host, _) =>
    {
        session.Visible.Assign("text", new TextOperand(input));
        string file = session.Export([session.Visible.Find("text")!], TextFormat.DotEnv, host.Warn);
        string expected = input.Contains('\0') || TextFile.FirstInvalid(input) >= 0 ? "old" : input;
        session.Visible.Assign("text", new TextOperand("old"));
        Assert.Null(Record.Exception(() => session.Import(new() { Text = file }, new TestHost())));
        Assert.Equal(expected, session.Visible.Find("text")!.Text);
    });

    private static int Setting(string name) =>
        int.Parse(Environment.GetEnvironmentVariable(name) ?? "0", CultureInfo.InvariantCulture);

    private static string? Attempt(
        string input, DialectName dialect, Action<string, Session, TestHost, DialectName> run)
    {
        HostPlatform platform =
            HostPlatform.Create() with { Environment = Shells.NewEnvironment(), Files = new NoFiles() };
        Session session = new(Confined.WithoutEffects(platform));
        session.Run(Setup);
        using CancellationTokenSource stop = new(Allowance);
        Stopwatch clock = Stopwatch.StartNew();
        try
        {
            run(input, session, new TestHost { Stop = stop.Token }, dialect);
        }
        catch (Exception error) when (error is TypesetException or OperationCanceledException)
        {
            // These are the ways in which bad or endless input is meant to end.
        }
        catch (Exception error)
        {
            string? place = error.StackTrace!.Split('\n')
                .FirstOrDefault(frame => frame.Contains("Typeset.Core", StringComparison.Ordinal));
            return $"{error.GetType().Name} {place}";
        }

        return clock.Elapsed > Patience ? "It could not be stopped." : null;
    }

    private void Fuzz(Func<FuzzInputs, string> draw, Action<string, Session, TestHost, DialectName> run)
    {
        Random random = new(Setting("TYPESET_FUZZ_SEED"));
        int seconds = Setting("TYPESET_FUZZ_SECONDS");
        FuzzInputs inputs = new(random);
        Stopwatch clock = Stopwatch.StartNew();
        Dictionary<string, string> findings = [];
        int rounds = 0;
        for (; seconds == 0 ? rounds < QuickRounds : clock.Elapsed.TotalSeconds < seconds; rounds++)
        {
            // Half of the inputs go to zsh.
            string input = draw(inputs);
            DialectName dialect = (DialectName)Math.Max(0, random.Next(-2, 4));
            string? fault = Attempt(input, dialect, run);
            if (fault is not null && (!findings.TryGetValue(fault, out string? known) || input.Length < known.Length))
            {
                findings[fault] = $"{dialect}: {input}";
            }
        }

        log.WriteLine($"{rounds} inputs in {clock.Elapsed.TotalSeconds:F0} s");
        Assert.True(
            findings.Count == 0, string.Join("\n\n", findings.Select(finding => $"{finding.Key}\n{finding.Value}")));
    }
}
