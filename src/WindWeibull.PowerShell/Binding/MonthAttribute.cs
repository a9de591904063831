using WindWeibull.Formats.Cells;

namespace WindWeibull.PowerShell.Binding;

/// <summary>Turns months' names into their numbers. The engine would read '1,2' as 12.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class MonthAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (PipedRow.Unwrap(inputData) is not (string or System.Collections.ICollection))
        {
            return inputData;
        }

        return Array.ConvertAll(ChoiceAttribute.ChoicesIn(inputData), NumberOf);
    }

    private static object? NumberOf(object? month)
    {
        if (month is not string name || Numbers.IsNumber(name))
        {
            return month;
        }

        int number = DateText.MonthOf(Words.Fold(name));
        return number > 0 ? number : throw BindingErrors.NotAMonth(name);
    }
}
