using System.Management.Automation;

namespace WindWeibull.Loader;

/// <summary>
/// The manifest's nested module. PowerShell imports it before it reads the cmdlets, whose parameters need Core.
/// </summary>
public sealed class EarlyImport : IModuleAssemblyInitializer
{
    /// <summary>Called by PowerShell on import.</summary>
    public void OnImport() => PrivateContext.Serve();
}
