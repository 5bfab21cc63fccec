using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// Checks of users' numbers. Each returns the value or throws <see cref="InvalidInputException"/>. The message begins
/// with <c>what</c>, and <c>subject</c> is the named item that the number belongs to, if there is one.
/// </summary>
internal static class Require
{
    public static double Finite(double value, string what, Subject? subject = null) =>
        double.IsFinite(value) ? value : throw Refusal(what, "a finite number", value, subject);

    public static double Positive(double value, string what, Subject? subject = null) =>
        value > 0 && double.IsFinite(value) ? value : throw Refusal(what, "a positive number", value, subject);

    public static double NotNegative(double value, string what, Subject? subject = null) =>
        value >= 0 && double.IsFinite(value)
            ? value
            : throw Refusal(what, "zero or a positive number", value, subject);

    public static double Between(double value, double least, double most, string what, Subject? subject = null) =>
        value >= least && value <= most
            ? value
            : throw Refusal(what, Invariant($"between {least} and {most}"), value, subject);

    private static InvalidInputException Refusal(string what, string wanted, double value, Subject? subject) =>
        new(Invariant($"{what} must be {wanted}, but is {value}.")) { Subject = subject ?? Subject.None };
}
