using WindWeibull.Loader;

namespace WindWeibull.PowerShell;

/// <summary>Readies the module's libraries and code when it is imported.</summary>
public sealed class DependencyResolver : IModuleAssemblyInitializer, IModuleAssemblyCleanup
{
    /// <summary>Called by PowerShell on import, which may be of this assembly alone and not of the manifest.</summary>
    public void OnImport()
    {
        PrivateContext.Serve();
        Rehearsal.StartOnce();
    }

    /// <summary>Called by PowerShell on removal.</summary>
    public void OnRemove(PSModuleInfo psModuleInfo)
    {
        // The libraries stay, for the results that a script still holds.
    }
}
