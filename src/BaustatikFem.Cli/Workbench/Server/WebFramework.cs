using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace BaustatikFem.Cli.Workbench;

/// <summary>
/// Finds ASP.NET Core beside the .NET runtime. The program does not name it in its runtimeconfig.json, so that the
/// other commands start without it.
/// </summary>
internal static class WebFramework
{
    private const string Name = "Microsoft.AspNetCore.App", Kestrel = "Microsoft.AspNetCore.Server.Kestrel.Core.dll";

    /// <exception cref="InvalidInputException">It is not installed.</exception>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A trimmed program holds the framework.")]
    public static void Attach()
    {
        // A native or self-contained program brings the framework along.
        if (!RuntimeFeature.IsDynamicCodeSupported
            || AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") is not string known || known.Contains(Kestrel))
        {
            return;
        }

        string folder = Find() ?? throw new InvalidInputException(
            $"The workbench needs the ASP.NET Core runtime {Environment.Version.ToString(2)}, which comes with the "
            + ".NET SDK. Install either from https://dotnet.microsoft.com/download.");
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            Path.Join(folder, name.Name + ".dll") is var path && File.Exists(path)
                ? context.LoadFromAssemblyPath(path)
                : null;
    }

    /// <summary>The latest patch for the running runtime. Frameworks lie in shared/NAME/VERSION.</summary>
    private static string? Find()
    {
        DirectoryInfo versions = new(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", Name));
        return !versions.Exists ? null : versions.EnumerateDirectories($"{Environment.Version.ToString(2)}.*")
            .Where(folder => File.Exists(Path.Join(folder.FullName, Kestrel)))
            .MaxBy(folder => Version.TryParse(folder.Name, out var version) ? version : new())?.FullName;
    }
}
