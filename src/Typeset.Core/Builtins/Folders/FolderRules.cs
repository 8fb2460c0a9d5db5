namespace Typeset.Core.Builtins.Folders;

/// <summary>Where <c>cd</c> and the folder stack differ between the shells.</summary>
internal sealed record FolderRules
{
    public string CdOptions { get; init; } = "LPe";

    /// <summary><c>cd old new</c> replaces a part of the working folder's path.</summary>
    public bool CdReplaces { get; init; }

    /// <summary>The working folder is searched before <c>CDPATH</c>, unless that names it.</summary>
    public bool SearchesHereFirst { get; init; }

    /// <summary><c>cd</c> shows a folder that the user did not spell out.</summary>
    public bool CdShowsFoundFolder { get; init; }

    /// <summary><c>chpwd</c> and <c>chpwd_functions</c> run after each change.</summary>
    public bool HasHooks { get; init; }

    /// <summary><c>cd +n</c>, AUTO_PUSHD, <c>DIRSTACKSIZE</c>, and <c>dirs</c> with operands.</summary>
    public bool ManagesStack { get; init; }

    /// <summary>With an empty stack, a bare <c>pushd</c> goes home.</summary>
    public bool PushdGoesHome { get; init; }

    public bool PopdShowsFolder { get; init; }

    /// <summary><c>pushd</c> and <c>popd</c> show the stack.</summary>
    public bool ShowsChangedStack { get; init; }

    /// <summary><c>pushd -n</c> and <c>popd -n</c> stay in the folder, and <c>dirs +n</c> shows one entry.</summary>
    public bool EditsStackAlone { get; init; }

    /// <summary><c>dirs</c> always gives whole paths, one on each line.</summary>
    public bool ListsPlainly { get; init; }

    /// <summary>A line of <c>dirs -v</c>, from the number and the folder.</summary>
    public string NumberedEntry { get; init; } = "{0,2}  {1}";
}
