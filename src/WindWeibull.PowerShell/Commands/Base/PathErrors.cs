using WindWeibull.Errors;

namespace WindWeibull.PowerShell.Commands.Base;

/// <summary>Why a path cannot be read or written.</summary>
internal static class PathErrors
{
    public static WindException NoPath() => new(ErrorId.NoInput, "Give -Path, or pipe files from Get-ChildItem.");

    public static WindException EmptyPath() =>
        new(ErrorId.FileNotFound, "A path is empty or holds a NUL. Give a file's name.");

    public static WindException EmptyFolder(string folder) =>
        new(ErrorId.FileNotFound, $"No file is in '{folder}'. Check the name, and the current location.");

    public static WindException UnreadableFolder(string folder, Exception cause) =>
        new(ErrorId.FileUnreadable, $"'{folder}' cannot be listed: {cause.Message} Check its permissions.", cause);

    public static WindException NoMatch(string pattern) =>
        new(ErrorId.FileNotFound, $"No file matches '{pattern}'. Check the name, and the current location.");

    public static WindException NotInFileSystem(string path, string provider) =>
        new(ErrorId.FileNotFound, $"'{path}' is in {provider}, and not in the file system. Give a file.");

    public static WindException Unresolved(string path, Exception failure) =>
        new(
            ErrorId.FileNotFound,
            $"'{path}' cannot be found: {failure.Message} Check the drive, or give a full path.",
            failure
        );

    public static WindException NotSvg(string path) =>
        new(
            ErrorId.UnsupportedFormat,
            $"Charts are written as SVG, and '{path}' does not end in .svg. Give it that extension."
        );

    public static WindException NothingToWrite(string path) =>
        new(
            ErrorId.NoInput,
            $"Nothing came down the pipeline to write, so '{path}' is left as it was. See the errors before this one."
        );
}
