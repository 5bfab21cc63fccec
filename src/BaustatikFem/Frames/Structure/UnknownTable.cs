namespace BaustatikFem;

/// <summary>
/// Creates the unknowns of a frame, and eliminates constraints exactly. A constraint c(x) = g is a change of variables:
/// g becomes a held unknown, and one free unknown is expressed by g and the others. The value of g is then an imposed
/// displacement, and its residual is a reaction.
/// </summary>
internal sealed class UnknownTable
{
    // A constraint is implied by earlier ones if its free terms are below this share of its largest: only round-off.
    private const double Dependent = 1e-10;

    // An unknown that has been eliminated has a definition in terms of the others.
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

    /// <summary>Holds a form, and returns the held unknown; null if it is held already.</summary>
    public int? Constrain(LinearForm constraint)
    {
        var resolved = Resolve(constraint);

        // As in Gaussian elimination, the free unknown with the largest scaled coefficient is eliminated.
        (LinearTerm Term, double Weight) pivot = default;
        double largest = 0;
        foreach (var term in resolved.Terms)
        {
            double weight = Math.Abs(term.Coefficient) * unknowns[term.Unknown].Scale;
            largest = Math.Max(largest, weight);
            if (!unknowns[term.Unknown].IsHeld && weight >= pivot.Weight)
                pivot = (term, weight);
        }

        if (pivot.Weight <= Dependent * largest)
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

    /// <summary>A form in terms of the numbered unknowns.</summary>
    public LinearForm Numbered(LinearForm form)
    {
        var terms = Resolve(form).Terms.ToArray();

        // An insertion sort, since the terms are few and almost in order.
        for (int i = 0; i < terms.Length; i++)
        {
            var term = terms[i] with { Unknown = numbers[terms[i].Unknown] };
            int slot = i;
            for (; slot > 0 && terms[slot - 1].Unknown > term.Unknown; slot--)
                terms[slot] = terms[slot - 1];
            terms[slot] = term;
        }

        return new(terms);
    }

    /// <summary>Substitutes the definitions of all eliminated unknowns.</summary>
    private LinearForm Resolve(LinearForm form)
    {
        for (int i = 0; i < form.Terms.Length; i++)
        {
            var (unknown, coefficient) = form.Terms[i];
            if (unknowns[unknown].Definition is not { } definition)
                continue;
            form = form.Plus(-coefficient, LinearForm.Of(unknown)).Plus(coefficient, definition);

            // The definition may bring in eliminated unknowns of its own, so start again.
            i = -1;
        }

        return form;
    }
}
