using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Writes drawings for tests. Tags are given as "code value code value", separated by blanks.</summary>
internal static class Dxf
{
    public static string Drawing(
        string entities, string blocks = "", string tables = "", string header = "9 $INSUNITS 70 4") =>
        string.Concat($"""
            0 SECTION 2 HEADER {header} 0 ENDSEC 0 SECTION 2 TABLES {tables} 0 ENDSEC
            0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF
            """.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(word => word + "\n"));

    public static ImportedSection Read(string entities, string blocks = "", string tables = "") =>
        Imports.Read(Drawing(entities, blocks, tables));

    public static string Line(double x, double y, double toX, double toY) =>
        Invariant($" 0 LINE 10 {x} 20 {y} 11 {toX} 21 {toY} ");

    public static string Arc(double x, double y, double radius, double from, double to) =>
        Invariant($" 0 ARC 10 {x} 20 {y} 40 {radius} 50 {from} 51 {to} ");

    public static string Circle(double x, double y, double radius) =>
        Invariant($" 0 CIRCLE 10 {x} 20 {y} 40 {radius} ");

    public static string Points(int code, params PointYZ[] points) =>
        string.Concat(points.Select(point => Invariant($" {code} {point.Y} {code + 10} {point.Z} ")));

    public static string Polygon(params PointYZ[] corners) => " 0 LWPOLYLINE 70 1 " + Points(10, corners);

    public static string Rectangle(double x, double y, double toX, double toY) =>
        Polygon((x, y), (toX, y), (toX, toY), (x, toY));

    public static string Lines(params PointYZ[] path) =>
        string.Concat(path.Zip(path.Skip(1), (from, to) => Line(from.Y, from.Z, to.Y, to.Z)));

    public static string LooseRectangle(double x, double y, double toX, double toY) =>
        Lines((x, y), (toX, y), (toX, toY), (x, toY), (x, y));

    public static string Block(string name, string entities) => $" 0 BLOCK 2 {name} {entities} 0 ENDBLK ";

    /// <summary>The binary form of a text drawing, with the value types of the DXF reference.</summary>
    public static byte[] Binary(string text, bool isR12)
    {
        using MemoryStream stream = new();
        using BinaryWriter writer = new(stream);
        writer.Write("AutoCAD Binary DXF\r\n\u001A\0"u8);
        foreach (string[] tag in text.TrimEnd().Split('\n').Chunk(2).Where(tag => tag[0] != "999"))
        {
            short code = short.Parse(tag[0], CultureInfo.InvariantCulture);
            byte[] wide = BitConverter.GetBytes(code);
            writer.Write(!isR12 ? wide : code < 255 ? [(byte)code] : [255, .. wide]);
            writer.Write(code switch
            {
                (>= 10 and < 60) or (>= 210 and < 240) or 1040 =>
                    BitConverter.GetBytes(double.Parse(tag[1], CultureInfo.InvariantCulture)),
                >= 60 and < 80 => BitConverter.GetBytes(short.Parse(tag[1], CultureInfo.InvariantCulture)),
                >= 90 and < 100 => BitConverter.GetBytes(int.Parse(tag[1], CultureInfo.InvariantCulture)),
                _ => Encoding.UTF8.GetBytes(tag[1] + "\0"),
            });
        }

        return stream.ToArray();
    }
}
