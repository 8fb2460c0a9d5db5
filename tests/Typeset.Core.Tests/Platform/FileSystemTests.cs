using System.Runtime.Versioning;
using Typeset.Core.Platform;

namespace Typeset.Core.Tests.Platform;

[UnsupportedOSPlatform("windows")]
public sealed class FileSystemTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly IFileSystem files = HostPlatform.Create().Files;

    public void Dispose() => folder.Dispose();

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
        Assert.Equal("abc"u8.ToArray(), files.ReadAll(folder["link/../b/file"]));
    }

    [UnixFact]
    public void Failures_have_the_wording_of_the_shell()
    {
        Assert.Equal("no such file or directory", Failure(() => files.ReadAll(folder["missing"])));
        Assert.Equal("is a directory", Failure(() => files.OpenWrite(folder.Root, WriteMode.Truncate)));
        Assert.Equal("file exists", Failure(() => files.OpenWrite(folder.Write("old"), WriteMode.CreateNew)));
        Assert.Contains("file size", Failure(() => files.ReadAll("/dev/zero")), StringComparison.Ordinal);
    }

    [Fact]
    public void Two_appenders_do_not_overwrite_each_other()
    {
        using var first = files.OpenWrite(folder["log"], WriteMode.Append);
        using var second = files.OpenWrite(folder["log"], WriteMode.Append);
        first.Write("1");
        second.Write("2");
        first.Write("3");
        using var input = files.OpenRead(folder["log"]);
        Assert.Equal("123", input.ReadToEnd());
    }

    [UnixFact]
    public void A_replaced_file_is_private_when_new_and_keeps_its_mode_and_links_when_old()
    {
        files.ReplacePrivately(folder["state"], "1"u8.ToArray());
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(folder["state"]));
        File.SetUnixFileMode(folder["state"], (UnixFileMode)0b110_100_000);
        File.CreateSymbolicLink(folder["link"], "state");
        files.ReplacePrivately(folder["link"], "2"u8.ToArray());
        Assert.Equal(("2", (UnixFileMode)0b110_100_000), (File.ReadAllText(folder["state"]), File.GetUnixFileMode(folder["state"])));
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
        var windows = new WindowsFileSystem();
        Assert.Equal((true, false), (windows.CanAccess(folder.Write("a.EXE"), FileAccessKind.Execute),
            windows.CanAccess(folder.Write("a.txt"), FileAccessKind.Execute)));
        windows.ReplacePrivately(folder["a.txt"], "new"u8.ToArray());
        Assert.Equal("new", File.ReadAllText(folder["a.txt"]));
    }

    [Fact]
    public void A_confined_platform_writes_nothing()
    {
        var confined = Confined.WithoutEffects(HostPlatform.Create()).Files;
        Assert.Equal(ErrorKind.NotData, Assert.Throws<TypesetException>(() => confined.OpenWrite(folder["new"], WriteMode.Append)).Kind);
        Assert.IsType<NullOutput>(confined.OpenWrite(Paths.NullDevice, WriteMode.Truncate));
        Assert.Empty(files.ListNames(folder.Root));
    }

    private static string Failure(Func<object> action) => Assert.Throws<TypesetException>(action).Message;
}
