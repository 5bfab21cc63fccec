using System.Text;
using System.Text.Json;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Parses JSON with comments and trailing commas into nodes that know their line.</summary>
internal sealed class ModelJson
{
    /// <summary>These limits bound the memory and stack that reading takes. Real models lie far below.</summary>
    public const int MaxBytes = 64 * TextDecoding.Megabyte, MaxDepth = 32, MaxValues = 4_000_000;

    /// <summary>How many characters a message quotes at a fault, and their most bytes in UTF-8.</summary>
    private const int QuotedLength = 20, QuotedBytes = 4 * QuotedLength;

    private readonly byte[] bytes;
    private readonly string? file;
    private int line = 1, bytesCounted, values;

    private ModelJson(string text, string? file)
    {
        string withUnixLineEnds = text.Replace("\r\n", "\n").Replace('\r', '\n');
        bytes = Encoding.UTF8.GetBytes(withUnixLineEnds.TrimStart('\uFEFF'));
        this.file = file;
    }

    /// <exception cref="InvalidInputException">The text is not JSON, or it is too large.</exception>
    public static ModelNode Parse(string text, string? file) => new ModelJson(text, file).Parse();

    private ModelNode Parse()
    {
        if (bytes.AsSpan().Trim(" \t\n"u8).IsEmpty)
            throw Refusal(1, "The model is empty. It starts with { and ends with }.");
        Utf8JsonReader reader = new(bytes, new()
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = MaxDepth,
        });
        try
        {
            reader.Read();
            var root = Value(ref reader, LineOf(ref reader));
            reader.Read();
            return root;
        }
        catch (JsonException broken)
        {
            throw Refusal((broken.LineNumber ?? 0) + 1, Explain(broken, reader.CurrentDepth), broken);
        }
        catch (InvalidOperationException unpaired)
        {
            throw Refusal(line, "A text has a \\u escape that stands for no character.", unpaired);
        }
    }

    private ModelNode Value(ref Utf8JsonReader reader, int start)
    {
        if (++values > MaxValues)
            throw Refusal(start, Invariant($"The model has more than {MaxValues:N0} values, the most that is read."));
        var token = reader.TokenType;
        ModelNode node = new(KindOf(token))
        {
            Line = start,
            Origin = file,
            Text = token == JsonTokenType.String ? reader.GetString()! : "",
            Number = token == JsonTokenType.Number ? NumberOf(ref reader) : 0,
        };
        if (token == JsonTokenType.StartObject)
            AddProperties(node, ref reader);
        while (token == JsonTokenType.StartArray && reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            node.Add(Value(ref reader, LineOf(ref reader)));
        return node;
    }

    private void AddProperties(ModelNode node, ref Utf8JsonReader reader)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            int start = LineOf(ref reader);
            string key = reader.GetString()!;
            reader.Read();
            node.Add(Value(ref reader, start), key);
        }
    }

    /// <summary>A number beyond the range of a double becomes infinite, and is refused later with its key.</summary>
    private static double NumberOf(ref Utf8JsonReader reader) =>
        reader.TryGetDouble(out double number) ? number : double.PositiveInfinity;

    private static JsonValueKind KindOf(JsonTokenType token) => token switch
    {
        JsonTokenType.StartObject => JsonValueKind.Object,
        JsonTokenType.StartArray => JsonValueKind.Array,
        JsonTokenType.String => JsonValueKind.String,
        JsonTokenType.Number => JsonValueKind.Number,
        JsonTokenType.True => JsonValueKind.True,
        JsonTokenType.False => JsonValueKind.False,
        _ => JsonValueKind.Null,
    };

    private int LineOf(ref Utf8JsonReader reader)
    {
        line += bytes.AsSpan(bytesCounted..(int)reader.TokenStartIndex).Count((byte)'\n');
        bytesCounted = (int)reader.TokenStartIndex;
        return line;
    }

    /// <summary>Says what stands at the fault, and which mistake is likely to have caused it.</summary>
    private string Explain(JsonException broken, int depth)
    {
        var rest = bytes.AsSpan();
        for (int i = 0; i < broken.LineNumber; i++)
            rest = rest[(rest.IndexOf((byte)'\n') + 1)..];
        int column = (int)Math.Min(broken.BytePositionInLine ?? 0, rest.Length);
        if (rest[column..].Trim(" \t\n"u8).IsEmpty)
            return "The JSON ends too early. Close every bracket, quote and comment.";
        if (depth >= MaxDepth - 1)
            return Invariant($"The JSON is nested more than {MaxDepth} deep, which no model needs.");
        string before = Encoding.UTF8.GetString(rest[..column]);
        var quoted = rest.Slice(column, Math.Min(rest.Length - column, QuotedBytes));
        string found = Encoding.UTF8.GetString(quoted).Split('\n')[0];
        string at = found.Length == 0 ? "the end of the line" : $"'{Excerpt.Of(found, QuotedLength)}'";
        return Invariant($"The JSON is broken in column {before.Length + 1}, at {at}. {Advice(before, found)}");
    }

    private static string Advice(string before, string found) => (before.TrimEnd(), found) switch
    {
        (_, "") => "Close the quote.",
        ([.., '\\'], _) => "Write a backslash twice, or use / in a path.",
        (_, ['N', 'a', 'N', ..] or ['I', 'n', 'f', ..]) or ([.., 'n'], ['a', 'n', ..]) =>
            "NaN and infinity are not allowed.",
        (_, ['“' or '”' or '„' or '‘' or '’' or '\'', ..]) => "Use straight double quotes.",
        (_, [var blank, ..]) when !char.IsAscii(blank) && !char.IsLetter(blank) =>
            Invariant($"Remove the character U+{(int)blank:X4}."),
        ([.., >= '0' and <= '9'], [var letter, ..]) when char.IsLetter(letter) =>
            "Put a number with a unit in quotes: \"4 m\".",
        ([.., >= '0' and <= '9', ','], [>= '0' and <= '9', ..]) => "A decimal comma needs quotes: \"7,5\".",
        (_, ['.' or '+', ..]) => "A number starts with a digit or a minus: 0.5.",
        (_, ['`', ..]) => "Remove the Markdown fence around the model.",
        (_, ['#', ..]) => "A comment starts with //.",
        (_, [var letter, ..]) when char.IsLetter(letter) => "Put keys and texts in double quotes.",
        _ => "Look for a missing or extra comma, colon, quote or bracket.",
    };

    private InvalidInputException Refusal(long at, string cause, Exception? inner = null) =>
        new($"{ModelNode.PlaceOf(file, at)}: {cause}", inner);
}
