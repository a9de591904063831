namespace WindWeibull.Series;

/// <summary>Speeds in m/s by which cleaning, twins and shear all judge a cup.</summary>
internal static class CupSpeeds
{
    /// <summary>The most that a cup reads at rest.</summary>
    public const double HighestOffset = 1;

    /// <summary>Above this there is no doubt that the wind blows.</summary>
    public const double ClearWind = 3;

    /// <summary>From here on the ratio of two cups is steady.</summary>
    public const double SteadyWind = 4;
}
