using System.Runtime.InteropServices;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Unix;

/// <summary><c>posix_spawn</c>. Unlike .NET's Process it passes any bytes, and any file at any descriptor.</summary>
internal static class Spawn
{
    private const string C = "libc";
    public const string FolderIsGone = "the current directory no longer exists";

    private const int NoSuchFile = 2;

    // Larger than any system's own types, whose layout only its functions touch.
    private const int OpaqueSize = 1024;

    private const short SetsGroup = 2;
    private const short ResetsSignals = 4;

    // macOS cannot make a pipe and mark it close-on-exec in one step, so there the spawn closes what it was not given.
    private const short ClosesOthersOnMac = 0x4000;

    /// <summary>glibc has it from 2.29, musl from 1.1.24 and macOS from 10.15.</summary>
    public static bool CanChangeFolder()
    {
        try
        {
            Marshal.Prelink(((Delegate)AddChangeFolder).Method);
            return true;
        }
        catch (EntryPointNotFoundException)
        {
            return false;
        }
    }

    /// <returns>The process's id.</returns>
    public static int Start(ProgramRequest request, bool changesFolder)
    {
        using NativeBlocks memory = new();
        (nint actions, nint attributes) = (memory.Allocate(OpaqueSize), memory.Allocate(OpaqueSize));
        nint[] arguments = memory.Strings([request.Name ?? request.Path, .. request.Arguments]);
        nint[] environment = memory.Strings(Spell(request.Environment));
        Check(CreateActions(actions));
        Check(CreateAttributes(attributes));
        try
        {
            Arrange(actions, request.Descriptors, request.Closed, memory);
            Check(changesFolder ? AddChangeFolder(actions, memory.String(request.Folder)) : 0);
            RestoreSignals(attributes, memory.Allocate(OpaqueSize));
            int flags = ResetsSignals | (request.IsInBackground ? SetsGroup : 0)
                | (HostPlatform.IsMac ? ClosesOthersOnMac : 0);
            Check(SetFlags(attributes, (short)flags));
            int failure = Call(out int id, Posix.CString(request.Path), actions, attributes, arguments, environment);
            return failure == 0 ? id : throw Explain(failure, request);
        }
        finally
        {
            _ = DestroyActions(actions);
            _ = DestroyAttributes(attributes);
        }
    }

    private static string[] Spell(IReadOnlyList<KeyValuePair<string, string>> variables)
    {
        string[] texts = new string[variables.Count];
        for (int i = 0; i < texts.Length; i++)
        {
            texts[i] = variables[i].Key + "=" + variables[i].Value;
        }

        return texts;
    }

    // Each file goes by way of a spare number, since its place may be where another one still is.
    private static void Arrange(
        nint actions, IReadOnlyList<OpenFile?> files, IReadOnlyList<int> closed, NativeBlocks memory)
    {
        int firstSpare = files.Count;
        foreach (UnixFile file in files.OfType<UnixFile>())
        {
            firstSpare = Math.Max(firstSpare, file.Descriptor + 1);
        }

        int spare = firstSpare;
        foreach (UnixFile file in files.OfType<UnixFile>())
        {
            Check(AddDuplicate(actions, file.Descriptor, spare++));
        }

        spare = firstSpare;
        for (int place = 0; place < files.Count; place++)
        {
            if (files[place] is UnixFile)
            {
                Check(AddDuplicate(actions, spare, place));
                Check(AddClose(actions, spare++));
            }
            else if (place <= 2 || closed.Contains(place))
            {
                // macOS fails to close what is not open.
                Check(AddOpen(actions, place, memory.String(Paths.NullDevice), flags: 0, mode: 0));
                Check(AddClose(actions, place));
            }
        }
    }

    // A program would inherit that .NET ignores SIGPIPE, and that its parent may have ignored SIGCHLD.
    private static void RestoreSignals(nint attributes, nint set)
    {
        _ = EmptySignals(set) + AddSignal(set, Signals.BrokenPipe) + AddSignal(set, Signals.Child);
        Check(SetDefaultSignals(attributes, set));
    }

    private static TypesetException Explain(int failure, ProgramRequest request) => failure switch
    {
        NoSuchFile when !Exists(request.Folder) => FileErrors.Because(FolderIsGone),
        NoSuchFile when Exists(request.Path) => FileErrors.Because("bad interpreter: " + FileErrors.Missing),
        _ => FileErrors.FromNumber(failure),
    };

    private static bool Exists(string path) => Posix.Access(Posix.CString(path), 0) == 0;

    private static void Check(int errorNumber)
    {
        if (errorNumber != 0)
        {
            throw FileErrors.FromNumber(errorNumber);
        }
    }

    [DllImport(C, EntryPoint = "posix_spawn")]
    private static extern int Call(
        out int id, byte[] path, nint actions, nint attributes, nint[] arguments, nint[] environment);

    [DllImport(C, EntryPoint = "posix_spawn_file_actions_init")]
    private static extern int CreateActions(nint actions);

    [DllImport(C, EntryPoint = "posix_spawn_file_actions_destroy")]
    private static extern int DestroyActions(nint actions);

    [DllImport(C, EntryPoint = "posix_spawn_file_actions_adddup2")]
    private static extern int AddDuplicate(nint actions, int descriptor, int target);

    [DllImport(C, EntryPoint = "posix_spawn_file_actions_addopen")]
    private static extern int AddOpen(nint actions, int descriptor, nint path, int flags, int mode);

    [DllImport(C, EntryPoint = "posix_spawn_file_actions_addclose")]
    private static extern int AddClose(nint actions, int descriptor);

    [DllImport(C, EntryPoint = "posix_spawn_file_actions_addchdir_np")]
    private static extern int AddChangeFolder(nint actions, nint folder);

    [DllImport(C, EntryPoint = "posix_spawnattr_init")]
    private static extern int CreateAttributes(nint attributes);

    [DllImport(C, EntryPoint = "posix_spawnattr_destroy")]
    private static extern int DestroyAttributes(nint attributes);

    [DllImport(C, EntryPoint = "posix_spawnattr_setflags")]
    private static extern int SetFlags(nint attributes, short flags);

    [DllImport(C, EntryPoint = "posix_spawnattr_setsigdefault")]
    private static extern int SetDefaultSignals(nint attributes, nint set);

    [DllImport(C, EntryPoint = "sigemptyset")]
    private static extern int EmptySignals(nint set);

    [DllImport(C, EntryPoint = "sigaddset")]
    private static extern int AddSignal(nint set, int signal);
}
