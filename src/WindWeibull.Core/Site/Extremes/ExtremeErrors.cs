using WindWeibull.Errors;
using WindWeibull.Series;

namespace WindWeibull.Site.Extremes;

/// <summary>Why an extreme speed cannot be estimated.</summary>
internal static class ExtremeErrors
{
    public static WindException TooFewYears(Origin origin, int years, double neededShare, int neededYears) =>
        new(
            ErrorId.TooFewYears,
            Invariant($"{origin} has {neededShare:0%} of its records in {years} of its calendar years, ")
                + Invariant($"and annual maxima need {neededYears}. ")
                + "From a year or more, use -Method Storms. "
                + "For a rough figure from less, pipe through Get-WeibullFit first."
        );

    public static WindException TooFewStorms(Origin origin, double years, int storms, double neededYears) =>
        new(
            ErrorId.TooFewYears,
            Invariant($"{origin} has {years:0.00} years of records with {storms} storms, ")
                + Invariant($"and the method of storms needs {neededYears} years with several of unlike strength. ")
                + "For a rough figure, pipe through Get-WeibullFit and omit -Method."
        );

    public static WindException UnknownMethod(string name) =>
        new(ErrorId.UnknownMethod, $"There is no method {PlainText.Quote(name)} for extremes. Give Gumbel or Storms.");

    public static WindException TooCoarseForStorms(Origin origin) =>
        new(
            ErrorId.TooFewRecords,
            $"The records of {origin} are means of two days or more, which show no storms. Use the finer records."
        );
}
