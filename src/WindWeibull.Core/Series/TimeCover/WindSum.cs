using System.Runtime.CompilerServices;

namespace WindWeibull.Series.TimeCover;

/// <summary>Weighted sums over records, of their speed and of a stand-in for a turbine's power.</summary>
internal struct WindSum
{
    /// <summary>A turbine reaches its rated power at about this many times its site's mean speed.</summary>
    public const double RatedOverMean = 1.7;

    /// <summary>A change in the stand-in up to this share does not matter to a yield.</summary>
    private const double HarmlessPowerTilt = 0.0075;

    private const double HarmlessSpeedTilt = 0.01;

    private double speeds;
    private double powers;

    public double Weight { get; private set; }

    public readonly double MeanSpeed => speeds / Weight;

    private readonly double MeanPower => powers / Weight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double speed, double ratedSpeed, double weight)
    {
        double useful = speed < ratedSpeed ? speed : ratedSpeed;
        speeds += weight * speed;
        powers += weight * useful * useful * useful;
        Weight += weight;
    }

    /// <summary>Adds another's records, so that together they have this weight.</summary>
    public void Add(WindSum other, double weight)
    {
        if (other.Weight > 0)
        {
            speeds += weight * other.MeanSpeed;
            powers += weight * other.MeanPower;
            Weight += weight;
        }
    }

    public readonly bool DiffersInSpeed(WindSum other) =>
        Math.Abs((MeanSpeed / other.MeanSpeed) - 1) > HarmlessSpeedTilt;

    public readonly bool DiffersInYield(WindSum other) =>
        DiffersInSpeed(other) || Math.Abs((MeanPower / other.MeanPower) - 1) > HarmlessPowerTilt;
}
