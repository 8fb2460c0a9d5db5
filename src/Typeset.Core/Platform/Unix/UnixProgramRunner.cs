using Typeset.Core.Platform.Channels;
using Typeset.Core.Text;

namespace Typeset.Core.Platform.Unix;

/// <summary>Runs programs through the system's own calls, and hands them the real files and pipes.</summary>
internal sealed class UnixProgramRunner(Quota openFiles) : IProgramRunner
{
    private readonly OpenFile?[] standard = new OpenFile?[3];
    private bool? canChangeFolder;
    private bool? losesChildren;

    public bool PassesAllDescriptors => true;

    public bool CanChangeFolder { get => canChangeFolder ??= Spawn.CanChangeFolder(); init => canChangeFolder = value; }

    /// <summary>As process 1 .NET reaps every child, and so does the kernel while SIGCHLD is ignored.</summary>
    public bool LosesChildren
    {
        get =>
        losesChildren ??= Posix.ProcessId() == 1 || IgnoresChildren(); init => losesChildren = value;
    }

    public OpenFile Standard(int descriptor) => standard[descriptor] ??= UnixFile.Standard(descriptor);

    public Pipe CreatePipe() => UnixFile.CreatePipe(openFiles);

    public bool[] Poll(Watch[] watches, int milliseconds) => UnixFile.Poll(watches, milliseconds);

    public Child Start(ProgramRequest request)
    {
        try
        {
            return StartAsAsked(request);
        }
        catch (TypesetException error) when (error.Message == Spawn.FolderIsGone)
        {
            return StartInRemovedFolder(request);
        }
    }

    public void Signal(int processId, int signal)
    {
        if (Posix.Kill(processId, signal) != 0)
        {
            throw Posix.LastError();
        }
    }

    public IDisposable? LendTerminal() => Standard(0).IsTerminal ? UnixTerminal.Lend() : null;

    public IDisposable? ChangeTerminal(OpenFile terminal, bool hidesInput, bool takesKeys) =>
        UnixTerminal.Change(((UnixFile)terminal).Descriptor, hidesInput, takesKeys);

    private static bool IgnoresChildren()
    {
        const int Ignored = 1;
        nint[] action = new nint[64];
        return Posix.GetSignalAction(Signals.Child, 0, action) == 0 && action[0] == Ignored;
    }

    private UnixChild StartAsAsked(ProgramRequest request)
    {
        if (LosesChildren && Launcher.IsInstalled)
        {
            return StartKept(request);
        }

        bool needsLauncher = request.Umask is not null || !CanChangeFolder;
        if (needsLauncher && !Launcher.IsInstalled)
        {
            throw FileErrors.Because("its own folder or umask needs /bin/sh and /usr/bin/env here");
        }

        int id = Spawn.Start(needsLauncher ? Launcher.Preparing(request) : request, changesFolder: !needsLauncher);
        return UnixChild.Watch(id, openFiles, lost: () => losesChildren = true);
    }

    // A script may remove its own folder and go on. To a program, one removed folder is as good as another,
    // and Linux has a name for one that is held open.
    private UnixChild StartInRemovedFolder(ProgramRequest request)
    {
        string folder = Paths.NewTemporary();
        DirectoryInfo standIn = FileErrors.Translate(() => Directory.CreateDirectory(folder));
        int descriptor = Opener.Open(Posix.CString(folder), OpenMode.Read, 0);
        try
        {
            standIn.Delete();
            string byDescriptor = $"/proc/{NumberText.Integer(Posix.ProcessId())}/fd/{NumberText.Integer(descriptor)}";
            return StartAsAsked(request with { Folder = byDescriptor });
        }
        finally
        {
            _ = Posix.Close(descriptor);
        }
    }

    private UnixChild StartKept(ProgramRequest request)
    {
        Pipe reports = CreatePipe();
        OpenFile? quiet = null;
        int keeper;
        try
        {
            int descriptor = Opener.Open(Posix.CString(Paths.NullDevice), OpenMode.ReadWrite, 0);
            quiet = UnixFile.Own(descriptor, FileAccess.Write, FileKind.CharacterDevice, openFiles);
            keeper = Spawn.Start(Launcher.Keeping(request, reports.WriteEnd, quiet), changesFolder: false);
        }
        catch (TypesetException)
        {
            reports.ReadEnd.Release();
            throw;
        }
        finally
        {
            reports.WriteEnd.Release();
            quiet?.Release();
        }

        return UnixChild.WatchThrough(keeper, (UnixFile)reports.ReadEnd);
    }
}
