namespace BaustatikFem.IO;

/// <summary>The name and version of the program, as its results state them.</summary>
internal static class Product
{
    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);

    public static string NameAndVersion => $"BaustatikFem {Version}";
}
