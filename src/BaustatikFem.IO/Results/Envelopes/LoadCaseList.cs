namespace BaustatikFem.IO;

/// <summary>The few values by which a load case appears in a list of many.</summary>
internal static class LoadCaseList
{
    /// <summary>The sum of the forces at the supports, which shows a forgotten load or a wrong sign.</summary>
    public static Reaction TotalReaction(LoadCaseSummary loadCase) =>
        new(loadCase.Result.Reactions.Values.Aggregate(default(VectorXYZ), (sum, node) => sum + node.Force), default);

    public static double LargestDisplacement(LoadCaseSummary loadCase) => Math.Max(
        loadCase.Result.Displacements.Values.Max(node => node.Translation.Length),
        loadCase.Members.Values.Max(member => member.Deflection.Value));

    public static double? LowestFactor(LoadCaseSummary loadCase) =>
        loadCase.Result.Buckling is [var lowest, ..] ? lowest.Factor : null;

    /// <summary>The largest von Mises stress; null if no member was searched for it.</summary>
    public static double? LargestStress(LoadCaseSummary loadCase) => loadCase.Members.Values
        .Where(member => member.HasLargestStresses).Max(member => member.Result.MaxVonMisesStress?.Value);

    public static double ForceScale(IEnumerable<LoadCaseSummary> loadCases) =>
        loadCases.Max(loadCase => loadCase.Result.FirstOrder.ForceScale);

    public static void Write(TextPage page, ModelResult result)
    {
        var units = EngineeringUnits.ForFrame(result.Model.Units);
        page.Heading("Load cases");
        page.Line("The sum of the reactions, and the largest displacement u. --case NAME gives a load case in full.");
        double scale = ForceScale(result.Summaries);
        new NumberTable<LoadCaseSummary>(page, "load case", [.. result.Summaries.Select(item => (item.Name, item))])
            .AddText("action", loadCase => loadCase.Input.Action)
            .Add(NodeValues.Reactions, TotalReaction, units, _ => scale)
            .Add("u", units.SmallLength, loadCase => LargestDisplacement(loadCase))
            .Add("von Mises", units.Of(PhysicalDimension.Stress), LargestStress)
            .Add("buckling factor", DisplayUnit.None, LowestFactor)
            .Write();
    }
}
