using System.Buffers;
using System.Text;
using System.Text.Unicode;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>The one place where users' files become bytes and text.</summary>
internal static class TextDecoding
{
    public const int Megabyte = 1 << 20;

    /// <summary>The limit where a reader sets none. The text of such a file still fits into one string.</summary>
    public const int MaxBytes = 256 * Megabyte;

    /// <summary>The code page in which older programs on Windows save Western European text.</summary>
    private const int Windows1252 = 1252;

    private const int BlockBytes = 1 << 16;
    private const byte LastAscii = 127;

    /// <summary>So many bytes at the start of a file are enough to show its pattern of zero bytes.</summary>
    private const int SampleLength = 4096;

    /// <summary>The text of a file, in whatever common encoding it was saved.</summary>
    public static string ReadText(string path, int maxBytes = MaxBytes) => Decode(ReadBytes(path, maxBytes));

    /// <exception cref="InvalidInputException">The file is missing, unreadable or too large.</exception>
    public static byte[] ReadBytes(string path, int maxBytes = MaxBytes)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InvalidInputException("The file name is empty.");
        if (Directory.Exists(path))
            throw new InvalidInputException($"'{path}' is a folder. Name a file.");
        try
        {
            // A spreadsheet or CAD program may still have the file open.
            using FileStream file = new(
                path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            return ReadBytes(file, $"The file '{path}'", maxBytes, CancellationToken.None);
        }
        catch (IOException missing) when (missing is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InvalidInputException($"The file '{path}' does not exist. Check its name and folder.", missing);
        }
        catch (UnauthorizedAccessException denied)
        {
            throw new InvalidInputException($"The file '{path}' cannot be read: permission is denied.", denied);
        }
        catch (Exception failure) when (failure is IOException or ArgumentException or NotSupportedException)
        {
            throw new InvalidInputException($"The file '{path}' cannot be read: {failure.Message}", failure);
        }
    }

    /// <summary>Reads a stream to its end. <paramref name="subject"/> says what it is, to start a message.</summary>
    /// <exception cref="InvalidInputException">The stream is unreadable or too long.</exception>
    public static byte[] ReadBytes(Stream stream, string subject, int maxBytes, CancellationToken cancellation)
    {
        try
        {
            return ReadAtMost(stream, maxBytes, cancellation) ?? throw new InvalidInputException(Invariant(
                $"{subject} is larger than {(double)maxBytes / Megabyte:0.###} MB, the most that is read."));
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException)
        {
            throw new InvalidInputException($"{subject} cannot be read: {failure.Message}", failure);
        }
    }

    /// <summary>
    /// Decodes UTF-8, UTF-16 or UTF-32, each with or without a byte-order mark, and anything else in a legacy code
    /// page. The byte-order mark is dropped, and so is the padding that old programs leave at the end.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes, int legacyCodePage = Windows1252)
    {
        string text = (MarkedEncoding(bytes) ?? WideEncoding(bytes))?.GetString(bytes)
            ?? (Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeLegacy(bytes, legacyCodePage));
        return text.TrimStart('\uFEFF').TrimEnd('\0', '\u001A');
    }

    /// <summary>
    /// A file that was saved by two editors may be UTF-8 with a few stray bytes. Then only those bytes are decoded by
    /// the code page. If stray bytes are the majority, the whole file is.
    /// </summary>
    private static string DecodeLegacy(ReadOnlySpan<byte> bytes, int codePage)
    {
        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.Latin1;
        StringBuilder mixed = new();
        int sequences = 0, strays = 0;
        for (var rest = bytes; !rest.IsEmpty && legacy.IsSingleByte;)
        {
            // Each step takes a run of ASCII, or else one UTF-8 sequence, or else stray bytes.
            int firstOther = rest.IndexOfAnyExceptInRange((byte)0, LastAscii);
            int length = firstOther >= 0 ? firstOther : rest.Length;
            bool isStray = length == 0 && Rune.DecodeFromUtf8(rest, out _, out length) != OperationStatus.Done;
            strays += isStray ? 1 : 0;
            sequences += !isStray && rest[0] > LastAscii ? 1 : 0;
            mixed.Append((isStray ? legacy : Encoding.UTF8).GetString(rest[..length]));
            rest = rest[length..];
        }

        return sequences > strays ? mixed.ToString() : legacy.GetString(bytes);
    }

    private static Encoding? MarkedEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>
    /// Files of numbers are mostly ASCII, so the places of their zero bytes tell the width and byte order.
    /// </summary>
    private static Encoding? WideEncoding(ReadOnlySpan<byte> bytes)
    {
        // One bit for each of four bytes in a row, set if that byte is mostly zero.
        int groups = Math.Min(bytes.Length, SampleLength) / 4, pattern = 0;
        for (int place = 0; place < 4; place++)
        {
            int zeros = 0;
            for (int group = 0; group < groups; group++)
                zeros += bytes[4 * group + place] == 0 ? 1 : 0;
            bool isMostlyZero = 2 * zeros > groups;
            pattern = (pattern << 1) | (isMostlyZero ? 1 : 0);
        }

        return pattern switch
        {
            0b0101 => Encoding.Unicode,
            0b1010 => Encoding.BigEndianUnicode,
            0b0111 => Encoding.UTF32,
            0b1110 => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            _ => null,
        };
    }

    /// <summary>
    /// Returns null if the stream is longer. A pipe has no length, so the limit is also checked while reading.
    /// </summary>
    private static byte[]? ReadAtMost(Stream stream, int maxBytes, CancellationToken cancellation)
    {
        long stated = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        if (stated > maxBytes)
            return null;
        using MemoryStream content = new((int)stated);
        byte[] block = new byte[BlockBytes];
        for (int count; (count = stream.Read(block)) > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            if (content.Length + count > maxBytes)
                return null;
            content.Write(block, 0, count);
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }
}
