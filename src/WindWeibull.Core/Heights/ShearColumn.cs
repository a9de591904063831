using System.Runtime.CompilerServices;
using WindWeibull.Series;

namespace WindWeibull.Heights;

/// <summary>A sensor's speeds on the rows that its site's shear is measured on. NaN is no speed.</summary>
internal sealed record ShearColumn(WindSeries Series, double[] Speeds)
{
    public double Height => Series.Height!.Value;

    public int Records => CountConcurrent(this);

    /// <summary>The rows at which each of the columns has at least this speed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool[] AreConcurrent(IReadOnlyList<ShearColumn> columns, double minimumSpeed = 0)
    {
        bool[] areConcurrent = new bool[columns[0].Speeds.Length];
        Array.Fill(areConcurrent, true);
        foreach (double[] speeds in columns.Select(column => column.Speeds))
        {
            for (int row = 0; row < speeds.Length; row++)
            {
                // A missing speed is NaN, which reaches no minimum.
                areConcurrent[row] &= speeds[row] >= minimumSpeed;
            }
        }

        return areConcurrent;
    }

    public static int CountConcurrent(params IReadOnlyList<ShearColumn> columns) =>
        AreConcurrent(columns).AsSpan().Count(true);
}
