namespace Typeset.ShellCommands;

/// <summary>A hidden cmdlet, and the shell command that it stands for.</summary>
internal sealed class ShellCommandInfo(string shellName, Type cmdlet) : CmdletInfo("Invoke-TypesetCommand", cmdlet)
{
    public string ShellName { get; } = shellName;
}
