using System.Management.Automation;
using System.Runtime.InteropServices;

namespace Typeset.Loader;

/// <summary>
/// For the module's script alone: gives the assembly that is precompiled for this system, or else the portable one.
/// Asking the same in PowerShell would wake its dynamic binder, which takes as long as the precompiling saves.
/// </summary>
[Cmdlet(VerbsCommon.Find, "TypesetAssembly")]
public sealed class FindTypesetAssemblyCommand : Cmdlet
{
    private static string SystemName =>
        RuntimeInformation.IsOSPlatform(OSPlatform.Linux) ? "linux"
        : RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? "win"
        : RuntimeInformation.IsOSPlatform(OSPlatform.OSX) ? "osx"
        : "other";

    private static string ProcessorName => RuntimeInformation.ProcessArchitecture switch
    {
        Architecture.X64 => "x64",
        Architecture.Arm64 => "arm64",
        _ => "other",
    };

    protected override void ProcessRecord()
    {
        var folder = Path.GetDirectoryName(typeof(FindTypesetAssemblyCommand).Assembly.Location);
        var native = Path.Combine(folder, $"net{Environment.Version.Major}-{SystemName}-{ProcessorName}");
        WriteObject(Path.Combine(Directory.Exists(native) ? native : folder, "Typeset.dll"));
    }
}
