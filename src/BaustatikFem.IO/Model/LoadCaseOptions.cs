namespace BaustatikFem.IO;

/// <summary>What the results of a model report for one load case or combination.</summary>
public sealed record LoadCaseOptions
{
    /// <summary>Into how many intervals, up to 1000, each member is divided for results along it; 0 for none.</summary>
    public int Stations { get; init; }

    /// <summary>Whether each member is searched for its largest stresses. Unless given, it is.</summary>
    public bool? ReportsMemberStresses { get; init; }

    /// <summary>
    /// False leaves out the member checks that the model asks for. The load cases that the rule of an envelope combines
    /// are not checked on their own, since their loads are not design values.
    /// </summary>
    public bool IsChecked { get; init; } = true;
}
