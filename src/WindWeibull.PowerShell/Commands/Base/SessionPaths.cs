namespace WindWeibull.PowerShell.Commands.Base;

/// <summary>Finds what the file system calls a path, from the session's drives and current location.</summary>
internal static class SessionPaths
{
    /// <summary>Tab writes mast[1].csv as mast`[1`].csv. A file that really has the backticks comes first.</summary>
    public static string ResolveTyped(SessionState session, string path)
    {
        string literal = Resolve(session, path);
        bool isAsTyped = !path.Contains('`', StringComparison.Ordinal) || Path.Exists(literal);
        return isAsTyped ? literal : Resolve(session, WildcardPattern.Unescape(path));
    }

    public static string Resolve(SessionState session, string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            throw PathErrors.EmptyPath();
        }

        string resolved;
        ProviderInfo provider;
        try
        {
            resolved = session.Path.GetUnresolvedProviderPathFromPSPath(path, out provider, out _);
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            throw PathErrors.Unresolved(path, failure);
        }

        if (provider.Name != "FileSystem")
        {
            throw PathErrors.NotInFileSystem(path, provider.Name);
        }

        return resolved;
    }

    /// <summary>The engine has one kind for a missing drive, another for a path that leaves it, and so on.</summary>
    private static bool IsRefusal(Exception failure) =>
        failure switch
        {
            SessionStateException or ProviderInvocationException => true,
            ArgumentException or InvalidOperationException or NotSupportedException => true,
            _ => false,
        };
}
