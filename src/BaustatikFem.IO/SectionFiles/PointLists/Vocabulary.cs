using System.Text.RegularExpressions;

namespace BaustatikFem.IO;

/// <summary>The English, German and French words that a point list may use.</summary>
internal static partial class Vocabulary
{
    /// <summary>The words of a text, in lower case. Accents that were typed separately are composed.</summary>
    public static string[] Words(string text) =>
        [.. Word().Matches(LayerChoice.Normalised(text)).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>The role of a column whose title has this word.</summary>
    public static ColumnRole RoleOf(string word) => word switch
    {
        "abscissa" or "abscisse" or "abszisse" => ColumnRole.X,
        "ordinate" or "ordonnée" or "ordonnee" => ColumnRole.Y,
        "bulge" or "ausbuchtung" or "wölbung" or "woelbung" or "renflement" => ColumnRole.Bulge,
        "r" or "rad" or "radius" or "radii" or "fillet" or "rounding" or "radien" or "eckradius" or "rundung"
            or "ausrundung" or "ausrundungsradius" or "rundungsradius" or "rayon" or "congé" or "arrondi" =>
            ColumnRole.Radius,
        "t" or "thickness" or "thick" or "thk" or "dicke" or "wanddicke" or "blechdicke" or "stärke" or "staerke"
            or "wandstärke" or "wandstaerke" or "blechstärke" or "e" or "ép" or "ep" or "épaisseur" or "epaisseur" =>
            ColumnRole.Thickness,
        "loop" or "ring" or "contour" or "kontur" or "polygon" or "polygone" or "outline" or "umriss" or "part"
            or "teil" or "partie" or "boucle" or "path" or "polygonzug" => ColumnRole.Loop,
        "unit" or "units" or "einheit" or "einheiten" or "maßeinheit" or "masseinheit" or "längeneinheit" or "unité"
            or "unités" or "unite" or "unites" => ColumnRole.Unit,
        "nr" or "no" or "n" or "i" or "id" or "index" or "number" or "nummer" or "numéro" or "num" or "lfd" or "pos"
            or "point" or "points" or "pt" or "punkt" or "punkte" or "pkt" or "p" or "node" or "knoten" or "noeud"
            or "nœud" or "vertex" or "corner" or "ecke" or "eckpunkt" or "sommet" or "name" or "nom" or "label"
            or "bezeichnung" or "remark" or "remarks" or "comment" or "comments" or "note" or "notes" or "description"
            or "bemerkung" or "bemerkungen" or "kommentar" or "anmerkung" or "beschreibung" or "remarque"
            or "remarques" or "commentaire" => ColumnRole.Label,
        _ => MeansHole(word) ? ColumnRole.Hole : ColumnRole.Unknown,
    };

    public static bool MeansHole(string word) =>
        word is "hole" or "holes" or "ishole" or "void" or "opening" or "cutout" or "inner" or "inside" or "interior"
            or "loch" or "löcher" or "öffnung" or "oeffnung" or "aussparung" or "ausschnitt" or "hohlraum" or "abzug"
            or "innen" or "innenkontur" or "innenrand" or "trou" or "vide" or "ouverture" or "évidement"
            or "intérieur" or "interieur" or "int";

    public static bool MeansOutline(string word) =>
        word is "outline" or "outer" or "outside" or "exterior" or "solid" or "shell" or "boundary" or "island"
            or "aussen" or "außen" or "aussenkontur" or "außenkontur" or "aussenrand" or "außenrand" or "umriss"
            or "rand" or "voll" or "insel" or "kontur" or "contour" or "extérieur" or "exterieur" or "ext"
            or "plein";

    /// <summary>True for "Loch 2" or "inner contour", false for "outer", and null for any other text.</summary>
    public static bool? NamesHole(string text) => Words(text) switch
    {
        { Length: > 2 } => null,
        var words when words.Any(MeansHole) => true,
        var words when words.Any(MeansOutline) => false,
        _ => null,
    };

    /// <summary>The answer in a column such as "Hole": yes, no, or null. Holes may also be numbered from 1.</summary>
    public static bool? YesOrNo(string cell) => cell.ToLowerInvariant() switch
    {
        "" or "0" or "-" or "no" or "n" or "false" or "nein" or "falsch" or "non" or "faux" => false,
        "x" or "yes" or "y" or "true" or "ja" or "j" or "wahr" or "oui" or "o" or "vrai" => true,
        var number when number.All(char.IsAsciiDigit) => true,
        _ => null,
    };

    /// <summary>Whether a row with this label holds a result that was computed from the points.</summary>
    public static bool NamesResult(string label) => Words(label) switch
    {
        ["total" or "sum" or "summe" or "gesamt" or "somme"] => true,
        ["mean" or "average" or "mittelwert" or "moyenne"] => true,
        ["area" or "fläche" or "flaeche" or "querschnittsfläche" or "aire" or "cog" or "cdg", ..] => true,
        ["shear", "centre" or "center", ..] => true,
        var words => words.Any(word => word is "centroid" or "gravity" or "schwerpunkt" or "flächenschwerpunkt"
            or "schubmittelpunkt" or "gravité" or "gravite" or "barycentre" or "centroïde" or "cisaillement"),
    };

    /// <summary>Whether a line with this word is about the unit of the whole list, as in "Alle Maße in cm".</summary>
    public static bool IntroducesUnit(string word) => RoleOf(word) == ColumnRole.Unit
        || word is "all" or "dimensions" or "dims" or "coordinates" or "coords" or "lengths" or "values"
            or "measurements" or "alle" or "alles" or "maße" or "masse" or "abmessungen" or "koordinaten" or "längen"
            or "werte" or "angaben" or "maßangaben" or "cotes" or "coordonnées" or "longueurs" or "valeurs"
            or "section" or "profile" or "points" or "outline" or "geometry" or "querschnitt" or "profil" or "punkte"
            or "kontur" or "geometrie" or "géométrie";

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();
}
