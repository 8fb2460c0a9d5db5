using System.ComponentModel;
using System.Diagnostics;

namespace Typeset.Core.Platform;

internal static class ProcessTree
{
    /// <summary>Ends a process and, except on .NET Framework, which has no way to, its descendants.</summary>
    public static void End(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            NewerApi.KillWithDescendants(process);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or Win32Exception
            or AggregateException)
        {
            // It has ended by itself, or belongs to another user.
        }
    }
}
