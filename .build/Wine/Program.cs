using System.Diagnostics;

// As on Windows: Path is spelled so, and there is no USER or LC_ALL.
string home = Path.Combine(AppContext.BaseDirectory, "pwsh");
string path = $"{home};{Environment.GetEnvironmentVariable("PATH")}";
Array.ForEach(["PATH", "USER", "LC_ALL"], name => Environment.SetEnvironmentVariable(name, null));
Environment.SetEnvironmentVariable("Path", path);

// Without a console pwsh.exe exits with status 0 having run nothing, and Wine gives none to a process that has no
// terminal. CreateNoWindow gives it a hidden one.
using Process child = Process.Start(new ProcessStartInfo(Path.Combine(home, "pwsh.exe"), args)
{
    WorkingDirectory = home,
    CreateNoWindow = true,
    RedirectStandardInput = true,
    RedirectStandardOutput = true,
    RedirectStandardError = true,
})!;
child.StandardInput.Close();
Task[] relays =
[
    Relay(child.StandardOutput, Console.OpenStandardOutput()),
    Relay(child.StandardError, Console.OpenStandardError()),
];
child.WaitForExit();

// Something that it left running may hold its output.
Task.WaitAll(relays, TimeSpan.FromSeconds(5));
return child.ExitCode;

static Task Relay(StreamReader from, Stream to) =>
    Task.Factory.StartNew(() => from.BaseStream.CopyTo(to), TaskCreationOptions.LongRunning);
