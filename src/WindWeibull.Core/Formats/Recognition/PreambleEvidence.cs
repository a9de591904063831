using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Recognition;

/// <summary>
/// Takes from a table's preamble what it says of columns, units, heights, the ground and codes for no value.
/// </summary>
internal static class PreambleEvidence
{
    /// <summary>A channel's block names its anemometer within so many lines above its height.</summary>
    private const int LinesInBlock = 4;

    private const double HighestSensor = 500;

    private static readonly Evidence FromPreamble = Evidence.Stated("the preamble");
    private static readonly WordSet UnitLabels = Vocabulary.List("UnitLabel");
    private static readonly WordSet StationLabels = Vocabulary.List("Station");
    private static readonly WordSet AtStation = Vocabulary.List("AtStation");
    private static readonly WordSet Denials = new("not from above current wave");
    private static readonly WordSet HeightWords = Vocabulary.List("Height");
    private static readonly WordSet Aloft = Vocabulary.List("Aloft");
    private static readonly WordSet ElevationWords = Vocabulary.List("Elevation");
    private static readonly WordSet NoValueWords = Vocabulary.List("NoValue");
    private static readonly WordSet ImperialWords = Vocabulary.List("Imperial");

    public static void Gather(Layout layout)
    {
        // A format that gives its speeds their units has read its own header.
        bool isExplained =
            layout.FormatName != Layout.PlainFormat
            && layout.Fields.TrueForAll(field => !field.IsMeanSpeed || field.Unit is not null);
        if (isExplained && !layout.HasFreePreamble)
        {
            return;
        }

        List<Statement> statements = Preamble.Of(layout);
        layout.IsImperial = statements.Exists(SaysImperial);
        layout.Elevation ??= statements
            .Select(statement => ElevationIn(statement, layout.IsImperial))
            .FirstOrDefault(metres => metres is not null);
        if (layout.Table is ListTable { IsBlock: true })
        {
            layout.Station ??= statements.Find(statement => StationLabels.Has(Words.Joined(statement.Label)))?.Value;
        }

        ReadLegend(layout, statements);
        ReadCodes(layout, statements);
        ReadRemarks(layout, statements);
        UnitInProse.Gather(layout, statements, FromPreamble.Why);

        // A column of no known quantity may yet be named as the speed.
        List<Field> speeds = layout.Fields.FindAll(field => field.HoldsSpeeds || field.Quantity == Quantity.None);
        if (speeds.Count(speed => speed.IsMeanSpeed) <= 1 && SensorHeight(statements, layout.IsImperial) is { } height)
        {
            speeds.FindAll(speed => speed.Height is null).ForEach(speed => speed.SetHeight(height, FromPreamble));
        }
    }

    private static bool SaysImperial(Statement statement)
    {
        bool namesSystem = UnitLabels.HasAny(statement.Words) && ImperialWords.Has(Words.Joined(statement.Value));
        return namesSystem || (HeightInName.IsInFeet(statement.Words) && !statement.Words.Contains("m"));
    }

    /// <summary>A line such as "FF: wind speed (km/h)" explains the column that it starts with.</summary>
    private static void ReadLegend(Layout layout, List<Statement> statements)
    {
        foreach (Statement statement in statements.Where(statement => Numbers.IsWord(statement.Value)))
        {
            if (layout[statement.Label] is not { QuantityEvidence.Basis: < Basis.Format } field)
            {
                continue;
            }

            var explained = new ColumnName(statement.Value);
            bool addsMeaning = !field.IsCertain && !field.Meaning.IsTime && explained.IsCertain;
            if (addsMeaning || layout.NamesRow < 0)
            {
                field.ReadAs(explained);
            }
            else if (explained.Quantity == field.Quantity)
            {
                field.SuggestUnit(explained.Unit, FromPreamble);
            }
        }
    }

    /// <summary>As in "Missing data: -999". A number that could be a reading is no code.</summary>
    private static void ReadCodes(Layout layout, List<Statement> statements)
    {
        IEnumerable<Statement> onCodes = statements.Where(statement =>
            NoValueWords.HasAny(Words.Split(statement.Label))
        );
        double[] codes =
        [
            .. onCodes.Select(statement => Numbers.Parse(statement.Value)).Where(code => code is <= -99 or >= 9999),
        ];
        layout.Fields.ForEach(field => field.Codes = [.. field.Codes, .. codes]);
    }

    /// <summary>A line may say of the pressure or the direction what their names do not.</summary>
    private static void ReadRemarks(Layout layout, List<Statement> statements)
    {
        bool Says(Sense subject, Sense remark) =>
            statements.Exists(statement =>
                statement.Meaning.Has(subject) && statement.Meaning.Has(remark) && !Denials.HasAny(statement.Words)
            );

        List<Field> barometers = layout.Fields.FindAll(field => field.Quantity == Quantity.Pressure);
        bool isBarePressure =
            barometers is [{ QuantityEvidence.Basis: < Basis.Format } only] && !AtStation.HasAny(only.Meaning.AllWords);
        bool namesStations = statements.Exists(statement =>
            statement.Meaning.Has(Sense.Pressure) && AtStation.HasAny(statement.Words)
        );
        if (isBarePressure && !namesStations && Says(Sense.Pressure, Sense.SeaLevel))
        {
            barometers[0].SetAside("the preamble says that it is at sea level", Basis.Stated);
        }

        if (Says(Sense.Direction, Sense.Towards))
        {
            List<Field> vanes = layout.Fields.FindAll(field =>
                field is { Quantity: Quantity.Direction, Statistic: Statistic.Mean }
            );
            vanes.ForEach(vane => vane.SetUnit((vane.Unit ?? Units.Degrees).Towards, FromPreamble));
        }
    }

    /// <summary>
    /// The first height that is said to be the sensor's; else the only one at which the wind is said to be.
    /// </summary>
    private static double? SensorHeight(List<Statement> statements, bool isImperial)
    {
        for (int i = 0; i < statements.Count; i++)
        {
            bool followsAnemometer = statements[Math.Max(0, i - LinesInBlock)..i]
                .Exists(above => above.Meaning.Has(Sense.Sensor));
            if (
                IsSensorHeight(statements[i], followsAnemometer)
                && LengthIn(statements[i], isImperial) is <= HighestSensor and > 0 and double metres
            )
            {
                return metres;
            }
        }

        IEnumerable<ColumnName> onWind = statements
            .Select(statement => statement.Meaning)
            .Where(meaning => meaning is { Quantity: Quantity.Speed, IsCertain: true, HeightIsBare: false });
        double?[] heights =
        [
            .. onWind
                .Where(meaning => !ElevationWords.HasAny(meaning.AllWords) && PlacesTheWind(meaning))
                .Select(meaning => meaning.Height)
                .Where(height => height <= HighestSensor)
                .Distinct(),
        ];
        return heights is [var only] ? only : null;
    }

    /// <summary>
    /// "Wind speed at 10 m" and "10 m wind" do, but a boom's length or a distance from the coast does not.
    /// </summary>
    private static bool PlacesTheWind(ColumnName meaning)
    {
        List<string> words = [.. meaning.AllWords];
        bool IsBesideWind(int at) => words[at] is "at" or "mps" || Vocabulary.Of(words[at]).NamesQuantity();

        int number = words.FindIndex(word => Words.IsNumber(word) && Numbers.Parse(word) == meaning.Height);
        bool followsWind = number <= 0 || IsBesideWind(number - 1);
        bool isAloft = Aloft.HasAny(words) && !words.Contains("from");
        bool precedesWind = number + 2 < words.Count && IsBesideWind(number + 2);
        return HeightInName.HasUnit(words, meaning.Height ?? 0) && (followsWind || precedesWind || isAloft);
    }

    private static bool IsSensorHeight(Statement statement, bool followsAnemometer)
    {
        ColumnName meaning = statement.Meaning;
        bool isOfTheAir = meaning.Has(Sense.Temperature) || meaning.Has(Sense.Humidity) || meaning.Has(Sense.Pressure);
        bool isOfTheGround = ElevationWords.HasAny(Words.Split(statement.Label));
        if (!HeightWords.HasAny(statement.Words) || isOfTheGround || (isOfTheAir && !statement.NamesWind))
        {
            return false;
        }

        return Aloft.HasAny(statement.Words) || statement.NamesWind || followsAnemometer;
    }

    public static double? ElevationIn(Statement statement, bool isImperial) =>
        ElevationWords.HasAny(Words.Split(statement.Label)) ? LengthIn(statement, isImperial) : null;

    /// <summary>Metres, from a value such as "66" or "80 m", or from a line of several settings.</summary>
    private static double? LengthIn(Statement statement, bool isImperial)
    {
        List<string> value = Words.Split(statement.Value);
        if (value.Count is 0 or > 2 || !Words.IsNumber(value[0]))
        {
            return LengthInProse(statement);
        }

        bool inFeet = HeightInName.IsInFeet(statement.Words) || (isImperial && !statement.Words.Contains("m"));
        double length = Numbers.Parse(value[0]);
        return inFeet ? HeightInName.FromFeet(length) : length;
    }

    /// <summary>
    /// A line of several settings has other numbers too, so only one with m or ft, or beside "height", counts.
    /// </summary>
    private static double? LengthInProse(Statement statement)
    {
        List<string> words = [.. statement.Words];
        int label = words.FindIndex(HeightWords.Has);
        bool numberFollows = label >= 0 && label + 1 < words.Count && Words.IsNumber(words[label + 1]);
        if (numberFollows && !HeightInName.IsInFeet(words))
        {
            return Numbers.Parse(words[label + 1]);
        }

        if (statement.Meaning is { HeightIsBare: false, Height: { } metres } && HeightInName.HasUnit(words, metres))
        {
            return metres;
        }

        // As in "3.0 Wind speed measurement height (m)".
        bool leads = words.Count(Words.IsNumber) == 1 && words is [_, .., "m"];
        return leads ? Numbers.Parse(words.Find(Words.IsNumber)) : null;
    }
}
