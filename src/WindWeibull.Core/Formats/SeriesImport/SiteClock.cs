using WindWeibull.Formats.Checks;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Reading;
using WindWeibull.Formats.Settings;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>Gives a site's tables one order of day and month, and each of its stations one clock.</summary>
internal static class SiteClock
{
    public static void SettleDates(
        List<ParsedTable> tables,
        ImportSettings settings,
        ImportLog log,
        DateTime? storedEnd
    )
    {
        List<ParsedTable> timed = tables.FindAll(table => table.HasTimes);
        var finder = new DateOrderFinder { StoredEnd = storedEnd };
        foreach (ParsedTable table in timed)
        {
            if (TimeChecks.OffsetsAreEnds(table.Rows))
            {
                table.Rows.Offsets.Clear();
            }

            table.Rows.Stamps = TimeChecks.WithoutTornDates(table.Rows.Stamps!) ?? table.Rows.Stamps;
            finder.Add(table.Rows.Stamps!);
        }

        if ((settings.DateOrder ?? finder.Choose(tables[0].Layout.DateOrder, tables[0].Name)) is { } order)
        {
            log.Details.Add(ImportDetails.DateOrder(tables[0].Name, order));
            timed.ForEach(table => table.Rows.Stamps = Timeline.Settle(table.Rows.Stamps!, order));
        }
    }

    /// <summary>
    /// Moves one station's times to the offset of its first record, or to that of the user's zone then. Null where
    /// no offset is known.
    /// </summary>
    public static Clock? Unify(List<TablePart> station, TimeZoneInfo? zone, ImportLog log)
    {
        List<(TablePart Part, List<Mark<long>> Offsets)> known =
        [
            .. station.Select(part => (part, part.FindOffsets())),
        ];
        known.RemoveAll(each => each.Offsets.Count == 0);
        if (known.Count == 0)
        {
            return null;
        }

        (TablePart earliest, List<Mark<long>> itsOffsets) = known.MinBy(each => each.Part.Times![0]);
        long own = itsOffsets[0].Value;
        var instant = new DateTime(Math.Max(0, earliest.Times![0] - own), DateTimeKind.Utc);
        long offset = zone?.GetUtcOffset(instant).Ticks ?? own;
        known.ForEach(each => each.Part.Times = Timeline.MoveTo(offset, each.Part.Times!, each.Offsets));
        log.Details.Add(ImportDetails.Clock(earliest.Table.Name, offset));
        return new Clock(offset, zone);
    }
}
