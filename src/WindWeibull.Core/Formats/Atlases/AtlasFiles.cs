using WindWeibull.Caveats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.FrequencyTables;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Atlases;

/// <summary>An atlas's climate at the height and roughness that were asked for.</summary>
internal sealed record AtlasExtract(Origin Origin, SectorClimate Climate, CaveatSet CaveatIds);

/// <summary>Reads wind atlases, and takes one climate from each.</summary>
internal static class AtlasFiles
{
    /// <summary>How far, in powers of ten, rounding may leave a total from 1, 100 or the like: about 2%.</summary>
    private const double RoundingOfTotal = 0.01;

    public static List<AtlasExtract> Import(string path, ImportSettings settings, double? roughness, ImportLog log)
    {
        IEnumerable<AtlasExtract> ReadOne(Table table)
        {
            string site = settings.Site ?? table.Part ?? SiteNames.OfFile(path);
            return [Extract(Read(table, settings), site, settings.Height, roughness, log)];
        }

        return TableOpener.ReadEach(path, settings, log, ReadOne);
    }

    private static WindAtlas Read(Table table, ImportSettings settings)
    {
        if (WaspTab.Recognises(table))
        {
            throw AtlasErrors.IsTab(table.Name);
        }

        if (WaspXml.Recognises(table))
        {
            throw AtlasErrors.IsXml(table.Name);
        }

        return WaspLib.Read(table, settings.Unit ?? Units.MetresPerSecond) ?? throw AtlasErrors.NoLib(table.Name);
    }

    private static AtlasExtract Extract(WindAtlas atlas, string site, double? height, double? roughness, ImportLog log)
    {
        height ??= OnlyOne(atlas.Heights);
        roughness ??= OnlyOne(atlas.RoughnessLengths);
        if (height is not { } metres || roughness is not { } length)
        {
            throw AtlasErrors.ChoiceNeeded(atlas, needsHeight: height is null, needsRoughness: roughness is null);
        }

        LevelWeight[] heights = AtlasInterpolation.Around(atlas.Heights, metres);
        if (heights.Length == 0)
        {
            throw AtlasErrors.HeightBeyond(atlas, metres);
        }

        LevelWeight[] classes = AtlasInterpolation.Around(atlas.RoughnessLengths, length);
        if (classes.Length == 0)
        {
            throw AtlasErrors.RoughnessBeyond(atlas, length);
        }

        var origin = new Origin(atlas.File, site, Sensor: Invariant($"z0 {length:0.######} m"), metres);
        SectorClimate climate = AtlasInterpolation.Blend(atlas, classes, heights);
        return new AtlasExtract(origin, climate, Warn(atlas, classes, heights, log));
    }

    private static double? OnlyOne(double[] levels) => levels is [double only] ? only : null;

    private static CaveatSet Warn(WindAtlas atlas, LevelWeight[] classes, LevelWeight[] heights, ImportLog log)
    {
        CaveatSet ids = CaveatSet.None;
        if (classes.Length > 1 || heights.Length > 1)
        {
            ids = log.Warn(AtlasCaveats.Interpolated(atlas, classes, heights), ids);
        }

        IEnumerable<double> totals = classes.Select(used => atlas.Classes[used.Index].StatedTotal);
        foreach (double total in totals.Where(total => !IsWhole(total)))
        {
            ids = log.Warn(FrequencyCaveats.OffTotal(atlas.File, total), ids);
        }

        return ids;
    }

    /// <summary>Most files hold percentages, but the Global Wind Atlas's for an area add up to 10,000.</summary>
    private static bool IsWhole(double total) => Math.Abs(Math.IEEERemainder(Math.Log10(total), 1)) < RoundingOfTotal;
}
