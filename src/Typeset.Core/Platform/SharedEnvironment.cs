namespace Typeset.Core.Platform;

/// <summary>
/// One store's view of an environment that other stores use too. A local only borrows its variable, and locals in
/// different stores end in any order, so no store can tell alone what the variable must go back to.
/// </summary>
internal sealed class SharedEnvironment(IEnvironment real, SharedEnvironment.Ledger ledger) : IEnvironment
{
    private static readonly Ledger ProcessLedger = new(HostPlatform.IsWindows);

    public IEnvironment Real => real;

    public bool HasWindowsRules => real.HasWindowsRules;

    public static SharedEnvironment OfProcess() => new(new ProcessEnvironment(), ProcessLedger);

    /// <summary>A borrower sees its own value, and everyone else the latest.</summary>
    public string? Get(string name)
    {
        lock (ledger)
        {
            return Account(name)?.Loans.FindLast(loan => loan.Borrower == this) is { } own ? own.Value : real.Get(name);
        }
    }

    public IEnumerable<KeyValuePair<string, string>> All()
    {
        lock (ledger)
        {
            if (ledger.Count == 0)
            {
                return real.All();
            }

            MemoryEnvironment view = MemoryEnvironment.CopyOf(real);
            foreach (string name in ledger.Keys)
            {
                view.Set(name, Get(name));
            }

            return view.All();
        }
    }

    public void Set(string name, string? value)
    {
        lock (ledger)
        {
            Variable? variable = Account(name);
            Show(name, value, variable);
            variable?.Lasting = value;
        }
    }

    /// <summary>Sets a variable until <see cref="GiveBack"/>.</summary>
    /// <param name="hidden">What the store took for the variable's value.</param>
    public void Borrow(string name, string? value, string? hidden)
    {
        lock (ledger)
        {
            Variable variable = Account(name) ?? new Variable { Lasting = real.Get(name) };
            Show(name, value, variable);
            Loan loan = Take(variable, name) ?? new Loan(this, name, hidden);
            loan.Value = variable.Shown;
            variable.Loans.Add(loan);
            ledger[name] = variable;
        }
    }

    /// <param name="uncovered">
    /// The store's global value. Unless it has changed, it may be another store's local.
    /// </param>
    public void GiveBack(string name, string? uncovered)
    {
        lock (ledger)
        {
            Variable variable = Account(name)!;
            if (Take(variable, name)!.Hidden != uncovered)
            {
                variable.Lasting = uncovered;
            }

            if (variable.Loans.Count == 0)
            {
                ledger.Remove(name);
            }

            Show(name, variable.Loans is [.., var latest] ? latest.Value : variable.Lasting, variable);
        }
    }

    private Loan? Take(Variable variable, string name)
    {
        Loan? own = variable.Loans.Find(loan => loan.Borrower == this && loan.Name == name);
        variable.Loans.Remove(own!);
        return own;
    }

    private void Show(string name, string? value, Variable? variable)
    {
        real.Set(name, value);
        variable?.Shown = value;
    }

    // What the host has written meanwhile belongs to the local that it replaced.
    private Variable? Account(string name)
    {
        if (!ledger.TryGetValue(name, out Variable? variable))
        {
            return null;
        }

        // Where an empty variable cannot be held, only the store that emptied it can tell it from one that is gone.
        Loan latest = variable.Loans[variable.Loans.Count - 1];
        string? actual = real.Get(name);
        if (latest.Borrower == this ? actual != variable.Shown : (actual ?? "") != (variable.Shown ?? ""))
        {
            latest.Value = variable.Shown = actual;
        }

        return variable;
    }

    /// <summary>The variables that are borrowed now.</summary>
    internal sealed class Ledger(bool ignoresCase)
        : Dictionary<string, Variable>(ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    internal sealed class Variable
    {
        public List<Loan> Loans { get; } = [];

        /// <summary>The value for when the last loan ends.</summary>
        public string? Lasting { get; set; }

        /// <summary>What was last written to the real environment.</summary>
        public string? Shown { get; set; }
    }

    internal sealed class Loan(SharedEnvironment borrower, string name, string? hidden)
    {
        public SharedEnvironment Borrower { get; } = borrower;

        public string Name { get; } = name;

        public string? Hidden { get; } = hidden;

        public string? Value { get; set; }
    }
}
