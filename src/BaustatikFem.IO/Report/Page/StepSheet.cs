namespace BaustatikFem.IO;

/// <summary>
/// Steps for the last chapter, each under its title, and the units in which their results are repeated.
/// </summary>
internal sealed record StepSheet(RichText Title, (Phrase Title, CalculationStep Step)[] Steps, EngineeringUnits Units);
