namespace BaustatikFem.IO;

/// <summary>Reads and writes the request for a signature curve, which is part of a set of forces.</summary>
internal static class SignatureFormat
{
    public const string Key = "signature", ToleranceKey = "signatureTolerance";

    /// <summary>The requests in the sets of forces of a section, by the names of those sets.</summary>
    public static Dictionary<string, SignatureOptions> ReadAll(ModelValue section, Section outline)
    {
        Dictionary<string, SignatureOptions> requests = [];
        foreach (var forces in section["forces"]?.Entries() ?? [])
        {
            if (Read(forces) is not { } options)
                continue;
            if (outline.Material is null && outline.Regions.All(region => region.Material is null))
                throw forces[Key]!.Refusal("Local buckling depends on E and nu. Give the section a 'material'.");
            requests[forces.Key] = options;
        }

        return requests;
    }

    public static void RefuseForTableValues(ModelValue section)
    {
        foreach (var forces in section["forces"] is { IsObject: true } sets ? sets.Entries() : [])
        {
            if (forces.IsObject && forces[Key] is { } request)
                throw request.Refusal("Table values have no walls that could buckle. Give a profile or an outline.");
        }
    }

    public static void Write(ObjectWriter forces, SignatureOptions? options)
    {
        if (options?.HalfWavelengths is { } lengths)
            forces.List(Key, lengths.Select(length => forces.QuantityOf(length, QuantityKind.Length)));
        else
            forces.FlagIfTrue(Key, options is not null);
        if (options?.Tolerance != new SignatureOptions().Tolerance)
            forces.Number(ToleranceKey, options?.Tolerance);
    }

    private static SignatureOptions? Read(ModelValue forces)
    {
        if (forces[Key] is not { } request || (request.IsFlag && !request.Flag()))
        {
            forces.Forbid("is the tolerance of 'signature', which is not asked for", ToleranceKey);
            return null;
        }

        if (!request.IsFlag && !request.IsList)
            throw request.Refusal("Give true for the whole curve, or a list of half-wavelengths such as [100, 1000].");
        var lengths = request.IsList ? request.Items().ConvertAll(item => item.Positive(QuantityKind.Length)) : null;
        var options = request.Guard(() => new SignatureOptions { HalfWavelengths = lengths });
        return forces[ToleranceKey] is { } tolerance
            ? tolerance.Guard(() => options with { Tolerance = tolerance.Number() })
            : options;
    }
}
