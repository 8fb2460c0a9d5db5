namespace Typeset.Core.Parameters;

// Changes that can be taken back: for a subshell, an import, or an operand that fails halfway.
internal sealed partial class ParameterStore
{
    public Transaction Begin() => new(journal.Begin(), Current, Current.LastLocal);

    /// <summary>
    /// Saves the state of a special that changes itself, and tells the open transaction from any other.
    /// </summary>
    public int PrepareChange(Parameter special) => journal.Edit(special).Generation;

    public void Commit(Transaction transaction) => journal.Commit(transaction.Mark);

    public void Rollback(Transaction transaction)
    {
        journal.Rollback(transaction.Mark);
        transaction.Scope.LastLocal = transaction.LastLocal;
    }

    /// <summary>
    /// Shows the store as it is outside all open transactions, and gives what <see cref="ResumeTransactions"/> needs.
    /// </summary>
    public int SuspendTransactions()
    {
        int generation = journal.Generation;
        if (journal.IsOpen)
        {
            journal.Exchange(backwards: true);
            journal.Generation = 0;
        }

        return generation;
    }

    public void ResumeTransactions(int generation)
    {
        if (generation != 0)
        {
            journal.Exchange(backwards: false);
            journal.Generation = generation;
        }
    }

    public IEnumerable<Slot> ChangedIn(Transaction transaction) => journal.ChangedSince(transaction.Mark).Distinct();

    /// <summary>Runs a change that either happens whole or, if it throws, not at all.</summary>
    public void Atomically(Action change)
    {
        Transaction transaction = Begin();
        try
        {
            change();
        }
        catch
        {
            Rollback(transaction);
            throw;
        }

        Commit(transaction);
    }

    public readonly record struct Transaction(Journal.Mark Mark, Scope Scope, Parameter? LastLocal);
}
