using System.Diagnostics;

namespace Typeset.Core.Platform;

/// <summary>
/// What .NET has and .NET Standard lacks. It is called through delegates: under Wine, an exception that passes through
/// <c>MethodInfo.Invoke</c> hangs the process.
/// </summary>
internal static class NewerApi
{
    /// <summary>The last target of a link; null if it is no link, or the runtime cannot tell.</summary>
    public static FileSystemInfo? LinkTarget(FileSystemInfo link) =>
        Method<Func<bool, FileSystemInfo?>>(link, "ResolveLinkTarget")?.Invoke(true);

    /// <summary>On .NET Framework the descendants stay.</summary>
    public static void KillWithDescendants(Process process) =>
        (Method<Action<bool>>(process, nameof(process.Kill)) ?? (_ => process.Kill())).Invoke(true);

    private static T? Method<T>(object owner, string name)
        where T : Delegate =>
        (T?)owner.GetType().GetMethod(name, [typeof(bool)])?.CreateDelegate(typeof(T), owner);
}
