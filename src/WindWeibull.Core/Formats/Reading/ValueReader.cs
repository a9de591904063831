using System.Runtime.CompilerServices;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Series;

namespace WindWeibull.Formats.Reading;

/// <summary>Turns the cells of one column into numbers, or into gaps with their reasons.</summary>
internal sealed class ValueReader(Field field, string[] missingValues)
{
    /// <summary>A column with more different words than this is no column of compass points.</summary>
    private const int MostWordsRemembered = 1000;

    /// <summary>The values that stand for no value.</summary>
    private readonly double[] codes = CodesOf(field, missingValues);
    private readonly Dictionary<string, double> knownWords = [];

    public int Column { get; } = field.Column;

    /// <summary>False where the value is only a part of its cell.</summary>
    public bool TakesWholeCell { get; } = field.Picker is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Read(ReadOnlySpan<char> cell)
    {
        double value = Numbers.Parse(field.Picker is null ? cell : field.Picker(cell));
        return Gap.Is(value, Gap.Unreadable) ? ReadWord(cell) : UnlessCode(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkCodes(Span<double> numbers)
    {
        for (int i = 0; codes.Length > 0 && i < numbers.Length; i++)
        {
            numbers[i] = UnlessCode(numbers[i]);
        }
    }

    /// <summary>A user's code of 0 or 99 is meant for the speed, and is a valid direction.</summary>
    private static double[] CodesOf(Field field, string[] missingValues)
    {
        bool Applies(double code) => field.Quantity == Quantity.Speed || code is < 0 or > 360;

        return [.. field.Codes, .. missingValues.Select(code => Numbers.Parse(code)).Where(Applies)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double UnlessCode(double number)
    {
        foreach (double code in codes)
        {
            if (number == code)
            {
                return Gap.Missing;
            }
        }

        return number;
    }

    /// <summary>The value of a cell that holds no number: a user's code, a calm, or a point of the compass.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private double ReadWord(ReadOnlySpan<char> cell)
    {
        string word = Numbers.Trim(cell).ToString();
        if (!knownWords.TryGetValue(word, out double value))
        {
            value = Numbers.IsOneOf(word, missingValues) ? Gap.Missing : WordValues.Of(word, field);
            if (knownWords.Count < MostWordsRemembered)
            {
                knownWords[word] = value;
            }
        }

        return value;
    }
}
