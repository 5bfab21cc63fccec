using System.Text;
using System.Text.RegularExpressions;
using BaustatikFem.Cli.Workbench;

namespace BaustatikFem.IO;

public sealed partial class TranslationTests
{
    private static readonly (string? Template, System.Reflection.MethodBase Method)[] Phrases = [.. PhraseScan.All()];

    /// <summary>The last is for a code that is not known.</summary>
    private static readonly string[] Codes =
        [.. typeof(WarningCodes).GetFields().Select(field => (string)field.GetRawConstantValue()!), "other"];

    private static IEnumerable<string> Scripts =>
        PageFiles.Paths.Where(path => path.EndsWith(".js", StringComparison.Ordinal))
            .Select(path => Encoding.UTF8.GetString(PageFiles.Find(path)!.Content));

    private static string[] Needed =>
    [
        .. Phrases.Select(phrase => phrase.Template).OfType<string>()
            .Concat(Scripts.SelectMany(script => Said().Matches(script)).Select(said => said.Groups[1].Value))
            .Concat(Codes.Select(code => WarningBox.KeyPrefix + code))
            .Where(template => template.Any(char.IsLetter)).Distinct(),
    ];

    [Fact]
    public void Every_phrase_is_made_from_a_literal()
    {
        Assert.Contains(Phrases, phrase => phrase.Template == "Radius of Mohr's circle");
        Assert.Contains(Phrases, phrase => phrase.Template == "Normal stress at {0}");
        AssertNone(
            "These methods make a phrase from something else, which cannot be translated:",
            Phrases.Where(phrase => phrase.Template is null)
                .Select(phrase => $"{phrase.Method.DeclaringType}.{phrase.Method.Name}"));
    }

    [Fact]
    public void The_workbench_says_only_literals() =>
        Assert.All(Scripts, script => Assert.DoesNotMatch(@"\bsay\([^"")]", script));

    [Fact]
    public void Every_phrase_and_warning_has_its_German() =>
        AssertNone("Add these to a file in Report/Text/German:", Needed.Except(Wording.German.Keys));

    [Fact]
    public void No_translation_is_left_over() =>
        AssertNone("Remove these from Report/Text/German:", Wording.German.Keys.Except(Needed));

    [Fact]
    public void A_translation_keeps_the_places_for_names() => Assert.All(Wording.German, pair => Assert.Equal(
        Places().Matches(pair.Key).Select(place => place.Value).Order(),
        Places().Matches(pair.Value).Select(place => place.Value).Order()));

    [Theory]
    [InlineData(-1234.5678, "−1235", "−1235")]
    [InlineData(0.012345, "0.01235", "0,01235")]
    [InlineData(210000, "210\u202F000", "210\u202F000")]
    [InlineData(2.4594e12, "2.459·10<sup>12</sup>", "2,459·10<sup>12</sup>")]
    [InlineData(-3e-7, "−3.000·10<sup>−7</sup>", "−3,000·10<sup>−7</sup>")]
    public void Numbers_are_typeset(double value, string english, string german)
    {
        Assert.Equal(english, new Wording(ReportLanguage.English).Number(value).Html);
        Assert.Equal(german, new Wording(ReportLanguage.German).Number(value).Html);
    }

    [Fact]
    public void Names_in_a_phrase_get_the_decimal_comma_unless_they_are_the_users()
    {
        Wording german = new(ReportLanguage.German);
        Assert.Equal(
            "Normalspannung bei (1,5;\u00A0−2)", german.Say("Normal stress at {0}", new PointYZ(1.5, -2)).Html);
        Assert.Equal("Normalspannung bei 1.5 $a$ {0}", german.Say("Normal stress at {0}", "1.5 $a$ {0}").Html);
    }

    private static void AssertNone(string advice, IEnumerable<string> found) =>
        Assert.False(found.Any(), string.Join('\n', found.Prepend(advice)));

    [GeneratedRegex(@"\bsay\(""([^""]+)""")]
    private static partial Regex Said();

    [GeneratedRegex(@"\{[^}]*\}")]
    private static partial Regex Places();
}
