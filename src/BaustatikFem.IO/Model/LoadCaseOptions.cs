namespace BaustatikFem.IO;

/// <summary>What the results of a model report for one load case or combination.</summary>
public sealed record LoadCaseOptions
{
    /// <summary>Into how many intervals, up to 1000, each member is divided for results along it; 0 for none.</summary>
    public int Stations { get; init; }

    /// <summary>
    /// Whether each member is searched for its largest stresses. Unless given, that is done for up to 100 members.
    /// </summary>
    public bool? FindsLargestStresses { get; init; }

    /// <summary>False leaves out the member checks that the model asks for.</summary>
    public bool IsChecked { get; init; } = true;
}
