using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Builtins.Modules.SystemCalls;

/// <summary><c>sysopen</c>, in the modes that a redirection has too.</summary>
internal static class OpenBuiltin
{
    public static int Run(Call call) => Switches.Apply(call, "am:o:ru:w", Run);

    private static int Run(Call call, Switches switches)
    {
        if (switches.Operands is not [string name] || switches.ValueOf('u') is not { } place)
        {
            return Switches.Usage(call, "expected -u with a descriptor or a name, and one file");
        }

        string[] options = (switches.ValueOf('o') ?? "cloexec").ToLowerInvariant().Replace("o_", "").Split(',');
        if (switches['m'] || options.Except(["cloexec", "creat", "create", "excl", "trunc", "truncate"]).Any())
        {
            throw TypesetException.Unsupported($"sysopen {(switches['m'] ? "-m" : "-o " + switches.ValueOf('o'))}");
        }

        Channel? file = null;
        try
        {
            file = Files.Open(call.Process, name, ModeOf(call, switches, options));
            if (place is [>= '0' and <= '9'])
            {
                call.Process.Descriptors.Set(place[0] - '0', file);
            }
            else
            {
                int descriptor = call.Process.Descriptors.Add(file, Descriptors.LowestNamed);
                call.Shell.Assign(place, new IntegerOperand(descriptor));
            }

            return 0;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            return call.Fail(error.Kind, $"can't open file {name}: {error.Message}");
        }
        finally
        {
            file?.Release();
        }
    }

    private static OpenMode ModeOf(Call call, Switches switches, string[] options)
    {
        bool writes = switches['w'] || switches['a'];
        FileKind? kind = call.Process.Platform.Files.Stat(Files.SystemPath(call.Process, switches.Operands[0]))?.Kind;
        return (writes, switches['r']) switch
        {
            _ when kind is null && !Has("creat") && !Has("excl") => throw FileErrors.Because(FileErrors.Missing),
            (true, false) when Has("excl") => OpenMode.CreateNew,
            (true, false) when Has("trunc") => OpenMode.Truncate,
            (true, false) when switches['a'] || kind != FileKind.Regular => OpenMode.Append,
            _ when Has("excl") || Has("trunc") || switches['a'] =>
                throw TypesetException.Unsupported("sysopen for reading with -a, excl or trunc"),
            _ => writes || kind is null ? OpenMode.ReadWrite : OpenMode.Read,
        };

        bool Has(string start) => options.Any(option => option.StartsWith(start, StringComparison.Ordinal));
    }
}
