namespace Typeset.Core.Platform;

/// <summary>Everything outside the process's memory that the core can reach.</summary>
internal interface IPlatform
{
    IEnvironment Environment { get; }

    IFileSystem Files { get; }

    IProgramRunner Programs { get; }

    IMachine Machine { get; }
}

internal sealed record HostPlatform(IEnvironment Environment, IFileSystem Files, IProgramRunner Programs, IMachine Machine) : IPlatform
{
    public static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    /// <summary>The real platform. Nothing is asked of the system until it is needed.</summary>
    public static HostPlatform Create() => IsWindows
        ? new(new ProcessEnvironment(), new WindowsFileSystem(), new ManagedProgramRunner(), new HostMachine())
        : new(new ProcessEnvironment(), new UnixFileSystem(), new UnixProgramRunner(), new HostMachine());
}
