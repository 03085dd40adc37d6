package rapgen.engine.source.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rapgen.bytes.Bytes;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.source.table.Header;
import rapgen.engine.source.table.HeaderFinder;
import rapgen.problem.RunFailure;
import rapgen.text.Encodings;

/** Tells a file's separator and header from its first lines. The header is the line that names most of the fields. */
final class DialectSniffer {
    private static final List<Character> USUAL = List.of(',', ';', '\t', '|');
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([ -~\t])\"?\r?[\r\n]");
    private static final int SAMPLE_RECORDS = 100;

    private final FileDefinition file;
    private final Storage.Csv storage;
    private final String name;
    private final byte[] sample;
    private final boolean allSampled;
    private final byte lineEnd;
    private final Bytes scratch = new Bytes();

    private record Line(List<String> cells, int start, int end) {
        boolean isBlank() {
            return cells.stream().allMatch(String::isBlank);
        }

        /** Some programs end every record, or only the header, with one more separator. */
        boolean fits(int width) {
            return cells.size() >= width && cells.stream().skip(width).allMatch(String::isBlank);
        }
    }

    private record Candidate(char separator, Line line, Header header, int score) {}

    DialectSniffer(FileDefinition file, Storage.Csv storage, String name, TextInput input) {
        this.file = file;
        this.storage = storage;
        this.name = name;
        this.sample = input.sample();
        this.allSampled = input.isAllSampled();
        this.lineEnd = input.lineEnd();
    }

    Dialect sniff() {
        Matcher hint = EXCEL_HINT.matcher(new String(sample, 0, Math.min(sample.length, 12), ISO_8859_1));
        int start = hint.lookingAt() ? hint.end() : 0;
        List<Character> separators = storage.separator() != null
                ? List.of(storage.separator())
                : start > 0 ? List.of(hint.group(1).charAt(0)) : USUAL;
        if (storage.header() && file.fields().stream().anyMatch(field -> field.position() instanceof Field.Headed)) {
            return underHeader(
                    storage.headerRows() == 1
                            ? namedHeader(separators, start)
                            : separators.stream()
                                    .flatMap(separator -> headerAmong(separator, records(separator, start)).stream())
                                    .max(Comparator.comparingInt(Candidate::score))
                                    .orElseThrow(this::noHeader));
        }
        char separator = Collections.max(
                separators, Comparator.comparingLong(candidate -> regularity(records(candidate, start))));
        List<Line> records = records(separator, start);
        int width = usualWidth(records);
        if (!storage.header()) {
            // An empty file has whatever columns are asked for.
            return new Dialect(
                    (byte) separator,
                    new Header(List.of(), name),
                    start,
                    records.isEmpty() ? CsvRow.MOST_CELLS : width,
                    false);
        }
        boolean endsEmpty = records.stream()
                .filter(line -> line.cells().size() == width)
                .allMatch(line -> line.cells().get(width - 1).isBlank());
        List<Line> fitting = records.stream()
                .filter(line -> storage.headerRows() > 1
                        || line.fits(width)
                        || (endsEmpty && line.cells().size() == width - 1))
                .toList();
        return underHeader(headerAmong(separator, fitting).orElseThrow(this::noHeader));
    }

    private Optional<Candidate> headerAmong(char separator, List<Line> lines) {
        List<HeaderFinder.Line> rows = IntStream.range(0, lines.size())
                .mapToObj(i -> new HeaderFinder.Line(
                        lines.get(i).cells(),
                        place(lines.get(i)),
                        i > 0 && lines.get(i - 1).end() < lines.get(i).start()))
                .toList();
        return HeaderFinder.find(file, storage, rows)
                .map(found -> new Candidate(
                        separator,
                        lines.get(found.last()),
                        found.header(),
                        found.header().score(file)));
    }

    private Candidate namedHeader(List<Character> separators, int start) {
        long wanted = file.fields().stream()
                .filter(field -> field.position() instanceof Field.Headed)
                .count();
        List<Candidate> candidates = new ArrayList<>();
        int at = start;
        for (int line = 0;
                line <= Header.MOST_LINES_ABOVE
                        && at < sample.length
                        && candidates.stream().noneMatch(found -> found.score() == wanted && wanted > 1);
                line++) {
            for (char separator : separators) {
                record(separator, at).filter(found -> !found.isBlank()).ifPresent(found -> {
                    Header header = new Header(found.cells(), place(found));
                    candidates.add(new Candidate(separator, found, header, header.score(file)));
                });
            }
            at = afterLine(at);
        }
        return candidates.stream()
                .max(Comparator.comparingInt(Candidate::score)
                        .thenComparing(found -> found.header().namedWidth() > 1))
                .orElseThrow(this::noHeader);
    }

    private RunFailure noHeader() {
        return new RunFailure(name + " has no header"
                + (sample.length == 0
                        ? ": it is empty, or its first line is longer than 256 KB."
                        : " in its first lines. At most " + Header.MOST_LINES_ABOVE
                                + " lines may stand above a header. Say header: false if it has none."));
    }

    private Dialect underHeader(Candidate found) {
        List<Line> records = records(found.separator(), found.line().end());
        int own = found.header().names().size();
        int usual = usualWidth(records);
        boolean regular = records.stream()
                .allMatch(line -> line.cells().size() == usual
                        && line.cells().stream().skip(own).allMatch(String::isBlank));
        int width = regular
                        && records.size() >= (usual > own ? 2 : 1)
                        && usual >= found.header().namedWidth()
                ? usual
                : own;
        if (width > CsvRow.MOST_CELLS) {
            throw new RunFailure(
                    found.header().place() + ": a file may have at most " + CsvRow.MOST_CELLS + " columns.");
        }
        boolean padded = found.line().cells().size() > 1
                && found.line().cells().stream().skip(1).allMatch(cell -> cell.startsWith(" "));
        return new Dialect(
                (byte) found.separator(), found.header(), found.line().end(), width, padded);
    }

    private String place(Line line) {
        int number = 1;
        for (int at = 0; at < line.start(); at++) {
            number += sample[at] == lineEnd ? 1 : 0;
        }
        return name + " line " + number;
    }

    /** Highest for a separator that gives every record the same width, and enough columns for the fields. */
    private long regularity(List<Line> records) {
        int width = usualWidth(records);
        boolean enough = file.fields().stream()
                .noneMatch(field -> field.position() instanceof Field.Numbered numbered && numbered.column() > width);
        long agreeing = width < 2
                ? 0
                : records.stream().filter(line -> line.fits(width)).count();
        boolean exact = width > 0
                && width
                        == file.fields().stream()
                                .filter(field -> !(field.position() instanceof Field.Absent))
                                .count();
        return (enough ? 1L << 40 : 0) + (exact ? 1L << 39 : 0) + (agreeing << 20) + width;
    }

    private static int usualWidth(List<Line> records) {
        Map<Integer, Long> counts = records.stream()
                .collect(Collectors.groupingBy(line -> line.cells().size(), LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private List<Line> records(char separator, int start) {
        List<Line> records = new ArrayList<>();
        for (Optional<Line> line = record(separator, start);
                line.isPresent() && records.size() < SAMPLE_RECORDS;
                line = record(separator, line.get().end())) {
            line.filter(found -> !found.isBlank()).ifPresent(records::add);
        }
        boolean atEnd = allSampled && records.size() < SAMPLE_RECORDS;
        return atEnd && records.size() > storage.footer()
                ? records.subList(0, records.size() - storage.footer())
                : records;
    }

    /** The record at an offset, if there is a sound one. Splitting changes bytes, so it works on a copy. */
    private Optional<Line> record(char separator, int start) {
        if (start >= sample.length) {
            return Optional.empty();
        }
        int end = afterLine(start);
        boolean quoted = IntStream.range(start, end).anyMatch(at -> sample[at] == '"');
        scratch.clear().add(sample, start, quoted ? sample.length : end);
        CsvRow row = new CsvRow((byte) separator, lineEnd);
        try {
            int length = row.split(scratch.array(), 0, scratch.size());
            Charset charset = Encodings.firstNotUtf8(sample, start, start + length) < 0 ? UTF_8 : Encodings.WESTERN;
            List<String> cells = IntStream.range(0, row.count())
                    .mapToObj(cell -> cell < CsvRow.MOST_CELLS
                            ? new String(scratch.array(), row.start(cell), row.end(cell) - row.start(cell), charset)
                            : "")
                    .toList();
            return Optional.of(new Line(cells, start, start + length));
        } catch (CsvRow.BadQuote e) {
            return Optional.empty();
        }
    }

    private int afterLine(int start) {
        int at = start;
        while (sample[at] != lineEnd) {
            at++;
        }
        return at + 1;
    }
}
