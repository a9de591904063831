using WindWeibull.Caveats;
using WindWeibull.Heights;
using WindWeibull.Series;
using WindWeibull.Series.TimeCover;
using WindWeibull.Weibull;

namespace WindWeibull.Energy;

/// <summary>Works out turbines' yields from one fit, series or histogram.</summary>
internal sealed class YieldCalculator
{
    // Rounding alone can put the mean of a level curve a hair above its level.
    private const double RoundingSlack = 1e-9;
    private const double ChartBinWidth = 0.5;

    // Percent.
    private const double HarmlessYieldError = 3;
    private const double HarmlessCutOutLoss = 0.2;

    private readonly IWindData data;
    private readonly HeightLaw law;
    private readonly YieldSettings settings;
    private readonly ICaveatSink sink;

    /// <summary>The caveats that hold whatever the turbine.</summary>
    private readonly CaveatLog shared;

    /// <summary>The series or histogram that the data are, or were fitted to.</summary>
    private readonly IWindData? measured;
    private readonly Dictionary<double, (HubAir Air, double Density)> airByHub = [];

    public YieldCalculator(IWindData data, HeightLaw law, YieldSettings settings, ICaveatSink sink)
    {
        this.data = data;
        this.law = law;
        this.settings = settings;
        this.sink = sink;
        shared = new CaveatLog(sink);
        if (settings.Ramp == PowerRamp.Shape && data is not WeibullFit)
        {
            throw EnergyErrors.RampNeedsFit(data.Origin);
        }

        measured = data is WeibullFit fit ? fit.Basis?.Data : data;
        var seriesBehind = measured as WindSeries;
        seriesBehind?.RequireRecords();
        TimeBias.Check(data, shared);
        if (data is WindSeries records)
        {
            RecordChecks.Check(records, calmThreshold: 0, shared);
        }

        if (!settings.UsesSiteAir && seriesBehind?.MeanDensity is { } known && Air.Differs(known, GivenDensity))
        {
            shared.Add(YieldCaveats.DensityDiffers(data.Origin, known, GivenDensity));
        }

        if (settings.HasVariability)
        {
            YearsBehindMean = seriesBehind?.YearsBehindMean ?? AssumeOneYear();
        }
    }

    /// <summary>Worked out only for a budget with variability.</summary>
    public double YearsBehindMean { get; } = 1;

    private double GivenDensity => settings.AirDensity ?? (data as WeibullFit)?.AirDensity ?? Air.StandardDensity;

    /// <summary>Best capacity factor first.</summary>
    public TurbineYield[] Compare(IEnumerable<WindTurbine> turbines)
    {
        TurbineYield[] yields = [.. turbines.Select(Calculate).OrderByDescending(yield => yield.CapacityFactor)];

        // Each yield carries its own id, but one warning serves them all.
        TurbineYield? worst = yields.MaxBy(yield => Math.Abs(yield.YieldError ?? 0));
        if (worst is not null && MissesRecords(worst.Figures))
        {
            sink.Add(YieldCaveats.FitMissesEnergy(worst));
        }

        return yields;
    }

    private static bool MissesRecords(YieldFigures figures) => Math.Abs(figures.YieldError ?? 0) > HarmlessYieldError;

    private static CaveatSet AssumptionsOf(HubAir? air)
    {
        CaveatSet ids = CaveatSet.None;
        if (air is { AssumesBarometerAtHub: true })
        {
            ids = ids.With(CaveatId.BarometerHeightAssumed);
        }

        if (air is { HasBarometer: false })
        {
            ids = ids.With(CaveatId.StandardPressureAssumed);
        }

        return ids;
    }

    private double AssumeOneYear()
    {
        shared.Add(YieldCaveats.YearsAssumed(data.Origin));
        return 1;
    }

    private TurbineYield Calculate(WindTurbine turbine)
    {
        var own = new CaveatLog(sink);
        double? from = data.Origin.Height;
        double? hub = settings.HubHeight ?? turbine.HubHeight;
        if (from is null)
        {
            own.Add(YieldCaveats.HeightUnknown(data.Origin));
        }
        else if (hub is null)
        {
            own.Add(YieldCaveats.HubHeightUnknown(turbine.Name));
        }

        bool moves = from is not null && hub is not null && from != hub;
        HeightLaw? used = moves ? law.Between(from!.Value, hub!.Value) : null;
        HubWind wind = WindAt(hub ?? from, used);
        YieldFigures figures = FiguresOf(turbine, wind, own) with
        {
            HubHeight = hub ?? from,
            Extrapolation = used?.Name ?? "None",
        };
        if (figures.GrossPower < 0)
        {
            own.Add(YieldCaveats.NegativeYield(data.Origin, turbine.Name));
        }

        CaveatSet ids = InheritedCaveats(turbine, used).With(shared.Ids).With(own.Ids);
        if (MissesRecords(figures))
        {
            ids = ids.With(CaveatId.FitMissesEnergy);
        }

        ids = ids.With(AssumptionsOf(wind.Air));
        double grossPower = LimitPower(figures.GrossPower, turbine.RatedPower);
        return new TurbineYield(figures with { GrossPower = grossPower, CaveatIds = ids });
    }

    /// <summary>With no law, the wind stays as it is.</summary>
    private HubWind WindAt(double? hub, HeightLaw? used)
    {
        (HubAir? air, double density) = settings.UsesSiteAir ? SiteAirAt(hub) : (null, GivenDensity);
        if (data is not WeibullFit fit)
        {
            double lift = used?.Factor(data.Origin.Height!.Value, hub!.Value) ?? 1;
            return new HubWind(measured, speed => lift * speed, Fit: null, density, air);
        }

        // The records go the way that the fit has gone, also where it was moved before it came here.
        Distribution atHub = used?.Move(fit.Distribution, fit.Height!.Value, hub!.Value) ?? fit.Distribution;
        return new HubWind(measured, speed => fit.Basis!.Distribution.Carry(speed, atHub), atHub, density, air);
    }

    private (HubAir? Air, double Density) SiteAirAt(double? hub)
    {
        if (!airByHub.TryGetValue(hub ?? double.NaN, out (HubAir Air, double Density) found))
        {
            // A site's own elevation stands in for a barometer, but measured air needs at least a thermometer.
            var series = measured as WindSeries;
            double? stated = series?.Columns[Channel.Temperature] is null ? null : series.Elevation;
            var air = new HubAir(series, hub, settings.Elevation ?? stated);
            found = (air, air.MeanDensity() ?? throw EnergyErrors.NoMeasuredDensity(data.Origin));
            airByHub[hub ?? double.NaN] = found;
        }

        return found;
    }

    private YieldFigures FiguresOf(WindTurbine turbine, HubWind wind, CaveatLog own)
    {
        double exponent = settings.Ramp == PowerRamp.Shape ? wind.Fit!.K : (int)settings.Ramp;
        PowerCurve curve = turbine.CurveFor(wind.Density, exponent);
        double power = wind.MeanPower(curve);
        if (turbine.CaveatIds.Has(CaveatId.CurveEndsEarly))
        {
            double runningOn = wind.MeanPower(turbine.CurveFor(wind.Density, exponent, WindTurbine.UsualCutOut));
            double lossPercent = 100 * (1 - (power / runningOn));
            if (lossPercent > HarmlessCutOutLoss)
            {
                own.Add(YieldCaveats.CurveEndsEarly(turbine, lossPercent));
            }
        }

        double? sensitivity = settings.Budget.Length > 0 ? wind.Sensitivity(curve) : null;
        var figures = new YieldFigures(data.Origin, turbine.Name, turbine.CurveModel, turbine.RatedPower, data.Hours)
        {
            AirDensity = wind.Density,
            Efficiency = settings.Efficiency,
            Sensitivity = sensitivity,
            UncertaintyPercent = settings.CombinedUncertainty(sensitivity ?? 0, YearsBehindMean),
            TurbineCount = settings.TurbineCount,
            GrossPower = power,
        };
        return wind.Fit is { } atHub ? FromFit(figures, wind, curve, atHub) : FromRecords(figures, wind, curve);
    }

    /// <summary>Never below 0, and above the rating only where the curve truly passes it.</summary>
    private static double LimitPower(double meanPower, double ratedPower)
    {
        bool isWithinRating = meanPower < ratedPower * (1 + RoundingSlack);
        double ceiling = isWithinRating ? ratedPower : double.PositiveInfinity;
        return Math.Clamp(meanPower, 0, ceiling);
    }

    private CaveatSet InheritedCaveats(WindTurbine turbine, HeightLaw? used)
    {
        // A doubt about the fit's density is none about a yield that uses another.
        bool hasOwnDensity = settings.UsesSiteAir || settings.AirDensity is not null;
        CaveatSet ofData = hasOwnDensity ? data.CaveatIds.Without(CaveatId.DensityDiffers) : data.CaveatIds;
        CaveatSet ofShear = used?.CaveatIds ?? CaveatSet.None;
        return ofData.With(ofShear).With(turbine.CaveatIds).With(settings.CaveatIds);
    }

    private YieldFigures FromFit(YieldFigures figures, HubWind wind, PowerCurve curve, Distribution atHub) =>
        figures with
        {
            Method = ((WeibullFit)data).Method,
            AtHub = atHub,
            HubSpeed = atHub.Mean,
            PowerOfRecords = wind.PowerOfRecords(curve),
            Curves = CurvesOf(curve, wind.Density, atHub.Exceedance, lift: 1),
        };

    private YieldFigures FromRecords(YieldFigures figures, HubWind wind, PowerCurve curve)
    {
        var series = data as WindSeries;
        BinCounts bins = series is null
            ? ((WindHistogram)data).Counts
            : new BinRule(ChartBinWidth, centred: true).Count(series.Tally);
        Tally tally = series?.Tally ?? bins.AtMidpoints();
        return figures with
        {
            Method = series is null ? "Histogram" : YieldFigures.RecordsMethod,
            HubSpeed = wind.Lift(tally.Mean),
            Curves = CurvesOf(curve, wind.Density, bins.ShareAbove, wind.Lift(1)),
        };
    }

    /// <summary>Holds no records, so that keeping many yields keeps no series alive.</summary>
    private static (Func<double, double> Power, Func<double, double> Cumulative) CurvesOf(
        PowerCurve curve,
        double density,
        Func<double, double> shareAbove,
        double lift
    )
    {
        double factor = curve.SpeedFactor(density);
        double Power(double speed) => curve.At(speed, factor);
        double Cumulative(double speed) => 1 - shareAbove(speed / lift);
        return (Power, Cumulative);
    }
}
