using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Writing;
using WindWeibull.Series;

namespace WindWeibull.Formats.SmallTables;

/// <summary>One row of a table of results, whose cells are found by name and read in our units.</summary>
internal sealed class NamedRow
{
    private const double HoursInLeapYear = 8784;

    private static readonly string[] FrequencyNames = ["Frequency", "Freq", "F"];
    private static readonly WordSet FeetWords = new("ft feet");
    private static readonly WordSet TrailingUnits = new("m/s km/h knots mph m ft w kw mw %");

    private readonly Dictionary<string, (string Name, string Text)> cells = [];

    public NamedRow(IEnumerable<(string Name, string Text)> row)
    {
        foreach ((string name, string text) in row)
        {
            string bareName = WithoutUnit(Words.Fold(name));
            cells.TryAdd(PlainText.Key(bareName), (name, text));
        }
    }

    /// <summary>The user's word on the unit of its speeds, which overrules their columns' names.</summary>
    public Unit? GivenSpeedUnit { get; init; }

    /// <summary>The same for its powers.</summary>
    public WindPowerUnit? GivenPowerUnit { get; init; }

    public IEnumerable<string> Names => cells.Values.Select(cell => cell.Name);

    /// <summary>Site, Sensor, Height and Group. A table's Year and Month columns serve as its group.</summary>
    public Origin Origin
    {
        get
        {
            double? height = Require.Height(Metres("Height"), "Height");
            string? group = Text("Group") ?? CalendarLabel();
            return Origin.Named(Text("Site"), Text("Sensor"), height, group);
        }
    }

    public double Hours
    {
        get
        {
            if (Large("Hours") is { } hours)
            {
                return Require.Between(hours, 0, HoursInLeapYear, "Hours");
            }

            return CalendarGroup.HoursOf(Origin.Group) * SectorShare();
        }
    }

    public CaveatSet CaveatIds => CaveatSet.Parse(Text("Caveats"));

    public long? Records => (long?)Large("Records");

    /// <summary>Whether it has all of these, blank or not.</summary>
    public bool Has(params string[] names) => Array.TrueForAll(names, name => cells.ContainsKey(PlainText.Key(name)));

    public bool HasAny(params string[] names) => Find(names) is not null;

    /// <summary>The first of these that it has; null where that is blank.</summary>
    public string? Text(params string[] names)
    {
        string? text = Find(names)?.Text;
        return string.IsNullOrEmpty(text) ? null : CsvText.Unguard(text);
    }

    public double? Number(params string[] names)
    {
        string? text = Text(names);
        if (text is null)
        {
            return null;
        }

        double number = Numbers.Parse(text);
        if (Gap.Is(number, Gap.Missing))
        {
            return null;
        }

        if (double.IsNaN(number))
        {
            throw SmallTableErrors.NotANumber(ColumnOf(names), text);
        }

        return number;
    }

    /// <summary>A number that may pass 1000.</summary>
    public double? Large(params string[] names)
    {
        string? text = Text(names);
        if (text is not null && MayBeThousands(text))
        {
            throw SmallTableErrors.AmbiguousComma(ColumnOf(names), text);
        }

        return Number(names);
    }

    /// <summary>A share as a fraction, from a percentage where its column's name says so.</summary>
    public double? Fraction(params string[] names) =>
        ColumnOf(names).Contains('%', StringComparison.Ordinal) ? Number(names) / 100 : Number(names);

    /// <summary>A length in metres, from the unit in its column's name.</summary>
    public double? Metres(params string[] names)
    {
        double? length = Number(names);
        return FeetWords.HasAny(WordsOf(names)) ? length * HeightInName.MetresPerFoot : length;
    }

    /// <summary>A power in kW, from the unit in its column's name.</summary>
    public double? Kilowatts(params string[] names) =>
        (GivenPowerUnit ?? Units.FindPower(WordsOf(names))) switch
        {
            WindPowerUnit.W => Large(names) / 1000,
            WindPowerUnit.MW => Large(names) * 1000,
            _ => Large(names),
        };

    /// <summary>A speed in m/s, from the unit in its column's name.</summary>
    public double? Speed(params string[] names)
    {
        if (Number(names) is not { } speed)
        {
            return null;
        }

        Unit unit = GivenSpeedUnit ?? Units.Find(WordsOf(names), Quantity.Speed) ?? Units.MetresPerSecond;
        return unit.Convert(speed);
    }

    public double RequiredSpeed(params string[] names) => Speed(names) ?? Required(names);

    public double Required(params string[] names)
    {
        if (Number(names) is not { } number)
        {
            throw SmallTableErrors.NoValue(Origin, Find(names)?.Name ?? names[0]);
        }

        return number;
    }

    /// <summary>One digit, a comma and three digits, as in 1,500.</summary>
    private static bool MayBeThousands(string text) => NumberColumn.IsAmbiguous(text) && Numbers.Parse(text) < 10;

    /// <summary>"Weibull c (m/s)" and "Weibull c m/s" are both Weibull c.</summary>
    private static string WithoutUnit(string name)
    {
        int bracket = name.IndexOfAny(['(', '[']);
        if (bracket >= 0)
        {
            return name[..bracket];
        }

        int lastSpace = name.LastIndexOf(' ');
        bool endsInUnit = lastSpace > 0 && TrailingUnits.Has(name[(lastSpace + 1)..]);
        return endsInUnit ? name[..lastSpace] : name;
    }

    /// <summary>From 0 for January, by its number or its name; null where the text is no month.</summary>
    private static int? MonthIndex(string text)
    {
        double number = Numbers.Parse(text);
        if (number is >= 1 and <= 12)
        {
            return (int)number - 1;
        }

        if (!text.TrimEnd('.').All(char.IsLetter))
        {
            return null;
        }

        int named = DateText.MonthOf(Words.Fold(text));
        return named > 0 ? named - 1 : null;
    }

    private string? CalendarLabel()
    {
        string? monthText = Text("Month");
        string? yearText = Text("Year");
        if (monthText is null)
        {
            return yearText;
        }

        if (MonthIndex(monthText) is not { } month)
        {
            return monthText;
        }

        if (CalendarGroup.Parse(yearText ?? "") is { By: WindGrouping.Year } year)
        {
            return new CalendarGroup(WindGrouping.YearMonth, (12 * year.Key) + month).Label;
        }

        return new CalendarGroup(WindGrouping.Month, month).Label;
    }

    /// <summary>
    /// A wind atlas gives each sector's frequency.
    /// Row by row, 0.8 could be a fraction or a percentage, so only the name can say.
    /// </summary>
    private double SectorShare()
    {
        if (!Has("Sector") || Number(FrequencyNames) is not { } frequency)
        {
            return 1;
        }

        if (ColumnOf(FrequencyNames).Contains('%', StringComparison.Ordinal))
        {
            return Require.Between(frequency, 0, 100, "A sector's Frequency (%)") / 100;
        }

        const string AsFraction = "A sector's Frequency, a fraction unless its column is named 'Frequency (%)',";
        return Require.Between(frequency, 0, 1, AsFraction);
    }

    private List<string> WordsOf(string[] names) => Words.Split(ColumnOf(names));

    /// <summary>The first of these that it has, as the table spells it; empty where it has none.</summary>
    private string ColumnOf(string[] names) => Find(names)?.Name ?? "";

    private (string Name, string Text)? Find(string[] names)
    {
        foreach (string name in names)
        {
            if (cells.TryGetValue(PlainText.Key(name), out (string, string) cell))
            {
                return cell;
            }
        }

        return null;
    }
}
