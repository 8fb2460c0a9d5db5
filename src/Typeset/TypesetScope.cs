namespace Typeset;

/// <summary>The scope that owns a parameter. Scopes with locals are the unnamed values 1, 2, ... inward.</summary>
public enum TypesetScope
{
    Global,
}
