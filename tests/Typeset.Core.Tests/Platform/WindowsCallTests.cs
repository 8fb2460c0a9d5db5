using Typeset.Core.Platform;
using Typeset.Core.Platform.Windows;

namespace Typeset.Core.Tests.Platform;

/// <summary>What Windows is asked for, by its documentation. Wine does not check these.</summary>
public class WindowsCallTests
{
    private const int GenericWrite = 0x40000000;
    private const int WriteData = 2;
    private const int AppendData = 4;

    [Fact]
    public void Truncating_asks_for_the_generic_right_to_write()
    {
        (int rights, FileMode creation) = WindowsFileSystem.RequestFor(OpenMode.Truncate, FileKind.Regular);
        Assert.Equal((GenericWrite, FileMode.Truncate), (rights & GenericWrite, creation));
    }

    [Fact]
    public void Appending_asks_for_no_right_to_write_elsewhere()
    {
        (int rights, FileMode creation) = WindowsFileSystem.RequestFor(OpenMode.Append, FileKind.Regular);
        Assert.Equal((AppendData, FileMode.OpenOrCreate), (rights & (GenericWrite | WriteData | AppendData), creation));
    }

    [Theory]
    [InlineData("SYMLINK", 0xA000000C, true)]
    [InlineData("MOUNT_POINT", 0xA0000003, true)]
    [InlineData("CLOUD", 0x9000001A, false)]
    [InlineData("CLOUD_6", 0x9000601A, false)]
    [InlineData("APPEXECLINK", 0x8000001B, false)]
    [InlineData("DEDUP", 0x80000013, false)]
    public void Only_a_reparse_point_that_stands_for_a_name_is_a_link(string name, uint tag, bool isLink) =>
        Assert.True(WindowsFileSystem.IsTagOfLink(unchecked((int)tag)) == isLink, name);
}
