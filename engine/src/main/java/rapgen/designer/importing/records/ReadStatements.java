package rapgen.designer.importing.records;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.Format;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Wording;

/**
 * Makes fields from the original's READ statements: {@code 8010 READ #R1,R2,4;S$(1,24),S3(1)}. It also follows the
 * unpacking by CALL 61. Every other statement is named and left out.
 */
public final class ReadStatements {
    private static final Pattern NUMBERED = Pattern.compile("\\s*[0-9]{1,5}\\s+(\\p{L}.*)");
    private static final Pattern READ = Pattern.compile("(MAT)?READ#R1,R2(?:,([0-9]{1,6}))?;(.*)");
    private static final Pattern TEXT = Pattern.compile("(\\w+)\\$\\(([0-9]{1,5}),([0-9]{1,5})\\)");
    private static final Pattern NUMBER = Pattern.compile("S([1-4])\\([0-9]+\\)");
    private static final Pattern UNPACK = Pattern.compile("CALL61,T9\\$,T2\\$");
    private static final Pattern TAKE = Pattern.compile("(?:LET)?(S[1-4]\\([0-9]+\\)|S\\$\\([0-9,]+\\))=(T2\\$.*)");
    private static final Pattern COPY = Pattern.compile("(?:LET)?T9\\$=(S\\$.*)");
    private static final Pattern NO_BEARING = Pattern.compile("RETURN|REM.*|(?:LET)?T9\\$\\([0-9]+\\)=\"\"");
    private static final List<StoredType> TYPES =
            List.of(StoredType.ONE_WORD, StoredType.TWO_WORDS, StoredType.THREE_WORDS, StoredType.FOUR_WORDS);

    private final RecordDraft draft;

    /** For each character of S$ that has been read, its byte in the record. */
    private final Map<Integer, Integer> bytesOfText = new HashMap<>();

    private @Nullable Range packed;
    private boolean unpacked;
    private String digitsField = "";
    private int line;
    private int end;

    private record Range(int from, int length) {}

    private ReadStatements(String source) {
        this.draft = new RecordDraft(source);
    }

    public static boolean looksLike(String text) {
        return Pattern.compile("(?i)READ\\s*#R1").matcher(text).find();
    }

    /** Gives the keys {@code length}, {@code fields} and perhaps {@code calc}. */
    public static Imported read(String source, String text) {
        ReadStatements reader = new ReadStatements(source);
        statements(text).forEach(reader::statement);
        return reader.draft
                .finish(YamlValue.keys().with("length", reader.end + reader.end % 2))
                .noting(
                        List.of(
                                "READ statements give no names, decimals or dates. Rename the fields, and check their formats."));
    }

    /** By the line that each starts on. A listing wraps long statements anywhere. */
    private static Map<Integer, String> statements(String text) {
        TreeMap<Integer, String> statements = new TreeMap<>();
        List<String> lines =
                text.replace('\u00A0', ' ').replace("\u001A", "").lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            Matcher numbered = NUMBERED.matcher(lines.get(index));
            if (numbered.matches()) {
                statements.put(index + 1, numbered.group(1));
            } else if (!statements.isEmpty()
                    && !looksLike(lines.get(index))
                    && !lines.get(index).strip().equalsIgnoreCase("RETURN")) {
                statements.merge(statements.lastKey(), lines.get(index), String::concat);
            } else if (!lines.get(index).isBlank()) {
                statements.put(index + 1, lines.get(index));
            }
        }
        return statements;
    }

    private void statement(int number, String written) {
        line = number;
        String code = written.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
        Matcher read = READ.matcher(code);
        Matcher copy = COPY.matcher(code);
        Matcher take = TAKE.matcher(code);
        if (read.matches() && read.group(1) == null) {
            variables(read.group(2) == null ? 0 : Integer.parseInt(read.group(2)), read.group(3));
        } else if (copy.matches()) {
            hold(range(copy.group(1))
                    .filter(this::liesInOnePiece)
                    .map(text -> new Range(bytesOfText.getOrDefault(text.from(), 0), text.length()))
                    .orElse(null));
        } else if (UNPACK.matcher(code).matches() && packed != null) {
            unpacked = true;
        } else if (!(take.matches() && took(take.group(1), take.group(2)))
                && !NO_BEARING.matcher(code).matches()) {
            draft.note(
                    line,
                    Wording.quote(written.strip()) + " is left out. "
                            + (read.matches()
                                    ? "MAT READ does not say how long its arrays are; list their elements in a READ."
                                    : "Write what it does under \"calc\" or \"only\"."));
        }
    }

    private void variables(int start, String list) {
        int at = start;
        for (String variable : list.replaceFirst(";$", "").split(",(?![0-9]+\\))", -1)) {
            Matcher number = NUMBER.matcher(variable);
            Optional<Range> text = range(variable);
            if (number.matches()) {
                int words = Integer.parseInt(number.group(1));
                at += at % 2;
                draft.add(
                        line,
                        variable,
                        new Format.Numeric(words == 1 ? 4 : 4 * words - 2, words == 1 ? 0 : 2, true, false),
                        RecordDraft.span(at, 2 * words, TYPES.get(words - 1)));
                at += 2 * words;
            } else if (text.isPresent()) {
                text(variable, text.get(), at);
                at += text.get().length();
            } else {
                draft.note(
                        line,
                        "the length of " + Wording.quote(variable)
                                + " is not known, so it and the rest of this READ are left out.");
                break;
            }
        }
        end = Math.max(end, at);
    }

    private void text(String variable, Range characters, int at) {
        if (variable.startsWith("T9$")) {
            hold(new Range(at, characters.length()));
            return;
        }
        if (variable.startsWith("S$")) {
            IntStream.range(0, characters.length()).forEach(i -> bytesOfText.put(characters.from() + i, at + i));
        }
        draft.add(
                line,
                variable,
                new Format.Text(characters.length()),
                RecordDraft.span(at, characters.length(), StoredType.TEXT));
    }

    private boolean liesInOnePiece(Range text) {
        Integer first = bytesOfText.get(text.from());
        return first != null
                && IntStream.range(0, text.length())
                        .allMatch(i -> bytesOfText.getOrDefault(text.from() + i, -1) == first + i);
    }

    private void hold(@Nullable Range bytes) {
        packed = bytes;
        unpacked = false;
        digitsField = "";
    }

    /** Digits that fill whole bytes are a field of their own. Others are cut out by a calculation. */
    private boolean took(String variable, String from) {
        Range digits = range(from).orElse(null);
        boolean text = variable.startsWith("S$");
        if (!unpacked
                || packed == null
                || digits == null
                || digits.from() + digits.length() - 1 > 2 * packed.length()
                || (!text && digits.length() > Format.MOST_DIGITS)) {
            return false;
        }
        Format format = text ? new Format.Text(digits.length()) : Format.whole(digits.length());
        if (digits.from() % 2 == 1 && digits.length() % 2 == 0) {
            draft.add(
                    line,
                    variable,
                    format,
                    RecordDraft.span(packed.from() + digits.from() / 2, digits.length() / 2, StoredType.DIGITS));
            return true;
        }
        if (digitsField.isEmpty()) {
            digitsField = draft.add(
                    line,
                    "digits " + packed.from(),
                    new Format.Text(Math.min(Format.LONGEST_TEXT, 2 * packed.length())),
                    RecordDraft.span(packed.from(), packed.length(), StoredType.DIGITS));
        }
        String part = digitsField + "(" + digits.from() + "," + (digits.from() + digits.length() - 1) + ")";
        draft.calculate(draft.add(line, variable, format, YamlValue.keys().with("type", "none")) + " = "
                + (text ? part : "NUMBER(" + part + ")"));
        return true;
    }

    private static Optional<Range> range(String variable) {
        Matcher text = TEXT.matcher(variable);
        return Optional.of(text)
                .filter(Matcher::matches)
                .map(found -> new Range(
                        Integer.parseInt(found.group(2)),
                        Integer.parseInt(found.group(3)) - Integer.parseInt(found.group(2)) + 1))
                .filter(range -> range.from() >= 1 && range.length() >= 1 && range.length() <= Format.LONGEST_TEXT);
    }
}
