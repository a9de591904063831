using System.Globalization;
using WindWeibull.Formats.Cells;
using WindWeibull.Series;

namespace WindWeibull.PowerShell.Binding;

/// <summary>Turns months' names into their numbers. The engine would read '1,2' as 12.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class MonthAttribute : ArgumentTransformationAttribute
{
    private const int ShortestName = 3;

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

        return Find(name, CultureInfo.InvariantCulture)
            ?? Find(name, CultureInfo.CurrentCulture)
            ?? throw BindingErrors.NotAMonth(name);
    }

    /// <summary>All of the text must be in the name, so that Jun-Aug is not taken for June.</summary>
    private static int? Find(string text, CultureInfo culture)
    {
        bool StartsName(int month) =>
            culture.DateTimeFormat.GetMonthName(month).StartsWith(text, ignoreCase: true, culture);

        int[] months = [.. Enumerable.Range(1, Period.MonthsPerYear).Where(StartsName)];
        return text.Length >= ShortestName && months is [int only] ? only : null;
    }
}
