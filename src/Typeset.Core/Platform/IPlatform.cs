using System.Runtime.InteropServices;
using Typeset.Core.Platform.Managed;
using Typeset.Core.Platform.Unix;
using Typeset.Core.Platform.Windows;

namespace Typeset.Core.Platform;

/// <summary>
/// Everything outside the process's memory that the core can reach. <c>Unix</c> has it through the system's own calls,
/// and <c>Managed</c> through .NET alone, to which <c>Windows</c> adds what .NET lacks there.
/// </summary>
internal interface IPlatform
{
    IEnvironment Environment { get; }

    IFileSystem Files { get; }

    IProgramRunner Programs { get; }

    IMachine Machine { get; }
}

internal sealed record HostPlatform(
    IEnvironment Environment, IFileSystem Files, IProgramRunner Programs, IMachine Machine) : IPlatform
{
    public static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    public static bool IsMac => RuntimeInformation.IsOSPlatform(OSPlatform.OSX);

    /// <summary>The real platform. Nothing is asked of the system until it is needed.</summary>
    public static HostPlatform Create()
    {
        SharedEnvironment environment = SharedEnvironment.OfProcess();
        if (IsWindows)
        {
            return new(environment, new WindowsFileSystem(), new WindowsProgramRunner(), new HostMachine());
        }

        if (!Posix.IsKnown)
        {
            ManagedFileSystem files = new(hasWindowsRules: false);
            return new(environment, files, new ManagedProgramRunner(), new HostMachine());
        }

        Quota openFiles = new(Limits.OpenFiles);
        return new(environment, new UnixFileSystem(openFiles), new UnixProgramRunner(openFiles), new HostMachine());
    }
}
