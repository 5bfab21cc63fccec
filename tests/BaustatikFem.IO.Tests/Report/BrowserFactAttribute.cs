namespace BaustatikFem.IO;

/// <summary>A test that is skipped where there is no browser.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute()
    {
        if (Browser.Program is null)
            Skip = $"No Chromium is on PATH. Install one, or name it in {Browser.Setting}.";
    }
}
