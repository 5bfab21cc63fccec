using System.Xml;

namespace BaustatikFem.IO;

/// <summary>VTK's XML format for unstructured grids, with the numbers as text.</summary>
internal sealed class VtuWriter(TextWriter output) : IDisposable
{
    private const int QuadraticTriangle = 22, NodesPerElement = 6;

    // Without a declaration the file claims no encoding that the caller's writer might not have.
    private readonly XmlWriter xml = XmlWriter.Create(
        output, new() { Indent = true, NewLineChars = "\n", OmitXmlDeclaration = true });

    public void Write(NodalStresses grid, Material?[] materials, IEnumerable<(string Name, NodalStresses Field)> fields)
    {
        int elements = grid.MaterialOfElement.Length;
        Start("VTKFile", ("type", "UnstructuredGrid"), ("version", "0.1"), ("byte_order", "LittleEndian"));
        Start("UnstructuredGrid");
        Start(
            "Piece",
            ("NumberOfPoints", XmlConvert.ToString(grid.Points.Length)),
            ("NumberOfCells", XmlConvert.ToString(elements)));

        Start("Points");
        Numbers("points", grid.Points.SelectMany(point => new[] { point.Y, point.Z, 0 }), components: 3);
        Next("Cells");
        Integers("connectivity", grid.Elements);
        Integers("offsets", Enumerable.Range(1, elements).Select(element => NodesPerElement * element));
        Integers("types", Enumerable.Repeat(QuadraticTriangle, elements), "UInt8");

        Next("CellData");
        Integers("material", grid.MaterialOfElement.Select(material => material + 1));
        if (materials.All(material => material is not null))
        {
            Numbers("E", grid.MaterialOfElement.Select(material => materials[material]!.YoungsModulus));
            Numbers("G", grid.MaterialOfElement.Select(material => materials[material]!.ShearModulus));
        }

        Next("PointData");
        Numbers("warping", grid.Warping);
        Integers("singular", grid.IsCounted.Select(isCounted => isCounted ? 0 : 1), "UInt8");
        foreach (var (name, field) in fields)
            Stresses(XmlText(name), field.Stresses);
    }

    /// <summary>Adds a buckling mode to the fields. Its third component is the amplitude along the member.</summary>
    public void AddMode(string name, IEnumerable<ModeAmplitude> amplitudes) => Numbers(
        XmlText(name), amplitudes.SelectMany(at => new[] { at.InPlane.Y, at.InPlane.Z, at.Axial }), components: 3);

    /// <summary>Closes the open elements, and leaves the output open.</summary>
    public void Dispose() => xml.Dispose();

    private static string XmlText(string name) =>
        string.Concat(Excerpt.Printable(name).EnumerateRunes()
            .Select(rune => rune.Value is 0xFFFE or 0xFFFF ? "\uFFFD" : rune.ToString()));

    private void Stresses(string name, StressState[] states)
    {
        Numbers($"{name} sigma", states.Select(state => state.Normal));
        Numbers($"{name} tau", states.SelectMany(state => new[] { state.ShearY, state.ShearZ, 0 }), components: 3);
        Numbers($"{name} sigma1", states.Select(state => state.Principal1));
        Numbers($"{name} sigma2", states.Select(state => state.Principal2));
        Numbers($"{name} vonMises", states.Select(state => state.VonMises));
    }

    private void Numbers(string name, IEnumerable<double> values, int components = 1) =>
        DataArray(name, "Float64", components, values.Select(XmlConvert.ToString));

    private void Integers(string name, IEnumerable<int> values, string type = "Int32") =>
        DataArray(name, type, 1, values.Select(XmlConvert.ToString));

    private void DataArray(string name, string type, int components, IEnumerable<string> values)
    {
        Start("DataArray", ("type", type), ("Name", name), ("format", "ascii"));
        if (components > 1)
            xml.WriteAttributeString("NumberOfComponents", XmlConvert.ToString(components));
        foreach (string[] line in values.Chunk(NodesPerElement))
            xml.WriteString("\n" + string.Join(' ', line));
        xml.WriteString("\n");
        xml.WriteEndElement();
    }

    private void Start(string element, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        xml.WriteStartElement(element);
        foreach (var (name, value) in attributes)
            xml.WriteAttributeString(name, value);
    }

    private void Next(string element)
    {
        xml.WriteEndElement();
        Start(element);
    }
}
