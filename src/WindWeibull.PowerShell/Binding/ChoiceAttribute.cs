namespace WindWeibull.PowerShell.Binding;

/// <summary>Keeps choices apart. The engine would merge the numbers behind 'Month,Hour' into a third choice.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ChoiceAttribute : ArgumentTransformationAttribute
{
    public bool TakesSeveral { get; set; }

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        object?[] choices = ChoicesIn(inputData);
        if (choices.Length == 1)
        {
            return choices[0];
        }

        if (!TakesSeveral)
        {
            throw BindingErrors.SeveralChoices();
        }

        return choices;
    }

    public static object?[] ChoicesIn(object? input) =>
        PipedRow.Unwrap(input) switch
        {
            string text => [.. text.Split(',', StringSplitOptions.TrimEntries)],
            System.Collections.ICollection items => [.. items.Cast<object?>().SelectMany(ChoicesIn)],
            var other => [other],
        };
}
