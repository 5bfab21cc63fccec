namespace BaustatikFem.IO;

/// <summary>
/// The group codes and flags of the DXF reference that are read. A point has its X at the given code, its Y at that
/// code + 10, and its Z at that code + 20.
/// </summary>
internal static class DxfCode
{
    /// <summary>Starts a record, and holds its type.</summary>
    public const int Type = 0;

    // Codes of many kinds of record.
    public const int Name = 2, OtherName = 3, Handle = 5, LineType = 6, Layer = 8, Variable = 9;
    public const int Invisible = 60, Colour = 62, PaperSpace = 67, Flags = 70;
    public const int Subclass = 100, EmbeddedObject = 101, ApplicationGroup = 102;

    /// <summary>From here on, codes hold references and extended data, which do not bear on a section.</summary>
    public const int FirstUnused = 300;

    // Points and directions.
    public const int Point = 10, SecondPoint = 11, FourthPoint = 13, Normal = 210;
    public const int OffsetOfY = 10, OffsetOfZ = 20;

    // ARC, CIRCLE and ELLIPSE.
    public const int Radius = 40, StartAngle = 50, EndAngle = 51;
    public const int AxisRatio = 40, StartParameter = 41, EndParameter = 42;

    // LWPOLYLINE, POLYLINE and VERTEX.
    public const int Elevation = 38, StartWidth = 40, EndWidth = 41, Bulge = 42, ConstantWidth = 43, VertexCount = 90;
    public const int ClosedFlag = 1, Polyline3DFlag = 8, PolygonMeshFlag = 16, PolyfaceMeshFlag = 64;
    public const int SplineFrameFlag = 16;

    // SPLINE.
    public const int FitPoint = 11, StartTangent = 12, EndTangent = 13, Knot = 40, Weight = 41;
    public const int Degree = 71, ControlCount = 73, FitCount = 74, PeriodicFlag = 2;

    // INSERT and BLOCK.
    public const int ScaleX = 41, ScaleY = 42, ScaleZ = 43, ColumnSpacing = 44, RowSpacing = 45, Rotation = 50;
    public const int Columns = 70, Rows = 71, ExternalReferenceFlag = 4;

    // LAYER and LTYPE.
    public const int FrozenFlag = 1, DashLength = 49;
}
