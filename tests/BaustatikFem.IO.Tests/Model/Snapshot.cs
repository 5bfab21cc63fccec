using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace BaustatikFem.IO;

/// <summary>
/// Lists every value in an object, exactly, for comparing two objects. It finds the public properties by reflection, so
/// a property that is added later is compared without any change here.
/// </summary>
internal static class Snapshot
{
    public static string[] Of(object? value) => [.. Walk(value, "")
        .Where(item => item.Value is null || IsSimple(item.Value))
        .Select(item => $"{item.Path} = {Text(item.Value)}")];

    /// <summary>The value and everything in it, each with its path.</summary>
    public static IEnumerable<(string Path, object? Value)> Walk(object? value, string path) =>
        PartsOf(value).SelectMany(part => Walk(part.Value, $"{path}/{part.Name}")).Prepend((path, value));

    public static PropertyInfo[] PropertiesOf(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance);

    private static bool IsSimple(object value) => value is string or Enum || value.GetType().IsPrimitive;

    /// <summary>Adding 0 turns −0 into 0.</summary>
    private static string? Text(object? value) =>
        Convert.ToString(value is double number ? number + 0.0 : value, CultureInfo.InvariantCulture);

    private static IEnumerable<(string Name, object? Value)> PartsOf(object? value) => value switch
    {
        null => [],
        _ when IsSimple(value) => [],
        IEnumerable items => items.Cast<object?>().Select((item, i) => (Text(i)!, item)),
        ITuple tuple => Enumerable.Range(0, tuple.Length).Select(i => (Text(i)!, tuple[i])),
        Outline loop => [("vertices", loop.ToArcs(deviation: 0.01))],
        Model model =>
        [
            .. Properties(model),
            ("frame", model.Frame.Build(section => section.Properties ?? ModelMember.PendingSection)),
            ("sections of members", model.Frame.Members.Values.Select(member => member.Section.Name)),
        ],
        Section section =>
        [
            .. Properties(section),
            ("fabrication", (section as Profile)?.Fabrication),
            ("is mesh", section.GivenMesh is not null),
            ("is grouped", section.Regions.Select(region => region.Group is not null)),
        ],
        Material material => [.. Properties(material), ("assumed G", material.IsShearModulusAssumed)],
        _ => Properties(value),
    };

    /// <summary>The geometry of a section is left out, since it is computed from the regions.</summary>
    private static IEnumerable<(string, object?)> Properties(object value) => PropertiesOf(value.GetType())
        .Where(property => property.PropertyType != typeof(SectionGeometry))
        .Select(property => (property.Name, property.GetValue(value)))
        .Prepend(("type", value.GetType().Name));
}
