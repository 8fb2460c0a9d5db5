namespace Typeset.Core.Execution.State;

/// <summary>The programs that <c>hash</c> was told of, by name.</summary>
/// <param name="SearchPath">The <c>PATH</c> of that time. They count only while it stays the same.</param>
internal sealed record HashedPrograms(string SearchPath, NameTable<string> Paths);
