using System.Runtime.Versioning;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Platform.Managed;
using Typeset.Core.Platform.Unix;

namespace Typeset.Core.Tests.Platform;

[UnsupportedOSPlatform("windows")]
public sealed class FileSystemTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly IFileSystem files = HostPlatform.Create().Files;
    private readonly Waiter waiter = new(HostPlatform.Create(), CancellationToken.None);

    public void Dispose()
    {
        waiter.Dispose();
        folder.Dispose();
    }

    [UnixFact]
    public void Links_are_followed_only_on_request()
    {
        var target = folder.Write("a/b/file", "abc");
        File.CreateSymbolicLink(folder["link"], "a/b");
        Assert.Equal((FileKind.Link, FileKind.Directory),
            (files.Stat(folder["link"], followLinks: false)?.Kind, files.Stat(folder["link"])?.Kind));
        Assert.Equal(files.Stat(target)?.Identity, files.Stat(folder["link/file"])?.Identity);
        Assert.Equal((3, File.GetLastWriteTimeUtc(target)), (files.Stat(target)?.Size, files.Stat(target)?.Modified));
        Assert.Equal(files.RealPath(folder.Root) + "/a/missing", files.RealPath(folder["link/../missing"]));
        Assert.Equal("abc"u8.ToArray(), ReadAll(folder["link/../b/file"]));
    }

    [UnixFact]
    public void Failures_have_the_wording_of_the_shell()
    {
        Assert.Equal("no such file or directory", Failure(() => ReadAll(folder["missing"])));
        Assert.Equal("is a directory", Failure(() => files.Open(folder.Root, OpenMode.Truncate, waiter)));
        Assert.Equal("file exists", Failure(() => files.Open(folder.Write("old"), OpenMode.CreateNew, waiter)));
        Assert.Contains("file size", Failure(() => ReadAll("/dev/zero")), StringComparison.Ordinal);
    }

    [Fact]
    public void Two_appenders_do_not_overwrite_each_other()
    {
        var first = files.Open(folder["log"], OpenMode.Append, waiter);
        var second = files.Open(folder["log"], OpenMode.Append, waiter);
        first.Write("1", waiter);
        second.Write("2", waiter);
        first.Write("3", waiter);
        first.Release();
        second.Release();
        Assert.Equal("123"u8.ToArray(), ReadAll(folder["log"]));
    }

    [UnixFact]
    public void A_replaced_file_is_private_when_new_and_keeps_its_mode_and_links_when_old()
    {
        files.ReplacePrivately(folder["state"], "1"u8.ToArray());
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(folder["state"]));
        File.SetUnixFileMode(folder["state"], (UnixFileMode)0b110_100_000);
        File.CreateSymbolicLink(folder["link"], "state");
        files.ReplacePrivately(folder["link"], "2"u8.ToArray());
        Assert.Equal(
            ("2", (UnixFileMode)0b110_100_000),
            (File.ReadAllText(folder["state"]), File.GetUnixFileMode(folder["state"])));
        Assert.Equal(["link", "state"], files.ListNames(folder.Root).Order());
    }

    [RootFact]
    public void A_replaced_file_keeps_its_owner_and_group()
    {
        var path = folder.Write("state", "old");
        Assert.Equal(0, Posix.ChangeOwner(Posix.CString(path), 1234, 1235));
        files.ReplacePrivately(path, "new"u8.ToArray());
        Assert.Equal(("new", 1234, 1235), (File.ReadAllText(path), files.Stat(path)!.Owner, files.Stat(path)!.Group));
    }

    [Fact]
    public void The_rules_for_Windows_tell_programs_by_extension()
    {
        var windows = new ManagedFileSystem(hasWindowsRules: true);
        Assert.Equal((true, false), (windows.CanAccess(folder.Write("a.EXE"), FileAccessKind.Execute),
            windows.CanAccess(folder.Write("a.txt"), FileAccessKind.Execute)));
        windows.ReplacePrivately(folder["a.txt"], "new"u8.ToArray());
        Assert.Equal("new", File.ReadAllText(folder["a.txt"]));
    }

    [Fact]
    public void A_confined_platform_writes_nothing()
    {
        var confined = Confined.WithoutEffects(HostPlatform.Create()).Files;
        Assert.Equal(
            ErrorKind.NotData,
            Assert.Throws<TypesetException>(() => confined.Open(folder["new"], OpenMode.Append, waiter)).Kind);
        confined.Open(Paths.NullDevice, OpenMode.Truncate, waiter).Release();
        Assert.Empty(files.ListNames(folder.Root));
    }

    private byte[] ReadAll(string path)
    {
        var file = files.Open(path, OpenMode.Read, waiter);
        try
        {
            return file.ReadAll(waiter, Limits.FileSize);
        }
        finally
        {
            file.Release();
        }
    }

    private static string Failure(Func<object> action) => Assert.Throws<TypesetException>(action).Message;
}
