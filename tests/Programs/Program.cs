using System.Collections;
using System.Globalization;
using System.Text;

// Like most programs on Windows, these do not notice that their reader has gone.
using Stream input = Console.OpenStandardInput();
using Stream output = Console.OpenStandardOutput();
switch (Path.GetFileNameWithoutExtension(Environment.ProcessPath), args)
{
    case ("show", _):
        Print(string.Concat(args.Select(word => $"<{word}>")));
        break;
    case ("cat", []):
        input.CopyTo(output);
        break;
    case ("cat", [string file]):
        output.Write(File.ReadAllBytes(file));
        break;
    case ("head", ["-1"]):
        CopyOneLine();
        break;
    case ("printenv", []):
        Environment.GetEnvironmentVariables().Cast<DictionaryEntry>().ToList()
            .ForEach(entry => Print($"{entry.Key}={entry.Value}"));
        break;
    case ("printenv", _):
        List<string> values = [.. args.Select(Environment.GetEnvironmentVariable).OfType<string>()];
        values.ForEach(Print);
        return values.Count == args.Length ? 0 : 1;
    case ("sleep", [string seconds]):
        Thread.Sleep(TimeSpan.FromSeconds(double.Parse(seconds, CultureInfo.InvariantCulture)));
        break;
    case ("touch", [string file]):
        File.AppendAllText(file, "");
        break;
    case ("tr", [[char from], [char to]]):
        output.Write(Encoding.UTF8.GetBytes(new StreamReader(input).ReadToEnd().Replace(from, to)));
        break;
    case ("uname", []):
        Print("Windows");
        break;
    case ("yes", []):
        while (true)
        {
            Print("y");
        }

    default:
        Console.Error.WriteLine($"The tests' program has no such form: {Environment.CommandLine}");
        return 2;
}

return 0;

void Print(string line) => output.Write(Encoding.UTF8.GetBytes(line + "\n"));

// A byte at a time, so that the rest is left for the next reader.
void CopyOneLine()
{
    for (int next = 0; next != '\n' && (next = input.ReadByte()) >= 0;)
    {
        output.WriteByte((byte)next);
    }
}
