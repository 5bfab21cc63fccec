namespace BaustatikFem.IO;

/// <summary>A unit in which values are shown: its symbol, and its size in N and mm.</summary>
internal readonly record struct DisplayUnit(string Symbol, double Size)
{
    public static DisplayUnit None => new("", 1);

    public static DisplayUnit Milliradian => new("mrad", 1e-3);
}
