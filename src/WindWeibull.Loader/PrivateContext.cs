using System.Reflection;
using System.Runtime.Loader;

namespace WindWeibull.Loader;

/// <summary>
/// Holds Core and its libraries, each loaded when first needed. From here Core cannot bind to another module's copy of
/// a library, and no other module is given ours.
/// </summary>
internal sealed class PrivateContext : AssemblyLoadContext
{
    private const string CoreName = "WindWeibull.Core";

    private readonly string folder = Path.GetDirectoryName(typeof(PrivateContext).Assembly.Location)!;

    private PrivateContext()
        : base("WindWeibull")
    {
        // Never unhooked, since results outlive Remove-Module and work out their figures when asked.
        Default.Resolving += ResolveCore;
        AppDomain.CurrentDomain.AssemblyResolve += ResolveForOutsideCore;
    }

    private static Lazy<PrivateContext> Only { get; } = new(() => new PrivateContext());

    /// <summary>Any runspace may call it, any number of times.</summary>
    public static void Serve() => _ = Only.Value;

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string home = assemblyName.Name == CoreName ? folder : Path.Join(folder, "deps");
        string path = Path.Join(home, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    private Assembly? ResolveCore(AssemblyLoadContext requester, AssemblyName name) =>
        name.Name == CoreName ? Load(name) : null;

    /// <summary>A script may have loaded Core itself, with Add-Type. That copy needs the libraries too.</summary>
    private Assembly? ResolveForOutsideCore(object? sender, ResolveEventArgs request) =>
        request.RequestingAssembly?.GetName().Name == CoreName ? Load(new AssemblyName(request.Name)) : null;
}
