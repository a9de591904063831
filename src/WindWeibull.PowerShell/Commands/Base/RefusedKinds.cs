using WindWeibull.Errors;
using WindWeibull.PowerShell.Binding;

namespace WindWeibull.PowerShell.Commands.Base;

/// <summary>The kinds of object that a cmdlet has refused, so that a table's 50,000 rows give one error.</summary>
internal sealed class RefusedKinds
{
    private readonly HashSet<string> told = [];

    /// <summary>Does one object's work. A refusal of its whole kind is thrown only the first time.</summary>
    public void Watch(object input, Action work)
    {
        try
        {
            work();
        }
        catch (WindException failure) when (failure.Id is ErrorId.WrongInputType or ErrorId.RecordsNotAvailable)
        {
            if (told.Add($"{failure.Id} {KindOf(input)}"))
            {
                throw InputErrors.ForAllOfItsKind(failure);
            }
        }
    }

    private static string KindOf(object input)
    {
        if (input is ValueType)
        {
            return nameof(ValueType);
        }

        // Rows all have one type, and their columns tell them apart.
        IEnumerable<string> columns = input is PSObject row ? row.Properties.Select(property => property.Name) : [];
        return string.Join(',', columns.Prepend(PipedRow.TypeNameOf(input)));
    }
}
