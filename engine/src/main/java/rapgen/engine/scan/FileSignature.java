package rapgen.engine.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import rapgen.text.Encodings;

/** How a kind of file that cannot be read as data starts, whatever its name says. */
record FileSignature(String what, Pattern start) {
    /** So many bytes tell them all. */
    static final int LENGTH = 2048;

    private static final List<FileSignature> BINARY = List.of(
            new FileSignature("a PDF document", "%PDF-[12]\\."),
            new FileSignature("a Parquet file", "PAR[1E]([\\x00-\\x08\\x15\\x19]|PAR1)"),
            new FileSignature("an ORC file", "ORC.{0,8}[\\x00-\\x08].{0,8}[\\x00-\\x08].*\\x50\\x00"),
            new FileSignature("an Avro file", "Obj\\x01.*avro\\."),
            new FileSignature("an Arrow file", "ARROW1\\x00\\x00"),
            new FileSignature("an SQLite database", "SQLite format 3\\x00"),
            new FileSignature("an Access database", "\\x00\\x01\\x00\\x00Standard (Jet|ACE) DB"),
            new FileSignature(
                    "a workbook of Excel 4 or older",
                    "\\x09(\\x00\\x04|[\\x02\\x04]\\x06)\\x00..(\\x10\\x00|\\x00\\x01)"),
            new FileSignature("a 7-Zip archive", "7z\\xBC\\xAF\\x27\\x1C"),
            new FileSignature("a RAR archive", "Rar!\\x1A\\x07"),
            new FileSignature("a tar archive", ".{257}ustar(\\x0000|  \\x00)"),
            new FileSignature("packed with bzip2", "BZh[1-9]1AY&SY"),
            new FileSignature("packed with xz", "\\xFD7zXZ\\x00"),
            new FileSignature("packed with Zstandard", "\\x28\\xB5\\x2F\\xFD"),
            new FileSignature("a PNG picture", "\\x89PNG\\r\\n"),
            new FileSignature("a JPEG picture", "\\xFF\\xD8\\xFF[\\xE0\\xE1]..(JFIF|Exif)"));

    private static final String PROLOGUE = "\\s*+(<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+)*+";
    private static final FileSignature JSON_LINES =
            new FileSignature("JSON Lines", "\\s*+\\{\\s*+\"[^\"\\n]*+\" *+:([^\\n]*}\\s*(\\n|$)|[^\\n]{1000})");

    private static final List<FileSignature> TEXT = List.of(
            new FileSignature(
                    "a web page (HTML)",
                    "(?i)" + PROLOGUE
                            + "<(!doctype html|(html|head|meta|body|style|link|table|div)(\\s[^<>]*+)?>\\s*+[^,;|\\t])"),
            new FileSignature("a web archive (MHTML)", "(?i)MIME-Version: 1\\.0"),
            new FileSignature("an XML spreadsheet of Excel 2003", PROLOGUE + "<(ss:)?Workbook\\s"),
            new FileSignature("an XML document", "\\s*+<\\?xml\\s|" + PROLOGUE + "<[\\w:.-]++(\\s[^<>]*+)?>\\s*+<"),
            new FileSignature("an RTF document", "\\{\\\\rtf1"),
            new FileSignature("a SYLK spreadsheet", "ID;P[^\\n]*+\\n(P;P|[BCFO];)"),
            new FileSignature("a DIF spreadsheet", "TABLE\\n0,1\\n"),
            new FileSignature(
                    "a JSON document, not JSON Lines", "\\s*+(\\[\\s*+\\{\\s*+|\\{ *+\\n\\s*+)\"[^\"\\n]*+\" *+:"));

    private FileSignature(String what, String start) {
        this(what, Pattern.compile(start, Pattern.DOTALL));
    }

    static Optional<String> ofBinary(byte[] start) {
        return first(BINARY, new String(start, ISO_8859_1));
    }

    /** Of the kinds that are text, but no table. */
    static Optional<String> ofText(byte[] start) {
        return first(TEXT, Encodings.decode(start));
    }

    static boolean isJsonLines(byte[] start) {
        return first(List.of(JSON_LINES), Encodings.decode(start)).isPresent();
    }

    private static Optional<String> first(List<FileSignature> signatures, String start) {
        return signatures.stream()
                .filter(signature -> signature.start().matcher(start).lookingAt())
                .map(FileSignature::what)
                .findFirst();
    }
}
