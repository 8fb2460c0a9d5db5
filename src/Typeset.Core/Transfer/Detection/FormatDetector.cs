using Typeset.Core.Transfer.Pairs;

namespace Typeset.Core.Transfer.Detection;

/// <summary>Chooses the grammar for a text that names none, and warns of each line that points the other way.</summary>
internal sealed class FormatDetector
{
    private const Sign ForShell = Sign.Shell | Sign.Doubtful;

    private const string ReadAsShell =
        "it is read as shell code, and a .env file's reading differs; choose with -Format Shell or -Format DotEnv";

    private const string ReadAsText =
        "it looks like shell code, but other lines cannot be, so it is read as with -Format DotEnv";

    private readonly List<(int Line, string Name, Sign Sign)> marked = [];
    private readonly bool isEnvFile;
    private Sign all;

    /// <summary>The first line that no .env file can have.</summary>
    private (Pair Pair, Sign Sign)? misfit;

    private FormatDetector(bool isEnvFile) => this.isEnvFile = isEnvFile;

    // What is no .env file may still be shell code, and only a shell's grammar can tell.
    private bool IsShell => Has(Sign.Code)
        || (misfit is { } first ? first.Pair.Fault!.MayBeShellCode : Has(ForShell) && !Has(Sign.NotShell));

    public static Source Detect(Source source, CancellationToken stop)
    {
        if (FileHeader.IsDotEnv(source.Text))
        {
            return source with { Format = TextFormat.DotEnv };
        }

        if (DialectDetector.IsShellFile(source.Text, source.Path))
        {
            return source with { Format = TextFormat.Shell };
        }

        source = source with { IsGuessed = true };
        return LiteralParser.IsDump(source.Text)
            ? source with { Format = TextFormat.Literal }
            : new FormatDetector(DialectDetector.IsNamedLikeEnvFile(source.Path)).ByLines(source, stop);
    }

    /// <summary>The format in which to update a file. Shell code has no entries that could be changed alone.</summary>
    public static TextFormat ForUpdate(string text, string path, TextFormat asked) =>
        FileHeader.Read(text) is not null || (asked == TextFormat.Auto && DialectDetector.IsShellFile(text, path))
            ? throw new TypesetException(ErrorKind.NotSupported, "-Update cannot change shell code, as this file is")
        : asked != TextFormat.Auto ? asked
        : Detect(new(text, path), default).Format == TextFormat.Literal ? TextFormat.Literal
        : TextFormat.DotEnv;

    private Source ByLines(Source source, CancellationToken stop)
    {
        LineSigns signs = new(isEnvFile);
        foreach (Pair pair in DotEnvParser.Parse(source.Text))
        {
            stop.ThrowIfCancellationRequested();
            if (pair.Fault is not null && !Has(Sign.Code) && LiteralParser.StartsBlock(pair.Written))
            {
                return source with { Format = TextFormat.Literal };
            }

            Add(pair, signs.Of(pair));
        }

        return IsShell
            ? AsShellCode(source)
            : source with { Format = TextFormat.DotEnv, Remarks = Warnings(ForShell, ReadAsText) };
    }

    private void Add(Pair pair, Sign sign)
    {
        all |= sign;
        misfit ??= pair.Fault is null ? null : (pair, sign);
        if (sign != Sign.None && !sign.HasFlag(Sign.Code) && pair.Value is not null)
        {
            marked.Add((pair.Line, pair.Name!, sign));
        }
    }

    private Source AsShellCode(Source source)
    {
        bool isInDoubt = isEnvFile || !Has(Sign.Code);
        bool looksLikeDotEnv = !Has(Sign.Code) && (isEnvFile || Has(Sign.Plain | Sign.NotShell));
        return source with
        {
            Format = TextFormat.Shell,
            MayBeDotEnv = looksLikeDotEnv,
            WarnsOfDollars = isInDoubt,
            Misfit = looksLikeDotEnv && (misfit?.Sign & ForShell) == Sign.None ? misfit?.Pair : null,
            Remarks = isInDoubt ? Warnings(Sign.Kept | Sign.Plain | Sign.Doubtful, ReadAsShell) : [],
        };
    }

    private bool Has(Sign any) => (all & any) != 0;

    private List<Remark> Warnings(Sign any, string text) =>
        [.. marked.Where(line => (line.Sign & any) != 0)
            .Select(line => Remark.Warning(line.Line, $"{line.Name}: {text}"))];
}
