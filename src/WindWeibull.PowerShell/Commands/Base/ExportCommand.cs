namespace WindWeibull.PowerShell.Commands.Base;

/// <summary>A cmdlet that writes what is piped to one file.</summary>
public abstract class ExportCommand : PipedCommand
{
    private protected ExportCommand() { }

    /// <summary>The file to write. No character in it is a wildcard.</summary>
    /// <required/>
    [Parameter(Position = 0), Alias("LiteralPath")]
    public string? Path { get; set; }

    /// <summary>Overwrites the file if it exists. The old file stays whole until the new one is.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Gives the file that was written.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected OutputFile Output { get; private set; } = null!;

    private protected virtual bool Overwrites => Force;

    private protected override void Prepare() => Output = OutputTo(Path, Overwrites, PassThru);
}
