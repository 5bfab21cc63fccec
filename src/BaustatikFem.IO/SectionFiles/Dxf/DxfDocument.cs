namespace BaustatikFem.IO;

/// <summary>The parts of a DXF file that bear on a section: units, layers, line types, blocks and entities.</summary>
internal sealed class DxfDocument
{
    private const int MaxTags = 5_000_000;
    private int tagCount;
    private string? section;
    private List<DxfRecord>? openList;

    public DxfDocument(IEnumerable<DxfTag> tags, Import import)
    {
        foreach (var record in Records(tags, import))
            Add(record);
        if (section is not null)
            throw new InvalidInputException(
                $"The file ends within its {Excerpt.Of(section)} section. It is cut off: save or copy it again.");
    }

    /// <summary>The first value of each header variable.</summary>
    public Dictionary<string, DxfTag> Header { get; } = new(LayerChoice.Names);

    public Dictionary<string, DxfRecord> Layers { get; } = new(LayerChoice.Names);

    public Dictionary<string, DxfRecord> LineTypes { get; } = new(LayerChoice.Names);

    public Dictionary<string, DxfRecord> Blocks { get; } = new(LayerChoice.Names);

    public List<DxfRecord> Entities { get; } = [];

    public bool ClipsBlocks { get; private set; }

    /// <summary>Leaves out what applications attach: groups in braces, embedded objects and extended data.</summary>
    private IEnumerable<DxfRecord> Records(IEnumerable<DxfTag> tags, Import import)
    {
        DxfRecord? record = null;
        bool isAttached = false;
        foreach (var tag in tags)
        {
            if (tag.Code == DxfCode.Type)
            {
                if (record is not null)
                    yield return record;
                import.CountWork(1);
                (record, isAttached) = (new(tag), false);
                if (record.Type == "EOF")
                    yield break;
            }
            else if (tag.Code is DxfCode.EmbeddedObject or DxfCode.ApplicationGroup)
            {
                isAttached = tag.Value is not ['}', ..];
            }
            else if (record is not null && !isAttached
                && tag.Code is not (DxfCode.Handle or DxfCode.Subclass or >= DxfCode.FirstUnused)
                && section is not ("OBJECTS" or "CLASSES" or "ACDSDATA"))
            {
                record.Tags.Add(tag);
            }
            else
            {
                continue;
            }

            if (++tagCount > MaxTags)
                throw new InvalidInputException(
                    "The drawing holds more than 5 million values. Save the section alone.");
        }

        if (record is not null)
            yield return record;
    }

    private void Add(DxfRecord record)
    {
        switch (section, record.Type)
        {
            case (null, "SECTION"):
                Open(record);
                break;
            case (null, _) or (_, "SECTION"):
            case ("BLOCKS", "ENDSEC" or "BLOCK") when openList is not null:
            case ("BLOCKS", not ("ENDSEC" or "BLOCK")) when openList is null:
                throw new InvalidInputException(
                    $"{Import.Quoted(record.Type)} at {record.Where} is out of place. The file is damaged: "
                    + "save it again.");
            case (_, "ENDSEC"):
                (section, openList) = (null, null);
                break;
            case ("TABLES", "LAYER" or "LTYPE"):
                (record.Type == "LAYER" ? Layers : LineTypes)[record.Name(DxfCode.Name) ?? ""] = record;
                break;
            case ("BLOCKS", "BLOCK"):
                Blocks[record.Name(DxfCode.Name) ?? record.Name(DxfCode.OtherName) ?? ""] = record;
                openList = record.Children;
                break;
            case ("BLOCKS", "ENDBLK"):
                openList = null;
                break;
            case (_, "VERTEX") when openList is [.., { Type: "POLYLINE" } polyline]:
                polyline.Children.Add(record);
                break;
            case (_, "SPATIAL_FILTER"):
                ClipsBlocks = true;
                break;
            default:
                openList?.Add(record);
                break;
        }
    }

    private void Open(DxfRecord head)
    {
        section = head.Tags is [{ Code: DxfCode.Name } name, ..] ? name.Value.ToUpperInvariant() : "unnamed";
        openList = section == "ENTITIES" ? Entities : null;
        var pairs = head.Tags.Zip(head.Tags.Skip(1));
        foreach (var (variable, value) in pairs.Where(pair => pair.First.Code == DxfCode.Variable))
            Header[variable.Value] = value;
    }
}
