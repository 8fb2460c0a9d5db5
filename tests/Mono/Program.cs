using Typeset.Core.Tests.Scripts;
using Typeset.Core.Tests.Support;

// It prints each failure, and then the tally.
string[] passedOver = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "PassedOver.txt"));
List<string> failures =
[
    .. passedOver.Where(name => name is not ("" or ['#', ..]) && !ScriptTable.Cases.ContainsKey(name))
        .Select(name => $"there is no case {name} to pass over"),
];
int passed = 0;
foreach (string name in ScriptTable.Cases.Keys.Except(passedOver))
{
    ScriptCase given = ScriptTable.Cases[name];
    Outcome actual = Shells.InTypeset(given.Script, given.Dialect);
    if (actual == given.Expected)
    {
        passed++;
    }
    else
    {
        failures.Add($"{name} gave {actual}, not {given.Expected}");
    }
}

failures.ForEach(failure => Console.WriteLine($"[-] {failure}"));
Console.WriteLine($"On Mono: {passed} passed, {failures.Count} failed");
