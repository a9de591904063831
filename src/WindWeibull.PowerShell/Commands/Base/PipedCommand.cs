using System.Collections;
using WindWeibull.PowerShell.Binding;
using WindWeibull.Series;

namespace WindWeibull.PowerShell.Commands.Base;

/// <summary>A cmdlet that inspects each piped object itself.</summary>
public abstract class PipedCommand : WindCommand
{
    private readonly RefusedKinds refused = new();

    private protected PipedCommand() { }

    /// <summary>The objects to work on, usually from the pipeline.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Whether objects are piped, or given as -InputObject.</summary>
    private protected bool HasInput => MyInvocation.ExpectingInput || InputObject is not null;

    /// <summary>Takes one piped object, or each of those given as -InputObject.</summary>
    protected sealed override void ProcessRecord()
    {
        if (HasInput)
        {
            TakeAll(InputObject);
        }
        else
        {
            Attempt(target: null, RunAlone);
        }
    }

    /// <summary>Finishes what was held back.</summary>
    protected sealed override void EndProcessing()
    {
        Attempt(target: null, Finish);
        Progress.End();
    }

    /// <summary>The series of a -Reference, of which there must be one at least.</summary>
    private protected static WindSeries[] References(object[]? given)
    {
        WindSeries[] references = [.. (given ?? []).Select(PipedRow.Unwrap).OfType<object>().Select(PipedInput.Series)];
        return references.Length > 0
            ? references
            : throw ParameterErrors.Missing("-Reference, a long series from Import-WindSeries");
    }

    private protected abstract void Take(object input);

    private protected virtual void TakeNull() { }

    private protected virtual void RunAlone() => throw ParameterErrors.NoInput(MyInvocation.MyCommand.Name);

    private protected virtual void Finish() { }

    private void TakeAll(object? wrapped)
    {
        switch (PipedRow.Unwrap(wrapped))
        {
            case null:
                TakeNull();
                break;
            case System.Data.DataTable table:
                TakeAll(table.Rows);
                break;
            case IEnumerable items and not (string or IDictionary):
                foreach (object? item in items)
                {
                    TakeAll(item);
                }

                break;
            case var input:
                Attempt(input, () => refused.Watch(input, () => Take(input)));
                break;
        }
    }
}
