using WindWeibull.Errors;
using WindWeibull.Formats.Atlases;
using WindWeibull.Formats.Settings;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Site;
using WindWeibull.Site.Roses;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Reads a WAsP or Global Wind Atlas .lib, and gives the Weibull fit of each direction sector.</summary>
/// <remarks>
/// <para>
/// A .lib holds a generalised wind climate: the wind over flat, open ground, at several heights and for several
/// roughness lengths. It knows nothing of a site's own hills and obstacles. The sectors are like those of Get-WindRose,
/// and their yields add up to the year's.
/// </para>
/// <para>
/// Between the file's heights or roughness lengths, the climate is interpolated in their logarithms, with a warning.
/// Beyond them it is refused.
/// </para>
/// </remarks>
/// <inputs>Paths, or files from Get-ChildItem.</inputs>
/// <example>
/// The wind at 50 m over open farmland
/// <code>Import-WindAtlas atlas.lib -Height 50 -RoughnessLength 0.03</code>
/// </example>
/// <example>
/// A year's energy from all sectors
/// <code>Import-WindAtlas atlas.lib -Height 50 -RoughnessLength 0.03 | Get-TurbineYield 'Enercon E33' -HubHeight 50 |
///     Measure-Object AnnualEnergy -Sum</code>
/// </example>
[Cmdlet(VerbsData.Import, "WindAtlas", DefaultParameterSetName = ByPath)]
[OutputType(typeof(WindSector))]
public sealed class ImportWindAtlasCommand : ImportCommand
{
    private ImportSettings settings = null!;

    /// <summary>The height above ground, in metres. It is needed unless the file has only one.</summary>
    [Parameter, Number]
    public double? Height { get; set; }

    /// <summary>
    /// The ground's roughness length in metres: 0 for water, 0.03 for open farmland, 0.1 with hedges, 0.4 for suburbs.
    /// It is needed unless the file has only one.
    /// </summary>
    [Parameter, Number]
    public double? RoughnessLength { get; set; }

    /// <summary>The site's name, in place of the file's.</summary>
    [Parameter]
    public string? Site { get; set; }

    private protected override void Prepare()
    {
        Require.Between(RoughnessLength ?? 0, 0, WaspLib.RoughestGround, "-RoughnessLength");
        settings = CommonSettings with { Site = Site, Height = Height };
    }

    private protected override void TakeFile(string path) =>
        Start(path, log => [.. AtlasFiles.Import(path, settings, RoughnessLength, log).SelectMany(SectorsOf)]);

    private static WindSector[] SectorsOf(AtlasExtract extract)
    {
        (double[] shares, double[] scales, double[] shapes) = extract.Climate;
        return Rose.OfWeibulls(extract.Origin, shares, scales, shapes, extract.CaveatIds).ToSectors();
    }
}
