using WindWeibull.Errors;
using WindWeibull.Formats.Writing;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.PowerShell.Commands.Base;

/// <summary>What all cmdlets share: catalogued errors, warnings that are not repeated, and Ctrl+C.</summary>
public abstract class WindCommand : PSCmdlet, IDisposable
{
    /// <summary>Work on fewer rows than this is over too soon to be worth another thread.</summary>
    private const int RowsOfLongWork = 100_000;

    private static readonly TimeSpan LongestWaitForWriter = TimeSpan.FromSeconds(0.7);

    private readonly CancellationTokenSource stopping = new();
    private Task? writing;

    private protected WindCommand()
    {
        Warnings = new WarningWriter(this);
        Progress = new ProgressWriter(this, Cancellation);
    }

    private protected ProgressWriter Progress { get; }

    private protected WarningWriter Warnings { get; }

    private protected CancellationToken Cancellation => stopping.Token;

    /// <summary>Stops work that is still under way, as when a later command has all that it wants.</summary>
    public void Dispose()
    {
        stopping.Cancel();
        if (writing is not null)
        {
            // A writer that was left on Ctrl+C must clear its draft before the process can end.
            Task.WaitAny([writing], LongestWaitForWriter);
        }

        Release();
        GC.SuppressFinalize(this);
    }

    /// <summary>Checks the parameters. With a bad one nothing can be done, so its error ends the pipeline.</summary>
    protected sealed override void BeginProcessing()
    {
        try
        {
            Prepare();
        }
        catch (WindException failure)
        {
            ThrowTerminatingError(ErrorCatalog.ToRecord(failure, target: null));
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>Passes Ctrl+C on to long work.</summary>
    protected sealed override void StopProcessing() => stopping.Cancel();

    /// <summary>
    /// A parameter that must be given. Marking it mandatory would prompt, which hangs a scheduled script.
    /// </summary>
    private protected static T Needed<T>(T? value, string what)
        where T : class => value ?? throw ParameterErrors.Missing(what);

    private protected static double Needed(double? value, string what) => value ?? throw ParameterErrors.Missing(what);

    private protected virtual void Prepare() { }

    private protected virtual void Release() { }

    /// <summary>Does one item's work. If that is refused, the error is written and the other items go on.</summary>
    private protected void Attempt(object? target, Action work)
    {
        try
        {
            Cancellation.ThrowIfCancellationRequested();
            work();
        }
        catch (WindException failure)
        {
            WriteError(ErrorCatalog.ToRecord(failure, target));
        }
        catch (Exception failure) when (failure is not RuntimeException && MemoryErrors.IsOutOfMemory(failure))
        {
            WriteError(ErrorCatalog.ToRecord(MemoryErrors.RanOut(NameOf(target), failure), target));
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>
    /// Runs Core's work on another thread, so that this one can show progress and heed Ctrl+C. The work may warn, but
    /// must call nothing else of PowerShell's.
    /// </summary>
    private protected T Compute<T>(string subject, Func<T> work)
    {
        Warnings.Hold();
        Task<T> task = Task.Run(work, Cancellation);
        WaitFor(task, subject);
        return task.GetAwaiter().GetResult();
    }

    /// <summary>The same for work on one input, which is done right here unless its record is long.</summary>
    private protected T Compute<T>(IWindData data, Func<T> work)
    {
        IWindData? measured = data is WeibullFit fit ? fit.Basis?.Data : data;
        bool isLong = measured is WindSeries { Columns.Length: >= RowsOfLongWork };
        return isLong ? Compute(data.Origin.ToString(), work) : work();
    }

    /// <summary>The same for work that writes a file.</summary>
    private protected void Store(string path, Action write)
    {
        Warnings.Hold();
        writing = Task.Run(() => MemoryErrors.Guard($"'{path}'", write), Cancellation);
        WaitFor(writing, path);
        writing.GetAwaiter().GetResult();
    }

    private protected void WriteEach(System.Collections.IEnumerable results)
    {
        foreach (object result in results)
        {
            WriteObject(result);
        }
    }

    /// <summary>Refuses parameters that exclude each other.</summary>
    private protected void AtMostOneOf(params string[] parameters)
    {
        string[] given = Array.FindAll(parameters, IsGiven);
        if (given.Length > 1)
        {
            throw ParameterErrors.NotTogether(given[0], given[1]);
        }
    }

    private protected OutputFile OutputTo(string? path, bool overwrite, bool passThru)
    {
        string given = Needed(path, "-Path, the file to write");
        var settings = new WriteSettings(overwrite) { Caveats = Warnings, Cancellation = Cancellation };
        return new OutputFile(this, FileSystemPath(given), settings, passThru);
    }

    /// <summary>A path as the file system knows it. It may be as Tab completed it.</summary>
    private protected string FileSystemPath(string path) => SessionPaths.ResolveTyped(SessionState, path);

    private void WaitFor(Task work, string subject)
    {
        Progress.WaitFor(work, () => (subject, null));
        Warnings.WriteHeld();
    }

    private static string NameOf(object? target) =>
        target switch
        {
            string path => $"'{path}'",
            IWindData data => data.Origin.ToString(),
            _ => "the input",
        };

    /// <summary>A $null, or a switch that is turned off, counts as not given.</summary>
    private bool IsGiven(string parameter)
    {
        MyInvocation.BoundParameters.TryGetValue(parameter, out object? value);
        return value is not (null or SwitchParameter { IsPresent: false });
    }
}
