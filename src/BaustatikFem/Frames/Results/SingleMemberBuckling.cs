namespace BaustatikFem;

/// <summary>How a single member buckles.</summary>
public abstract class SingleMemberBuckling
{
    private protected SingleMemberBuckling(
        Frame frame, Load[] loads, int modes, FrameOptions? options, CancellationToken cancellationToken)
    {
        Require.Positive(modes, "The number of modes");
        Result = frame.Analyse(new LoadCase("unit load", loads) { BucklingModes = modes }, options, cancellationToken);
        Modes = [.. Result.Buckling.Select(mode => mode.Members.Values.Single())];
        if (Modes.Count == 0)
        {
            throw new NoSolutionException("The member is too stocky to buckle. Check its length, which is in mm.")
            {
                Subject = new() { Member = frame.Members[0].Name },
            };
        }
    }

    /// <summary>The modes asked for, the lowest first.</summary>
    public IReadOnlyList<MemberBuckling> Modes { get; }

    /// <summary>The kind of the lowest mode.</summary>
    public BucklingKind Kind => Result.Buckling[0].Kind;

    /// <summary>The estimated relative error of the lowest critical value.</summary>
    public double Error => Result.Buckling[0].Error;

    /// <summary>The assumptions and limits that anyone who relies on this result must know.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings => [.. Result.Warnings.Except(Result.LoadSizeWarnings)];

    /// <summary>The whole analysis, for a load of 1 N, 1 N/mm or 1 N·mm.</summary>
    public FrameResult Result { get; }
}

/// <summary>The critical forces of a <see cref="Column"/>.</summary>
public sealed class ColumnBuckling : SingleMemberBuckling
{
    internal ColumnBuckling(
        Frame frame, Load load, int modes, FrameOptions? options, CancellationToken cancellationToken)
        : base(frame, [load], modes, options, cancellationToken)
    {
    }

    /// <summary>The lowest Ncr, in N.</summary>
    public double CriticalForce => Result.Buckling[0].Factor;

    /// <summary>Lcr of the lowest mode, in mm. Null where that mode is torsional.</summary>
    public double? BucklingLength => Modes[0].BucklingLength;

    /// <summary>
    /// The force at which the walls buckle locally or the section distorts, in N. It may lie below
    /// <see cref="CriticalForce"/>, which assumes that the section keeps its shape. It is null where
    /// <see cref="MemberResult.LocalBuckling"/> is.
    /// </summary>
    public double? LocalCriticalForce => Result.Members.Values.Single().LocalBuckling?.Factor;

    /// <summary>The inflection points of the lowest mode, in mm from the foot.</summary>
    public IReadOnlyList<double> InflectionPoints => Modes[0].InflectionPoints;
}

/// <summary>The critical moments of a <see cref="Beam"/>.</summary>
public sealed class BeamBuckling : SingleMemberBuckling
{
    internal BeamBuckling(
        Frame frame, Load[] loads, int modes, FrameOptions? options, CancellationToken cancellationToken)
        : base(frame, loads, modes, options, cancellationToken)
    {
    }

    /// <summary>The lowest Mcr, in N·mm: the largest moment in the span as it buckles.</summary>
    public double CriticalMoment =>
        Result.Buckling[0].Factor * Result.Members.Values.Single().Largest(forces => Math.Abs(forces.MomentY)).Value;
}
