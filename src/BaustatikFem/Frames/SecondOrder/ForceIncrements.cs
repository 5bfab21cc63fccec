namespace BaustatikFem;

/// <summary>
/// What the deflections add to the first-order internal forces, tabulated along each element. The geometric stiffness
/// of the next iteration is formed from the sum.
/// </summary>
/// <remarks>
/// The moments are taken about the undeformed axes, and the shear forces are their derivatives. So the moments balance
/// at every joint, and a part of My that merely appears as Mz in a twisted section is not counted twice.
/// </remarks>
internal sealed class ForceIncrements
{
    private readonly FrameMesh mesh;
    private readonly Table[] tables;

    /// <summary>Takes a second-order state, and the geometric stiffness that it was solved with.</summary>
    public ForceIncrements(StaticState secondOrder, GeometricStiffness used, InitialShape initial)
    {
        var firstOrder = used.State;
        mesh = secondOrder.Mesh;
        tables = ElementLoop.Map(secondOrder.Elements, state => new Table(state, used, initial));
        Joints = [.. secondOrder.Members.SelectMany(member => JointTerm.Along(member, secondOrder, EndForces(member)))];

        // A joint carries the forces themselves, not the derivatives of the moments.
        (SectionForces, SectionForces) EndForces(MemberState member)
        {
            var own = tables[mesh.RangeOf(member.Bar)];
            var (first, second) = (firstOrder.Members[member.Bar.Index].EndForces, member.EndForces);
            return (
                own[0].At(0).AddedTo(first.Start) with { ShearY = second.Start.ShearY, ShearZ = second.Start.ShearZ },
                own[^1].At(1).AddedTo(first.End) with { ShearY = second.End.ShearY, ShearZ = second.End.ShearZ });
        }
    }

    /// <summary>The geometric stiffness at stations, for the whole second-order forces.</summary>
    public JointTerm[] Joints { get; }

    /// <summary>The increment at t = x / h of an element of this mesh or of a finer one.</summary>
    public ForceIncrement At(BeamElement element, double t)
    {
        double middle = (element.Start + element.End) / 2;
        var (index, _) = mesh.RangeOf(element.Bar).GetOffsetAndLength(tables.Length);
        while (mesh.Elements[index].End < middle)
            index++;
        return tables[index].At(mesh.Elements[index].FractionAt(element.XAt(t)));
    }

    /// <summary>
    /// Whether N and the moments differ from earlier increments, or from none, by no more than a share of the largest.
    /// </summary>
    public bool AgreesWith(ForceIncrements? earlier, double share, double forceNoise)
    {
        double allowedForce = share * tables.Max(table => table.LargestNormalForce) + forceNoise;
        double allowedMoment = share * tables.Max(table => table.LargestMoment) + forceNoise * mesh.Model.TypicalLength;
        foreach (var (table, element) in tables.Zip(mesh.Elements))
        {
            foreach (var (t, value) in table.Positions.Zip(table.Values))
            {
                var before = earlier?.At(element, t) ?? default;
                bool agrees = Math.Abs(value.Force.X - before.Force.X) <= allowedForce
                    && (value.Moment - before.Moment).Length <= allowedMoment;
                if (!agrees)
                    return false;
            }
        }

        return true;
    }

    /// <summary>The increments of one element at the Chebyshev points, and the polynomial through them.</summary>
    private sealed class Table
    {
        public Table(ElementState state, GeometricStiffness used, InitialShape initial)
        {
            var element = state.Element;
            var member = used.State.Members[element.Bar.Index];
            var source = member.Elements[member.Shape.Containing(element)];

            // Where the section cannot twist, only N does second-order work, and its increment is constant.
            bool twists = element.LineSupport.Twists;
            int degree = twists ? element.Degree : 1;
            Positions = [.. Enumerable.Range(0, degree + 1).Select(i => (1 - double.CosPi((double)i / degree)) / 2)];
            Values = new ForceIncrement[Positions.Length];
            var initialRotation = initial.RotationIn(element);
            for (int i = 0; i < Positions.Length; i++)
            {
                double t = Positions[i], within = source.Element.FractionAt(element.XAt(t));
                double normalForce = state.NormalForceAt(t);
                LargestNormalForce = Math.Max(LargestNormalForce, Math.Abs(normalForce));
                if (!twists)
                {
                    Values[i] = new((normalForce - source.NormalForceAt(within), 0, 0), default, default);
                    continue;
                }

                var forces = state.ForcesAt(t);
                var (force, moment) =
                    InUndeformedAxes(forces, state.Shape, t, initialRotation(t), used.Of(element).At(t).Moment);
                var first = source.ForcesAt(within);
                LargestMoment = Math.Max(LargestMoment, moment.Length);
                Values[i] = new(
                    force - (first.NormalForce, first.ShearY, first.ShearZ),
                    moment - (first.Torque, first.MomentY, first.MomentZ),
                    state.LineSupportHeightAt(t) + -1 * source.LineSupportHeightAt(within))
                {
                    Bimoment = forces.Bimoment - first.Bimoment,
                };
            }
        }

        public double[] Positions { get; }

        public ForceIncrement[] Values { get; }

        public double LargestNormalForce { get; }

        public double LargestMoment { get; }

        /// <summary>The barycentric form of Lagrange's formula. Its weights are ±1 here, halved at the ends.</summary>
        public ForceIncrement At(double t)
        {
            ForceIncrement sum = default;
            double weights = 0;
            for (int i = 0; i < Positions.Length; i++)
            {
                if (t == Positions[i])
                    return Values[i];
                double sign = i % 2 == 0 ? 1 : -1;
                bool isEnd = i == 0 || i == Positions.Length - 1;
                double weight = sign * (isEnd ? 0.5 : 1) / (t - Positions[i]);
                sum = sum.Plus(weight, Values[i]);
                weights += weight;
            }

            return default(ForceIncrement).Plus(1 / weights, sum);
        }

        /// <summary>
        /// In the axes of a section that has rotated by φ, the moments M of the geometric stiffness are M − φ × M. That
        /// is undone here. V − N·d′ is the derivative of the result.
        /// </summary>
        private static (VectorXYZ Force, VectorXYZ Moment) InUndeformedAxes(
            SectionForces forces, ElementShape shape, double t, VectorXYZ initialRotation, VectorXYZ usedMoment)
        {
            var motion = shape.MotionAt(t);
            var (ys, zs) = shape.Element.SectionAt(t).ShearCentre;
            double slopeY = motion.Slope.V + zs * motion.Slope.Theta + initialRotation.Z;
            double slopeZ = motion.Slope.W - ys * motion.Slope.Theta - initialRotation.Y;
            double n = forces.NormalForce;
            VectorXYZ moment = (forces.Torque, forces.MomentY, forces.MomentZ);
            return (
                (n, forces.ShearY - n * slopeY, forces.ShearZ - n * slopeZ),
                moment + (motion.RotationVector + initialRotation).Cross(usedMoment));
        }
    }
}
