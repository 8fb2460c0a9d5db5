namespace Typeset.Core.Tests.Robustness;

/// <summary>Tests that measure or fill the heap, and so run alone.</summary>
[CollectionDefinition(nameof(HeavyTests), DisableParallelization = true)]
public class HeavyTests;
