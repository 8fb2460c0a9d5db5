using Typeset.Core.Execution;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Mapfile;

/// <summary>
/// zsh/mapfile: files as the elements of a table. As in zsh, a file that cannot be used gives no error.
/// </summary>
internal sealed class MapfileModule(ShellProcess process)
{
    private Special Behaviour => new(Load) { EntryChanged = Change, WritesFiles = true };

    public static Feature[] Features() =>
    [
        new ParameterFeature("mapfile", ParameterKind.Association, process => new MapfileModule(process).Behaviour)
        {
            IsReadOnly = false,
        },
    ];

    private void Load(Parameter table)
    {
        Association files = new() { Lookup = Read };
        foreach (string name in process.Platform.Files.ListNames(process.Folder))
        {
            files[name] = "";
        }

        table.State.Content = files;
    }

    private string? Read(string name)
    {
        string? text = null;
        if (process.Platform.Files.Stat(process.Resolve(name)) is { Kind: FileKind.Regular })
        {
            Use(name, OpenMode.Read, file =>
                text = Utf8Text.Decode(file.Source!.ReadAll(process.Waiter, Limits.FileSize)));
        }

        return text;
    }

    private void Change(string name, string? text)
    {
        if (text is not null)
        {
            Use(name, OpenMode.Truncate, file => file.Write(text, process.Waiter));
        }
        else if (name != "")
        {
            process.Platform.Files.Delete(process.Resolve(name));
        }
    }

    private void Use(string name, OpenMode mode, Action<Channel> use)
    {
        Channel? file = null;
        try
        {
            use(file = Files.Open(process, name, mode));
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
        }
        finally
        {
            file?.Release();
        }
    }
}
