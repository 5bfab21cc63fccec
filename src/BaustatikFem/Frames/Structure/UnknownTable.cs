namespace BaustatikFem;

/// <summary>
/// Hands out unknowns and eliminates constraints. A constraint c(x) = g is a change of variables: g becomes a held
/// unknown in the place of one free unknown. Its value is then an imposed displacement and its residual a reaction.
/// </summary>
internal sealed class UnknownTable
{
    private readonly List<(double Scale, bool IsHeld, LinearForm? Definition)> unknowns = [];
    private int[] numbers = [];

    public int FreeCount { get; private set; }

    public int Count { get; private set; }

    /// <summary>
    /// Constraints that earlier ones imply, in terms of the held unknowns. They too must come out as zero.
    /// </summary>
    public List<LinearForm> Implied { get; } = [];

    /// <summary>A new unknown, which is about <paramref name="scale"/> where translations are about 1.</summary>
    public LinearForm Add(double scale)
    {
        unknowns.Add((scale, false, null));
        return LinearForm.Of(unknowns.Count - 1);
    }

    /// <summary>Holds a combination, and returns the held unknown; null if it is held already.</summary>
    public int? Constrain(LinearForm constraint)
    {
        var resolved = Resolve(constraint);
        (LinearTerm Term, double Weight) pivot = default;
        double largest = 0;
        foreach (var term in resolved.Terms)
        {
            double weight = Math.Abs(term.Coefficient) * unknowns[term.Unknown].Scale;
            largest = Math.Max(largest, weight);
            if (!unknowns[term.Unknown].IsHeld && weight >= pivot.Weight)
                pivot = (term, weight);
        }

        if (pivot.Weight <= 1e-10 * largest)
        {
            Implied.Add(resolved);
            return null;
        }

        var (unknown, coefficient) = pivot.Term;
        var others = resolved.Plus(-coefficient, LinearForm.Of(unknown));
        unknowns.Add((pivot.Weight, true, null));
        unknowns[unknown] = (0, false, 1 / coefficient * (LinearForm.Of(unknowns.Count - 1) - others));
        return unknowns.Count - 1;
    }

    /// <summary>Numbers the free unknowns, and then the held ones. Nothing can be added afterwards.</summary>
    public void Close()
    {
        FreeCount = unknowns.Count(unknown => !unknown.IsHeld && unknown.Definition is null);
        Count = FreeCount;
        int free = 0;
        numbers = [.. unknowns.Select(u => u.IsHeld ? Count++ : u.Definition is null ? free++ : -1)];
        for (int i = 0; i < unknowns.Count; i++)
        {
            if (unknowns[i].Definition is { } definition)
                unknowns[i] = (0, false, Resolve(definition));
        }
    }

    public int NumberOf(int held) => numbers[held];

    /// <summary>A combination in terms of the numbered unknowns.</summary>
    public LinearForm Numbered(LinearForm combination)
    {
        var terms = Resolve(combination).Terms.ToArray();
        for (int i = 0; i < terms.Length; i++)
        {
            var term = terms[i] with { Unknown = numbers[terms[i].Unknown] };
            int place = i;
            for (; place > 0 && terms[place - 1].Unknown > term.Unknown; place--)
                terms[place] = terms[place - 1];
            terms[place] = term;
        }

        return new(terms);
    }

    private LinearForm Resolve(LinearForm combination)
    {
        for (int i = 0; i < combination.Terms.Length; i++)
        {
            var (unknown, coefficient) = combination.Terms[i];
            if (unknowns[unknown].Definition is not { } definition)
                continue;
            combination = combination.Plus(-coefficient, LinearForm.Of(unknown)).Plus(coefficient, definition);
            i = -1;
        }

        return combination;
    }
}
