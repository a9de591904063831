using WindWeibull.Errors;

namespace WindWeibull.Formats.Writing;

/// <summary>Why a file cannot be written.</summary>
internal static class WritingErrors
{
    public static WindException IsFolder(string path) =>
        new(ErrorId.FileUnwritable, $"'{path}' cannot be written: it is a folder. Give a file's name.");

    public static WindException NotRegular(string path) =>
        new(
            ErrorId.FileUnwritable,
            $"'{path}' cannot be written: it is a pipe, a device or a socket. Give a regular file's name."
        );

    public static WindException Busy(string path, TimeSpan waited) =>
        new(
            ErrorId.FileBusy,
            Invariant(
                $"'{path}' is being written by another command, which has not finished in {waited.TotalSeconds} s. "
            ) + "Nothing was written. Run this again when the other has ended."
        );

    public static WindException NoFolder(string path) =>
        new(ErrorId.FileUnwritable, $"'{path}' cannot be written: its folder does not exist. Make the folder first.");

    public static WindException Exists(string path) =>
        new(ErrorId.FileExists, $"'{path}' exists. Add -Force to overwrite it, or give another name.");

    public static WindException EarlierWriteFailed(string path) =>
        new(ErrorId.FileUnwritable, $"'{path}' is left as it was. See the error before this one.");

    public static WindException ReadOnly(string path) =>
        new(ErrorId.FileUnwritable, $"'{path}' is read-only. Add -Force to append to it all the same.");

    public static WindException Failed(string path, Exception cause) =>
        new(
            ErrorId.FileUnwritable,
            $"'{path}' cannot be written: {cause.Message} "
                + "Close any program that has it open, such as Excel, and check the folder's permissions and space.",
            cause
        );
}
