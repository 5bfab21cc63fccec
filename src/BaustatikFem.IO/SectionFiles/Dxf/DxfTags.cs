using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// A group code and its value. <paramref name="Place"/> is its line, or minus its offset in a binary file.
/// </summary>
internal readonly record struct DxfTag(int Code, string Value, int Place)
{
    public string Where => Place >= 0 ? Invariant($"line {Place}") : Invariant($"byte {-Place}");
}

/// <summary>Splits a text or binary DXF file into its tags.</summary>
internal static partial class DxfTags
{
    /// <summary>The first section, and the code page in the header, are looked for this far into a file.</summary>
    private const int StartLength = 4096, HeaderLength = 8192;

    /// <summary>The range of the group codes in the DXF reference.</summary>
    private const int LeastCode = -5, GreatestCode = 1071;

    /// <summary>In binary R12, this byte announces a group code of two bytes.</summary>
    private const int WideCodeMark = 255;

    private static ReadOnlySpan<byte> Sentinel => "AutoCAD Binary DXF\r\n\u001A\0"u8;

    public static bool IsBinary(ReadOnlySpan<byte> content) => content.StartsWith(Sentinel);

    public static bool StartsDrawing(string text) =>
        FirstSection().IsMatch(text.AsSpan(0, Math.Min(text.Length, StartLength)));

    /// <summary>The code page of $DWGCODEPAGE, for names that are not UTF-8.</summary>
    public static int CodePage(ReadOnlySpan<byte> content)
    {
        string header = Encoding.Latin1.GetString(content[..Math.Min(content.Length, HeaderLength)]);
        var match = CodePageVariable().Match(header);
        return match.Success ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : 1252;
    }

    public static IEnumerable<DxfTag> FromText(string text)
    {
        char lineEnd = text.Contains('\n') ? '\n' : '\r';
        for (int at = 0, line = 1; at < text.Length; line++)
        {
            var first = NextLine(text, lineEnd, ref at);
            if (first.IsEmpty)
                continue;
            if (!int.TryParse(first, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int code)
                || code is < LeastCode or > GreatestCode)
            {
                throw new InvalidInputException(Invariant(
                    $"Line {line} holds {Import.Quoted(first.ToString())} where a DXF group code belongs.")
                    + " The file is damaged or is not DXF: save it again.");
            }

            yield return new(code, NextLine(text, lineEnd, ref at).ToString(), ++line);
        }
    }

    public static IEnumerable<DxfTag> FromBinary(byte[] content)
    {
        // R12 has group codes of one byte, later versions of two. The first code is 0, before "SECTION".
        bool hasWideCodes = content.Length > Sentinel.Length + 1 && content[Sentinel.Length + 1] == 0;
        int codePage = CodePage(content);
        for (int at = Sentinel.Length; at < content.Length;)
        {
            int start = at;
            int code = hasWideCodes ? BinaryPrimitives.ReadInt16LittleEndian(Take(content, 2, ref at)) : content[at++];
            if (!hasWideCodes && code == WideCodeMark)
                code = BinaryPrimitives.ReadInt16LittleEndian(Take(content, 2, ref at));
            yield return new(code, BinaryValue(content, code, codePage, ref at), -start);
        }
    }

    /// <summary>Replaces the \U+00E4 and \M+1xxxx escapes by which names hold letters outside the code page.</summary>
    public static string Unescape(string name) => Escape().Replace(name, escape =>
    {
        byte[] bytes = Convert.FromHexString(escape.Groups[2].ValueSpan);

        // \M+1 to \M+5: Japanese, traditional Chinese, two Korean code pages, and simplified Chinese.
        ReadOnlySpan<int> codePages = [932, 950, 949, 1361, 936];
        var encoding = escape.Groups[1].Value is [var digit]
            ? CodePagesEncodingProvider.Instance.GetEncoding(codePages[digit - '1'])
            : null;
        return encoding?.GetString(bytes) ?? char.ToString((char)BinaryPrimitives.ReadUInt16BigEndian(bytes));
    });

    private static ReadOnlySpan<char> NextLine(string text, char lineEnd, ref int at)
    {
        int start = at, end = text.IndexOf(lineEnd, at);
        at = end < 0 ? text.Length : end + 1;
        return text.AsSpan(start, at - start).Trim();
    }

    /// <summary>Reads a value of the type that the DXF reference gives to the range of its group code.</summary>
    private static string BinaryValue(byte[] content, int code, int codePage, ref int at)
    {
        var invariant = CultureInfo.InvariantCulture;
        switch (code)
        {
            case (>= 10 and < 60) or (>= 110 and < 150) or (>= 210 and < 240) or (>= 460 and < 470)
                or (>= 1010 and < 1060):
                return BinaryPrimitives.ReadDoubleLittleEndian(Take(content, 8, ref at)).ToString("R", invariant);
            case (>= 60 and < 80) or (>= 170 and < 180) or (>= 270 and < 290) or (>= 370 and < 390)
                or (>= 400 and < 410) or (>= 1060 and < 1071):
                return BinaryPrimitives.ReadInt16LittleEndian(Take(content, 2, ref at)).ToString(invariant);
            case (>= 90 and < 100) or (>= 420 and < 430) or (>= 440 and < 460) or 1071:
                return BinaryPrimitives.ReadInt32LittleEndian(Take(content, 4, ref at)).ToString(invariant);
            case >= 160 and < 170:
                return BinaryPrimitives.ReadInt64LittleEndian(Take(content, 8, ref at)).ToString(invariant);
            case >= 290 and < 300:
                return Take(content, 1, ref at)[0].ToString(invariant);
            case (>= 310 and < 320) or 1004:
                Take(content, Take(content, 1, ref at)[0], ref at);
                return "";
            case (>= 0 and < 10) or (>= 100 and < 110) or (>= 300 and < 482) or (>= 999 and < 1010):
                int length = content.AsSpan(at).IndexOf((byte)0);
                var terminated = Take(content, length < 0 ? int.MaxValue : length + 1, ref at);
                return TextDecoding.Decode(terminated[..^1], codePage).Trim();
            default:
                throw new InvalidInputException(Invariant(
                    $"The group code {code} before byte {at} is unknown. The file is damaged: save it again."));
        }
    }

    private static ReadOnlySpan<byte> Take(byte[] content, int count, ref int at)
    {
        if (count > content.Length - at)
            throw new InvalidInputException("The file ends within a value. It is cut off: save or copy it again.");
        at += count;
        return content.AsSpan(at - count, count);
    }

    [GeneratedRegex(@"^[ \t]*0[ \t]*\r*\n?[ \t]*SECTION[ \t]*[\r\n]", RegexOptions.Multiline)]
    private static partial Regex FirstSection();

    [GeneratedRegex(
        @"\$DWGCODEPAGE[\s\S]{1,16}?(?:ANSI_|DOS)([1-9][0-9]{2,3})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CodePageVariable();

    [GeneratedRegex(@"\\(?:[Uu]\+|[Mm]\+([1-5]))([0-9A-Fa-f]{4})")]
    private static partial Regex Escape();
}
