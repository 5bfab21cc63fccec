using static BaustatikFem.PhysicalDimension;
using ModeNumber = BaustatikFem.IO.NumberValue<BaustatikFem.VibrationMode>;

namespace BaustatikFem.IO;

/// <summary>The result values of a mode of vibration. They are in Hz, s and kg, whatever the model's units.</summary>
internal static class VibrationValues
{
    public static DisplayUnit Hertz => new("Hz", 1);

    public static DisplayUnit Kilogram => new("kg", 1);

    public static IReadOnlyList<ResultValue<VibrationMode>> OfMode { get; } =
    [
        new ModeNumber("mode", null, None, "number of the mode", mode => mode.Number) { ShownIn = Outputs.Json },
        new ModeNumber("frequency", "f", None, "natural frequency", mode => mode.Frequency) { Unit = _ => Hertz },
        new ModeNumber("period", "T", None, "period", mode => mode.Period) { Unit = _ => new("s", 1) },
        new ModeNumber("modalMass", "m_gen", None, "modal mass", mode => mode.ModalMass) { Unit = _ => Kilogram },
        Share("massShareX", "mass X", "share of the mass along X", mode => mode.MassShares.X),
        Share("massShareY", "mass Y", "share of the mass along Y", mode => mode.MassShares.Y),
        Share("massShareZ", "mass Z", "share of the mass along Z", mode => mode.MassShares.Z),
        Share("twistShare", "twist", "share of twist in the kinetic energy", mode => mode.TwistShare),
        new ModeNumber("error", null, None, "estimated relative error", mode => mode.Error)
            { Heading = "error", Format = (error, _) => Digits.Error(error) },
    ];

    /// <summary>The sum of the modes' mass shares along X, Y and Z.</summary>
    public static VectorXYZ SumOfShares(VibrationResult result) =>
        result.Modes.Aggregate(default(VectorXYZ), (sum, mode) => sum + mode.MassShares);

    private static ModeNumber Share(string key, Phrase heading, Phrase meaning, Func<VibrationMode, double?> read) =>
        new(key, null, None, meaning, read)
        {
            Heading = heading,
            TextHeading = heading.ToString(),
            Format = NumberFormats.NearOne,
        };
}
