namespace BaustatikFem.Cli;

/// <summary>The profiles of the catalogue, grouped by the letters that their names start with.</summary>
internal static class ProfileFamilies
{
    public static IEnumerable<IGrouping<string, string>> All => Profile.Names.GroupBy(name => name.Split(' ')[0]);

    /// <summary>The names in a family, or all of them for "all"; null if there is no such family.</summary>
    public static IEnumerable<string>? Find(string family) => family.Equals("all", StringComparison.OrdinalIgnoreCase)
        ? Profile.Names
        : All.FirstOrDefault(group => group.Key.Equals(family, StringComparison.OrdinalIgnoreCase));
}
