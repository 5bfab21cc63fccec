namespace BaustatikFem;

/// <summary>Each call that starts a solution can be cancelled, and the result works as before afterwards.</summary>
public class CancellationTests
{
    private static readonly CancellationToken Cancelled = new(canceled: true);
    private static readonly SectionForces Torque = new() { Torque = 1 };
    private static readonly Section Angle = new(new Outline((0, 0), (60, 0), (60, 8), (8, 8), (8, 90), (0, 90)));

    [Fact]
    public void A_result_stays_usable_after_each_cancelled_call()
    {
        var (result, undisturbed) = (Angle.Analyse(), Angle.Analyse());
        Assert.Throws<OperationCanceledException>(() => result.WarpingAt((60, 0), Cancelled));
        Assert.Throws<OperationCanceledException>(() => result.WarpingAtNodes(Cancelled));
        Assert.Throws<OperationCanceledException>(() => result.Stresses(Torque, Cancelled));
        Assert.Throws<OperationCanceledException>(() => result.Stresses(new() { MomentY = 1 }).AtNodes(Cancelled));
        Assert.Equal(undisturbed.WarpingAt((60, 0)), result.WarpingAt((60, 0)));

        // The solution exists now, but not yet the samples around the inner corner that the extremes need.
        Assert.Throws<OperationCanceledException>(() => result.Stresses(Torque, Cancelled));
        Assert.Equal(undisturbed.Stresses(Torque).MaxVonMises, result.Stresses(Torque).MaxVonMises);
    }

    [Fact]
    public void The_solution_for_a_point_beside_a_corner_can_be_cancelled()
    {
        PointYZ point = (0.02, 0.02);
        var stresses = Angle.Analyse().Stresses(Torque);
        Assert.Throws<OperationCanceledException>(() => stresses.At(point, Cancelled));
        Assert.Equal(Angle.Analyse().Stresses(Torque).At(point), stresses.At(point));
    }
}
