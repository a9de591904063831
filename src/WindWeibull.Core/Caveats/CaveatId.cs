namespace WindWeibull.Caveats;

/// <summary>Every doubt that the product raises. Scripts match these names, so none is ever renamed.</summary>
internal enum CaveatId
{
    // Reading records
    UnitAssumed,
    UnitDoubtful,
    UnitOverruled,
    DirectionUnitAssumed,
    SeaLevelPressure,
    UnlikelyDensity,
    HeightAssumed,
    KeyColumnAssumed,
    LooksWide,
    DateAssumed,
    DaysAndMonthsSwapped,
    StrayTime,

    CalendarAssumed,
    CurveDensityAssumed,
    FrequenciesOffTotal,
    AtlasInterpolated,
    UnlikelySpeeds,
    SpeedColumnAssumed,
    TimesNotRead,
    ValuesLeftOut,
    EmptySensor,
    HeightOverruled,
    MetadataUnmatched,
    LargeCorrection,
    StationsKeptApart,
    PartPassedOver,
    CannotBeImported,

    // Storing
    OwnerChanged,
    StoredAsItIs,
    SensorAdded,
    SensorSilent,
    ClockAssumed,
    ClockMoved,
    FoldersPassedOver,

    // Reading frequency tables and turbines
    RowNotABin,
    BinCentresAssumed,
    LastEdgeAssumed,
    EmptySector,
    PowerUnitAssumed,
    UnlikelyPowers,
    SeveralModes,

    // Series
    Rescaled,
    MissingSeason,
    ThinMonths,
    UnevenSeasons,
    ThinHours,
    UnevenHours,
    UnevenIntervals,
    DirectionsRounded,
    EmptySelection,
    EmptyPeriods,
    RecordsInNoSector,
    SpeedsOnBinEdges,

    // Fits
    FewRecords,
    LowVariation,
    CoarseInterval,
    RepeatedSpeed,
    BinsIgnored,
    CalmsKeptApart,
    NoConfidenceInterval,
    NarrowConfidenceInterval,

    // Heights and yields
    YearsAssumed,
    LargeLoss,
    SensorLeftOutOfShear,
    UnlikelyShear,
    StoppedCupInShear,
    FewConcurrentRecords,
    HeightUnknown,
    HubHeightUnknown,
    DensityDiffers,
    BarometerHeightAssumed,
    StandardPressureAssumed,
    CurveEndsEarly,
    FitMissesEnergy,
    NegativeYield,
    PercentLooksLikeFraction,

    // Cleaning
    MostRecordsRemoved,
    ExclusionUnmatched,
    IcingNotChecked,

    // Twins
    ShadowNotRemoved,
    TwinsDiffer,
    FilledRecords,

    // Long term
    ScaledToLongTerm,
    WeakCorrelation,
    ClocksDiffer,
    ShortOverlap,
    ShortReference,
    ThinCoverage,
    ThinSectors,
    ClippedPredictions,

    // Extremes, roses and turbulence
    NotTenMinuteMeans,
    PredictedSpeeds,
    SuspectMaximum,
    ExtremeBelowMeasured,
    WeibullTail,
    PartialYears,
    FewYears,
    MissingDirections,
    MissingDeviations,

    // Charts and pipelines
    LeftOutOfChart,
    SiteInterrupted,

    // The report
    SeasonsUnknown,
    ShortRecord,
    LowCoverage,
    SuspectRecords,
    RecordsRemoved,
    ManyCalms,
    NoFit,
    NoYield,

    FarExtrapolation,
    MeasuredShearUnused,
    ModelledCurve,
    GrossEnergy,
}
