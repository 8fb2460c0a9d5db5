using System.Runtime.CompilerServices;

namespace Typeset.Core.Text.Patterns;

internal enum TermKind
{
    /// <summary>Matches no character: nothing at all, the empty text, or an anchor, as its edges say.</summary>
    Void,
    Literal,
    Set,
    Sequence,
    Union,
    Repeat,
    Except,

    /// <summary>Its part, with up to <see cref="Term.Low"/> errors.</summary>
    Approximate,

    /// <summary>An approximate match that has read <see cref="Term.High"/> one character early.</summary>
    Transposed,

    /// <summary>Its part, in which an enclosing approximate match may make no error.</summary>
    Exact,
}

/// <summary>
/// What is left of a pattern to match. Terms are the states of the automaton, and equal ones are shared.
/// </summary>
internal sealed class Term(TermKind kind, Term[] parts, int low, int high, CharacterSet? set) : IEquatable<Term>
{
    // An edge is where in the text a position lies: inside (0), at the start (1), at the end (2), or both (3).
    public const int AtStart = 1;
    public const int AtEnd = 2;
    public const int EveryEdge = 0b1111;

    public TermKind Kind => kind;

    public Term[] Parts => parts;

    public int Low => low;

    public int High => high;

    public CharacterSet? Set => set;

    public long Id { get; set; }

    /// <summary>One bit for each edge at which this matches the empty text.</summary>
    public int EmptyAt { get; init; }

    /// <summary>The nearest tail of this sequence that starts with a star, and so matches all that this does.</summary>
    public Term? StarTail { get; set; }

    /// <summary>The known successors for ASCII characters.</summary>
    public Term?[]? Next { get; set; }

    public bool MatchesEmpty(int edge) => (EmptyAt & (1 << edge)) != 0;

    public bool Equals(Term? other)
    {
        if (other is null || kind != other.Kind
            || low != other.Low || high != other.High || set != other.Set || parts.Length != other.Parts.Length)
        {
            return false;
        }

        for (var index = 0; index < parts.Length; index++)
        {
            if (!ReferenceEquals(parts[index], other.Parts[index]))
            {
                return false;
            }
        }

        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as Term);

    public override int GetHashCode()
    {
        const int Mixer = -1521134295;
        var hash = ((((int)kind * Mixer) + low) * Mixer) + high + (set is null ? 0 : RuntimeHelpers.GetHashCode(set));
        foreach (var part in parts)
        {
            hash = (hash * Mixer) + (int)part.Id;
        }

        return hash;
    }
}
