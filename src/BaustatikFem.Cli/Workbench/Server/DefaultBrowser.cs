using System.ComponentModel;
using System.Diagnostics;

namespace BaustatikFem.Cli.Workbench;

/// <summary>The browser that the user's desktop names.</summary>
internal static class DefaultBrowser
{
    public static bool TryOpen(Uri address)
    {
        try
        {
            using var started = Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true });
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
