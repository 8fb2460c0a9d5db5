namespace Typeset.Core.Builtins.Reading;

/// <summary>Where <c>getopts</c> differs between the shells.</summary>
internal sealed record GetoptsRules
{
    public bool TakesPlus { get; init; }

    /// <summary><c>OPTIND</c> is a special that follows the cursor, and needs no assigning.</summary>
    public bool HasSpecialIndex { get; init; }

    /// <summary><c>OPTIND</c> shows the place within a word too, as in <c>1:2</c>.</summary>
    public bool IndexShowsOffset { get; init; }

    /// <summary>An <c>OPTIND</c> that is too high comes back to the end.</summary>
    public bool ClampsIndex { get; init; }

    /// <summary><c>OPTIND</c> stays on a finished word until the next call, except under POSIX_BUILTINS.</summary>
    public bool Lingers { get; init; }

    /// <summary>It stays only after an option without a value, and steps over a value that is missing.</summary>
    public bool LingersAfterFlags { get; init; }

    /// <summary><c>OPTARG</c> is emptied, never unset, and the last call assigns nothing.</summary>
    public bool KeepsResults { get; init; }

    public bool HeedsOpterr { get; init; }
}
