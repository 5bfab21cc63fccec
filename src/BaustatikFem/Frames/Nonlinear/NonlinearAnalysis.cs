using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// Large rotations and the ultimate load of one load case. It refuses what the solver does not cover, and it says what
/// a path that ends in no result means.
/// </summary>
internal static class NonlinearAnalysis
{
    /// <summary>Checks a load case before any is solved.</summary>
    /// <exception cref="InvalidInputException">
    /// The frame has something that the load case cannot be solved with.
    /// </exception>
    public static void RequireCovered(FrameModel model, LoadCase loadCase, CaseLoads loads)
    {
        if (!loadCase.IsNonlinear)
            return;
        if (Contact.AnyIn(model.Frame) && Contact.Find(model) is [var first, ..] contacts)
        {
            throw new InvalidInputException(
                $"{loads.Label}: large rotations and the ultimate load do not cover members and supports that act one "
                + $"way only: {Contact.List(contacts)}. Leave out those that go slack or lift off, and let the others "
                + "act both ways.")
            {
                Subject = first.Subject with { LoadCase = loadCase.Name },
            };
        }

        foreach (var bar in loadCase.Ultimate?.IsPlastic == true ? model.Bars : [])
            RequireFibres(bar, loads);
    }

    /// <summary>The frame under the load itself, with large rotations.</summary>
    /// <exception cref="NoSolutionException">The frame has no stable state on its path up to the load.</exception>
    public static SolvedFrame AtLoad(NonlinearFrame frame, AnalysisRun run, List<AnalysisWarning> warnings)
    {
        var solution = new NonlinearSolver(frame, ultimate: null, run).Solve();
        string reached = Invariant($"{solution.Path.Last.Factor:G4} times the load");
        if (solution.Path.End != LoadPathEnd.Target)
        {
            throw Refusal(run, solution.Path.End switch
            {
                LoadPathEnd.Maximum =>
                    $"the frame reaches a limit point at {reached}, where it collapses or snaps through. It has no "
                    + "stable state on its path beyond that. Reduce the loads, or stiffen the frame.",
                LoadPathEnd.Bifurcation =>
                    $"the frame buckles at a bifurcation at {reached}. Its perfect shape is unstable beyond that "
                    + "limit. To follow the buckled path, give it an imperfection or a small load in that direction.",
                _ => Obstacle(solution.Path),
            });
        }

        warnings.AddRange(NonlinearWarnings.OfSolution(solution, run.Tolerance, "the forces and displacements", run));
        return solution.Frame;
    }

    /// <exception cref="NoSolutionException">The path has no limit, or could not be followed to one.</exception>
    public static UltimateLoad Ultimate(
        NonlinearFrame frame, LoadCase loadCase, AnalysisRun run, List<AnalysisWarning> warnings)
    {
        var asked = loadCase.Ultimate!;
        if (frame.StrainPerFactor == 0
            || (frame.Loads.Size == 0 && Array.TrueForAll(frame.Loads.Imposed, value => value == 0)))
            throw Refusal(run, "its loads strain no member, so no factor on them is an ultimate load. Add a load.");
        var solution = new NonlinearSolver(frame, asked, run).Solve();
        var path = solution.Path;
        if (!path.EndsAtLimit || !double.IsFinite(solution.Error))
            throw Refusal(run, "no ultimate load was found: " + Obstacle(path));

        var factored = LoadCase.Combine(loadCase.Name, (path.Last.Factor, loadCase)) with
        {
            LargeRotations = true,
            Imperfections = loadCase.Imperfections,
        };
        var members = MemberResult.AllOf(solution.Frame, modes: [], givesStresses: !asked.IsPlastic);
        AnalysisWarning[] own =
        [
            .. NonlinearWarnings.OfSolution(solution, asked.Tolerance, "the ultimate load", run),
            .. new UltimateWarnings(solution, members, asked, run).All(),
        ];
        warnings.AddRange(own);
        var (bar, x, points) = PathOfFarthestPoint(solution);
        return new()
        {
            Factor = path.Last.Factor,
            Error = solution.Error,
            Limit = path.End switch
            {
                LoadPathEnd.Maximum => UltimateLimit.Maximum,
                LoadPathEnd.Bifurcation => UltimateLimit.Bifurcation,
                LoadPathEnd.FailureStrain => UltimateLimit.FailureStrain,
                _ => UltimateLimit.Mechanism,
            },
            State = new(factored, solution.Frame, members)
            {
                Warnings = own,
                Walls = new(members, frameFactor: null),
                Options = run.Options,
            },
            PathMember = bar.Member.Name,
            PathX = x,
            Path = points,
            YieldedShares = frame.Model.Bars.ToDictionary(
                each => each.Member.Name, each => SharesOf(solution.Frame.ElementsOf(each))),
            YieldedZones = [.. frame.Model.Bars.SelectMany(each => ZonesOf(each, solution.Frame.ElementsOf(each)))],
        };
    }

    private static NoSolutionException Refusal(AnalysisRun run, string cause) =>
        new($"{run.Label}: {cause}") { Subject = run.Subject };

    private static string Obstacle(LoadPath path)
    {
        string reached = Invariant($"{path.Last.Factor:G4} times the load");
        return path.End switch
        {
            LoadPathEnd.LargeStrain =>
                $"the path still rises at {reached}, where strains or rotations leave the range of beam theory. Check "
                + "the units of the loads. A member that only bends or stretches has no elastic limit. Shear and "
                + "Saint-Venant torsion stay elastic, so they have no plastic one, and neither have imposed "
                + "deformations unless a material has a curve that ends.",
            LoadPathEnd.FullTurn =>
                $"at {reached} a section has turned almost a full circle, which is covered in plane frames only. Give "
                + "the frame its plane.",
            _ => $"the iteration could not follow the path beyond {reached}. That is not a limit load, and the frame "
                + "may carry more. A small imperfection often smooths the path.",
        };
    }

    private static void RequireFibres(Bar bar, CaseLoads loads)
    {
        InvalidInputException Lacking(string cause, Material? material = null) =>
            new($"{loads.Label}: the plastic ultimate load of member '{bar.Member.Name}' {cause}")
            {
                Subject = loads.About(bar) with { Material = material?.Name },
            };
        if (bar.Member.Section is not SectionResult outline)
            throw Lacking(
                "needs the outline of its section, and table values have none. Give it a profile or a shape.");
        foreach (var material in outline.HasSeveralMaterials ? outline.Geometry.Materials : [bar.Material])
        {
            if (material.Law is not { } law)
                throw Lacking("needs fy or a stress-strain curve for each of its materials. Give one.", material);
            if (law.Softens)
            {
                throw Lacking(
                    "does not cover a stress-strain curve that falls, since the result would depend on the mesh. End "
                    + "the curve at its peak, or make it flat.",
                    material);
            }
        }

        ResidualStressField.Of(bar, outline);
    }

    /// <summary>The station that has moved most at the limit, and its displacements along the path.</summary>
    private static (Bar Bar, double X, LoadPathPoint[] Points) PathOfFarthestPoint(NonlinearSolution solution)
    {
        var mesh = solution.Path.Mesh;
        Displacement Of(Bar bar, RodStation station, double[] unknowns)
        {
            var pose = station.PoseOf([.. station.Coordinates.Select(form => mesh.Numbered(form).ValueAt(unknowns))]);
            return bar.Axes.InGlobalAxes(new(pose.Translation.Value, pose.Rotation.Value));
        }

        double[] last = mesh.AllUnknowns(solution.Path.Last);
        var (farthest, at) = mesh.Frame.Model.Bars
            .SelectMany(bar => mesh.Stations[bar.Index].Select(station => (bar, station)))
            .MaxBy(each => Math.Abs(ModeSummary.Movement(Of(each.bar, each.station, last), each.bar)));
        LoadPathPoint PointOf(PathState state) => new(state.Factor, Of(farthest, at, mesh.AllUnknowns(state)));
        return (farthest, at.X, [.. solution.Path.States.Select(PointOf)]);
    }

    private static (double X, double Share)[] SharesOf(IReadOnlyList<SolvedRod> elements) =>
    [
        .. elements.SelectMany(element =>
            Lobatto.Points.Zip(element.Sections, (t, section) => (element.XAt(t), section.YieldedShare))),
    ];

    /// <summary>A zone ends half-way between a point that has yielded and one that has not.</summary>
    private static IEnumerable<YieldedZone> ZonesOf(Bar bar, IReadOnlyList<SolvedRod> elements)
    {
        var points = SharesOf(elements);
        double Between(int a, int b) => (points[Math.Max(a, 0)].X + points[Math.Min(b, points.Length - 1)].X) / 2;
        for (int first = 0; first < points.Length; first++)
        {
            int end = Array.FindIndex(points, first, point => point.Share == 0) is >= 0 and int next
                ? next
                : points.Length;
            if (end == first)
                continue;
            var peak = points[first..end].MaxBy(point => point.Share);
            yield return new(
                bar.Member.Name, Between(first - 1, first), Between(end - 1, end), peak.X, Math.Min(1, peak.Share));
            first = end;
        }
    }
}
