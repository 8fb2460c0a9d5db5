using Typeset.Core.Options;
using Typeset.Core.Transfer.Listings;

namespace Typeset.Core.Transfer.Detection;

/// <summary>Settles how a text is read, from what the user asked for and what the text shows.</summary>
/// <param name="fallback">The dialect of shell code that has no mark of one.</param>
internal sealed class Sources(TextFormat format, DialectName? dialect, DialectName fallback, CancellationToken stop)
{
    /// <summary>One source, or two for a listing that needs two dialects.</summary>
    public Source[] Of(string text, string? path)
    {
        bool dialectDecides = format == TextFormat.Auto && dialect is not null;
        Source source = new(text, path) { Format = dialectDecides ? TextFormat.Shell : format };
        if (FileHeader.Read(text) is { } stated)
        {
            return [AsExport(source, stated)];
        }

        bool mayBeShell = source.Format is TextFormat.Auto or TextFormat.Shell;
        if (mayBeShell && dialect is (null or DialectName.Zsh) && ZshSetListing.Is(text))
        {
            return [ZshSetListing.Translate(source with { Format = TextFormat.Shell })];
        }

        source = source.Format == TextFormat.Auto ? FormatDetector.Detect(source, stop) : source;
        return source.Format == TextFormat.Shell ? AsShellCode(source) : [source];
    }

    private static TypesetException Conflict(DialectName stated, string asked, string parameter) =>
        new(
            ErrorKind.InvalidArgument,
            $"this export is in {FileHeader.NameOf(stated)}, not {asked}; leave {parameter} out")
        {
            Line = 1,
        };

    private Source AsExport(Source source, DialectName stated) =>
        format is TextFormat.DotEnv or TextFormat.Literal ? throw Conflict(stated, format.ToString(), "-Format")
        : dialect is { } asked && asked != stated ? throw Conflict(stated, FileHeader.NameOf(asked), "-Dialect")
        : source with { Format = TextFormat.Shell, Dialect = stated, IsExport = true };

    private Source[] AsShellCode(Source source)
    {
        if (dialect is null && DialectDetector.Declared(source.Text, source.Path) is null)
        {
            source = source with { Text = KshListing.WithCommonEscapes(source.Text) };
            if (KshListing.Is(source.Text))
            {
                return KshListing.Translate(source);
            }
        }

        bool isEnvFile = DialectDetector.IsNamedLikeEnvFile(source.Path)
            && !DialectDetector.IsShellFile(source.Text, source.Path);
        DialectName chosen = dialect ?? DialectDetector.OfData(source.Text, source.Path) ?? fallback;
        return [source with { Dialect = chosen, MayBeDotEnv = source.MayBeDotEnv || isEnvFile }];
    }
}
