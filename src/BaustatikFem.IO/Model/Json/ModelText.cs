using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// Lays a model out as JSON for people to read. An object or a list that fits on one line stays on one line, so that a
/// node or a load takes one line and not five.
/// </summary>
/// <param name="replacedTexts">Texts to write in place of those that certain nodes hold.</param>
internal sealed class ModelText(IReadOnlyDictionary<ModelNode, string>? replacedTexts = null)
{
    private const int LineWidth = 120, Indent = 2;

    private readonly StringBuilder text = new();
    private int lineStart;

    /// <exception cref="InvalidInputException">The model is too large to be read again.</exception>
    public string Of(ModelNode root)
    {
        if (CountValues(root) > ModelJson.MaxValues)
            throw TooLarge(Invariant($"{ModelJson.MaxValues:N0} values"));
        WriteOnSeveralLines(root, depth: 0);
        string json = text.Append('\n').ToString();
        return Encoding.UTF8.GetByteCount(json) <= ModelJson.MaxBytes
            ? json
            : throw TooLarge(Invariant($"{ModelJson.MaxBytes / TextDecoding.Megabyte} MB"));
    }

    private static InvalidInputException TooLarge(string limit) =>
        new($"The model would have more than {limit}, so it could not be read again. Divide it into smaller models.");

    private static int CountValues(ModelNode node) => 1 + node.Children.Sum(CountValues);

    private static bool IsObject(ModelNode node) => node.Kind == JsonValueKind.Object;

    private void Write(ModelNode node, int depth)
    {
        int start = text.Length;
        if (TryWriteOnOneLine(node) || node.Children.Count == 0)
            return;
        text.Length = start;
        WriteOnSeveralLines(node, depth);
    }

    private void WriteOnSeveralLines(ModelNode node, int depth)
    {
        text.Append(IsObject(node) ? '{' : '[');
        for (int i = 0; i < node.Children.Count; i++)
        {
            text.Append(i > 0 ? "," : "");
            StartLine(depth + 1);
            WriteKey(node, node.Children[i]);
            Write(node.Children[i], depth + 1);
        }

        StartLine(depth);
        text.Append(IsObject(node) ? '}' : ']');
    }

    /// <summary>Gives up as soon as the line is full. A value without children is always written whole.</summary>
    private bool TryWriteOnOneLine(ModelNode node)
    {
        if (node.Children.Count == 0)
        {
            WriteSingleValue(node);
        }
        else
        {
            text.Append(IsObject(node) ? "{ " : "[");
            for (int i = 0; i < node.Children.Count; i++)
            {
                text.Append(i > 0 ? ", " : "");
                WriteKey(node, node.Children[i]);
                if (!TryWriteOnOneLine(node.Children[i]))
                    return false;
            }

            text.Append(IsObject(node) ? " }" : "]");
        }

        return text.Length - lineStart < LineWidth;
    }

    private void WriteSingleValue(ModelNode node) => text.Append(node.Kind switch
    {
        JsonValueKind.String => Quoted(replacedTexts?.GetValueOrDefault(node) ?? node.Text),
        JsonValueKind.Number => node.Number.ToString("R", CultureInfo.InvariantCulture),
        JsonValueKind.True => "true",
        JsonValueKind.False => "false",
        JsonValueKind.Object => "{}",
        JsonValueKind.Array => "[]",
        _ => "null",
    });

    private void WriteKey(ModelNode owner, ModelNode child)
    {
        if (IsObject(owner))
            text.Append(Quoted(child.Key)).Append(": ");
    }

    private void StartLine(int depth)
    {
        lineStart = text.Append('\n').Length;
        text.Append(' ', Indent * depth);
    }

    /// <summary>Umlauts and signs such as ² are not escaped, since the text is a file and no part of a page.</summary>
    private static string Quoted(string content)
    {
        try
        {
            return $"\"{JsonEncodedText.Encode(content, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
        }
        catch (ArgumentException invalid)
        {
            throw new InvalidInputException(
                $"The text '{Excerpt.Of(content)}' is not valid Unicode, so it cannot be saved. Correct it.", invalid);
        }
    }
}
