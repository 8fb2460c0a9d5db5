using System.Management.Automation;
using System.Management.Automation.Runspaces;

// The arguments are a script file and its own.
using PowerShell shell = PowerShell.Create(InitialSessionState.CreateDefault2());
shell.AddCommand(Path.GetFullPath(args[0])).AddParameters(args[1..]).Invoke().ToList().ForEach(Console.WriteLine);
shell.Streams.Error.ToList().ForEach(Console.Error.WriteLine);
return shell.Streams.Error.Count == 0 ? 0 : 1;
