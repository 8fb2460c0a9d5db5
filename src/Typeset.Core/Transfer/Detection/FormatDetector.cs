using Typeset.Core.Transfer.Pairs;

namespace Typeset.Core.Transfer.Detection;

/// <summary>Chooses the grammar for a text that names none, and warns of each line that points the other way.</summary>
internal static class FormatDetector
{
    private const string ReadAsShell =
        "it is read as shell code, and a .env file's reading differs; choose with -Format Shell or -Format DotEnv";

    private const string ReadAsText =
        "it looks like shell code, but other lines cannot be, so it is read as with -Format DotEnv";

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
        return LiteralParser.IsDump(source.Text) ? source with { Format = TextFormat.Literal } : ByLines(source, stop);
    }

    private static Source ByLines(Source source, CancellationToken stop)
    {
        bool isEnvFile = DialectDetector.IsNamedLikeEnvFile(source.Path);
        LineSigns signs = new(isEnvFile);
        List<(int Line, string? Name, Sign Sign)> marked = [];
        (Pair Pair, Sign Sign)? misfit = null;
        Sign all = Sign.None;
        foreach (Pair pair in DotEnvParser.Parse(source.Text))
        {
            stop.ThrowIfCancellationRequested();
            if (pair.Fault is not null && !all.HasFlag(Sign.Code) && LiteralParser.StartsBlock(pair.Written))
            {
                return source with { Format = TextFormat.Literal };
            }

            Sign sign = signs.Of(pair);
            all |= sign;
            misfit ??= pair.Fault is null ? null : (pair, sign);
            if (sign != Sign.None && !sign.HasFlag(Sign.Code) && pair.Value is not null)
            {
                marked.Add((pair.Line, pair.Name, sign));
            }
        }

        List<Remark> Warnings(Sign wanted, string text) =>
            [.. marked.Where(line => Any(line.Sign, wanted)).Select(line => Remark.Warning(line.Line, $"{line.Name}: {text}"))];

        // What is no .env file may still be shell code, and only a shell's grammar can tell.
        bool isCode = all.HasFlag(Sign.Code);
        bool isShell = isCode || (misfit is { } bad
            ? bad.Pair.Fault!.MayBeShellCode
            : !all.HasFlag(Sign.NotShell) && Any(all, Sign.Shell | Sign.Doubtful));
        if (!isShell)
        {
            return source with { Format = TextFormat.DotEnv, Remarks = Warnings(Sign.Shell | Sign.Doubtful, ReadAsText) };
        }

        bool mayBeDotEnv = isEnvFile || (!isCode && Any(all, Sign.Plain | Sign.NotShell));
        bool blamesMisfit = mayBeDotEnv && !isCode && misfit is { } first && !Any(first.Sign, Sign.Shell | Sign.Doubtful);
        return source with
        {
            Format = TextFormat.Shell,
            MayBeDotEnv = mayBeDotEnv,
            WarnsOfDollars = isEnvFile || !isCode,
            Misfit = blamesMisfit ? misfit?.Pair : null,
            Remarks = isEnvFile || !isCode ? Warnings(Sign.Kept | Sign.Plain | Sign.Doubtful, ReadAsShell) : [],
        };
    }

    private static bool Any(Sign signs, Sign wanted) => (signs & wanted) != 0;
}
