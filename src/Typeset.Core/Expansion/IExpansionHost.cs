using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

/// <summary>The only way from a word to a command.</summary>
internal interface ISubstitutions
{
    /// <summary>Each call of the result runs the commands in a subshell, and gives their output.</summary>
    Func<string> PrepareSubstitution(Block body);

    /// <summary>Starts the commands, and gives the name of a file that leads to them.</summary>
    string SubstituteProcess(ProcessPart part);

    /// <summary>Runs the code of a glob qualifier in this shell, and tells whether it succeeded.</summary>
    bool Test(string code);

    /// <summary>Asks the <c>zsh_directory_name</c> hooks, and tells if one has answered in <c>reply</c>.</summary>
    bool AskFolderHooks(string question, string subject);

    /// <summary>The present time, as <c>strftime</c> shows it.</summary>
    string FormatTime(string format);

    /// <summary>The path of the program that a name would run, if there is one.</summary>
    string? FindProgram(string name);
}

/// <summary>What a word can learn of the place where it is expanded, besides parameters and options.</summary>
internal interface IExpansionHost
{
    ExpansionState ExpansionState { get; }

    IndexedArray Positional { get; }

    string ArgumentZero { get; }

    string Folder { get; }

    /// <summary>Those of <c>pushd</c>.</summary>
    IReadOnlyList<string> FolderStack { get; }

    /// <summary>Those of zsh's <c>hash -d</c>.</summary>
    IEnumerable<(string Name, string Folder)> NamedFolders { get; }

    IPlatform Platform { get; }

    CancellationToken Stop { get; }

    /// <inheritdoc cref="IDeclarationHost.IsCalledByHost"/>
    bool IsCalledByHost { get; }

    /// <summary>What <c>%N</c> and its kin tell of the running code; null for another letter.</summary>
    string? PromptEscape(char letter);

    /// <summary>A chance to be stopped.</summary>
    void Checkpoint();

    /// <summary>Shows a failure that does not stop the expansion.</summary>
    void Report(TypesetException error);

    void WarnOfLoss(string message);
}
