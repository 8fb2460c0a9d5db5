using System.Runtime.InteropServices;
using System.Text;

namespace Typeset.Core.Platform;

/// <summary>
/// The functions of C's mathematical library, whose name varies. On Unix .NET has loaded it already.
/// </summary>
internal static class MathLibrary
{
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate double OfOne(double x);

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate double OfTwo(double x, double y);

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate double OfOrder(int order, double x);

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate double OfPower(double x, int power);

    public static double Call(string name, double x) => Find<OfOne>(name)(x);

    public static double Call(string name, double x, double y) => Find<OfTwo>(name)(x, y);

    public static double Call(string name, int order, double x) => Find<OfOrder>(name)(order, x);

    public static double Scale(double x, int power) => Find<OfPower>("ldexp")(x, power);

    private static T Find<T>(string name)
    {
        nint address = HostPlatform.IsWindows ? FindOnWindows(name) : FindOnUnix(name);
        return address != 0
            ? Marshal.GetDelegateForFunctionPointer<T>(address)
            : throw TypesetException.Unsupported($"on this system, the math function {name}");
    }

    // Those that are not in standard C have an underscore in front.
    private static nint FindOnWindows(string name)
    {
        const int OnlyInSystemFolder = 0x800;
        nint library = LoadLibraryExA(Terminated("ucrtbase.dll"), 0, OnlyInSystemFolder);
        return GetProcAddress(library, Terminated(name)) is not 0 and nint address
            ? address
            : GetProcAddress(library, Terminated("_" + name));
    }

    private static nint FindOnUnix(string name)
    {
        nint everyLibrary = HostPlatform.IsMac ? -2 : 0;
        try
        {
            return FindSymbol(everyLibrary, Terminated(name));
        }
        catch (EntryPointNotFoundException)
        {
            return FindSymbolInOldGlibc(everyLibrary, Terminated(name));
        }
    }

    private static byte[] Terminated(string name) => Encoding.ASCII.GetBytes(name + "\0");

    [DllImport("libc", EntryPoint = "dlsym")]
    private static extern nint FindSymbol(nint library, byte[] name);

    [DllImport("libdl.so.2", EntryPoint = "dlsym")]
    private static extern nint FindSymbolInOldGlibc(nint library, byte[] name);

    [DllImport("kernel32")]
    private static extern nint LoadLibraryExA(byte[] name, nint unused, int flags);

    [DllImport("kernel32")]
    private static extern nint GetProcAddress(nint library, byte[] name);
}
