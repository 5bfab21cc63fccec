using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// Runs the steps of a vibration analysis: it checks the masses, solves the frame under its preload, refuses a preload
/// that buckles it, and finds the modes about that state.
/// </summary>
internal static class VibrationAnalysis
{
    /// <summary>The name in messages and in the progress where there is no preload.</summary>
    public const string Name = "vibration";

    // Twist with more than this share of a mode's kinetic energy changes its frequency noticeably.
    private const double NoticeableTwist = 1e-3;

    public static VibrationResult Run(
        Frame frame, VibrationCase vibration, FrameOptions options, CancellationToken token)
    {
        Require.Between(vibration.Modes, 1, FrameAnalysis.MostModes, "Vibration: the number of modes");
        var model = new FrameModel(frame);
        var masses = new MassDistribution(model, vibration);

        // Loads of size zero make the mesh end its elements wherever a mass begins or ends.
        var places = vibration.MassFrom.SelectMany(part => part.Case.Loads).Where(load => load is PointLoad or LineLoad)
            .Select(load => load.Times(0));
        LoadCase preload = new(vibration.Preload?.Name ?? Name, [.. vibration.Preload?.Loads ?? [], .. places])
        {
            BucklingModes = vibration.Preload is null ? 0 : 1,
        };
        var equilibrium = FrameAnalysis.Run(frame, [preload], options, token)[0];
        AnalysisRun run = new(preload.Name, options, token);
        var mesh = StartingMesh(equilibrium, run);
        foreach (var bar in model.Bars.Where(bar => equilibrium.Members[bar.Member.Name].IsSlack))
            masses.HandToNodes(bar);

        var geometric = new GeometricStiffness(equilibrium.FirstOrder);
        var solution =
            new VibrationSolver(masses, vibration.Preload is null ? null : geometric, vibration.Modes, run).Solve(mesh);
        IEnumerable<AnalysisWarning> warnings =
        [
            .. equilibrium.Warnings, .. FrameWarnings.OfStability(geometric), .. OfOneWay(frame, vibration),
            .. OfAccuracy(solution, options.Tolerance), .. OfTwist(solution, mesh),
        ];
        return new(vibration, equilibrium, masses)
        {
            Modes =
            [
                .. solution.Shapes.Select((shape, i) => new VibrationMode(shape, masses.Total)
                {
                    Number = i + 1,
                    Frequency = solution.Frequencies[i],
                    Error = solution.Errors[i],
                }),
            ],
            Warnings = [.. warnings.Distinct()],
        };
    }

    /// <summary>The mesh of the lowest buckling mode, which resolves the waves that the preload softens.</summary>
    private static FrameMesh StartingMesh(FrameResult equilibrium, AnalysisRun run)
    {
        if (equilibrium.Buckling is not [var lowest, ..])
            return equilibrium.FirstOrder.Mesh;
        if (lowest.Factor > 1 + lowest.Error)
            return lowest.Shape.Mesh;
        throw new NoSolutionException(
            $"{run.Label} is the preload of the vibration, but is at or above the critical load: the buckling factor "
            + Invariant($"is {lowest.Factor:G5}. The frame has no natural frequency there. Reduce the loads, or ")
            + "stiffen the frame.")
        {
            Subject = run.Subject,
        };
    }

    private static IEnumerable<AnalysisWarning> OfOneWay(Frame frame, VibrationCase vibration)
    {
        if (vibration.Preload is null && Contact.AnyIn(frame))
        {
            yield return new(
                WarningCodes.Assumed,
                "Vibration: without a preload, all one-way members and supports were taken as acting in both "
                + "directions, so the frequencies may be too high. Give a preload that decides which of them act.");
        }
    }

    private static IEnumerable<AnalysisWarning> OfAccuracy(VibrationSolution solution, double tolerance)
    {
        if (solution.Errors.Any(error => error > tolerance))
        {
            yield return new(
                WarningCodes.ToleranceNotReached,
                Invariant($"Vibration: the frequencies have an estimated error of up to {solution.Errors.Max():G2}."));
        }

        if (!solution.IsComplete)
        {
            yield return new(
                WarningCodes.UnconfirmedModes,
                "Vibration: it could not be confirmed that no lower frequency was missed. The usual cause is "
                + "round-off, from members that are very short or very stiff.");
        }
    }

    /// <summary>The assumptions that matter only where a mode twists a member.</summary>
    private static IEnumerable<AnalysisWarning> OfTwist(VibrationSolution solution, FrameMesh mesh)
    {
        Bar? FirstIfTwisted(Func<Bar, bool> isMeant)
        {
            Bar[] bars = [.. mesh.Model.Bars.Where(isMeant)];
            var twisted = solution.Shapes.FirstOrDefault(
                shape => bars.Sum(bar => shape.Twisting[bar.Index]) > NoticeableTwist * shape.ModalMass);
            return twisted is null ? null : bars.MaxBy(bar => twisted.Twisting[bar.Index]);
        }

        if (FirstIfTwisted(mesh.MechanismCheck.FreeToTwist.Contains) is { } free)
        {
            yield return new(
                WarningCodes.SpinHeld,
                $"{free.Label} twists as it vibrates, but nothing stops it from rotating about its own axis. Its twist "
                + "was held at one point, and the frequency depends on that assumption. Add the support or restraint "
                + "that really holds the twist.")
            {
                Subject = free.Subject,
            };
        }

        if (FirstIfTwisted(bar => bar.Material.IsShearModulusAssumed) is { } assumed)
        {
            yield return new(
                WarningCodes.Assumed,
                $"{assumed.Label} twists as it vibrates, but its material has neither G nor ν. G was taken as E / 2, "
                + "which makes the frequency too high. Give one of the two.")
            {
                Subject = assumed.Subject with { Material = assumed.Material.Name },
            };
        }
    }
}
