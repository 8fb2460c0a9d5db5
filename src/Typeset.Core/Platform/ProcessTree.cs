using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;

namespace Typeset.Core.Platform;

internal static class ProcessTree
{
    /// <summary>Ends a process and, except on .NET Framework, which has no way to, its descendants.</summary>
    public static void End(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            if (typeof(Process).GetMethod(nameof(Process.Kill), [typeof(bool)]) is { } killTree)
            {
                killTree.Invoke(process, [true]);
            }
            else
            {
                process.Kill();
            }
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or Win32Exception
            or TargetInvocationException)
        {
            // It has ended by itself, or belongs to another user.
        }
    }
}
