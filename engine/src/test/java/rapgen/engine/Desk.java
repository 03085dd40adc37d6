package rapgen.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.printer.Form;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.definition.start.StartRequest;
import rapgen.engine.batch.ForegroundRun;
import rapgen.engine.start.CalculatedDefaults;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.page.PageRange;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** Runs reports on a small home, in this process. The main file is DA unless a report says otherwise. */
public final class Desk {
    public static final Clock CLOCK = Clock.fixed(Instant.parse("2026-03-02T21:30:15Z"), ZoneOffset.UTC);

    private final Path folder;
    private final Map<String, Object> start = new HashMap<>();
    private Form form = Form.parse("000131072");
    private List<String> warnings = List.of();

    public Desk(Path folder) {
        this.folder = folder;
        system("");
    }

    /** For property tests, which have no temporary folder of their own. It is used again by the next call. */
    public static Desk reused(Class<?> test) {
        return new Desk(Path.of("target", "desks", test.getSimpleName()).toAbsolutePath());
    }

    public Path folder() {
        return folder;
    }

    public Desk system(String moreKeys) {
        return write("systems/01/system.yaml", "name: Tests\n" + moreKeys);
    }

    public Desk file(String shortname, String yaml) {
        return write("systems/01/files/" + shortname + ".yaml", yaml);
    }

    /** A CSV file with its data. Fields are written as in {@code "id 3, ; name 20 ; day date"}. */
    public Desk csv(String shortname, String fields, String moreKeys, String data) {
        return file(shortname, "kind: csv\nfile: 0/" + shortname + ".csv\n" + fields(fields) + moreKeys)
                .write("lu/0/" + shortname + ".csv", data);
    }

    /** The key {@code fields}, or {@code free}. After name and format a field may have more keys. */
    public static String fields(String list) {
        return Arrays.stream(list.split(";"))
                .map(field -> field.strip().split(" ", 3))
                .map(parts -> "  - {name: %s, format: \"%s\"%s}\n"
                        .formatted(parts[0], parts[1], parts.length > 2 ? ", " + parts[2] : ""))
                .collect(joining("", "fields:\n", ""));
    }

    public static String free(String list) {
        return fields(list).replaceFirst("fields", "free");
    }

    public Desk write(String path, String text) {
        return write(path, text.getBytes(UTF_8));
    }

    public Desk write(String path, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.write(folder.resolve(path), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sets a start parameter, by its name in JSON. */
    public Desk start(String name, Object value) {
        start.put(name, value);
        return this;
    }

    public Desk form(int first, int last, int lines) {
        form = new Form(first, last, lines);
        return this;
    }

    public Report report(String yaml) {
        write(
                "systems/01/reports/01.yaml",
                "name: Report\n" + (yaml.matches("(?s)(.*\n)?file:.*") ? "" : "file: DA\n") + yaml);
        return new Catalog(Home.at(folder)).report(FunctionCode.parse("090101"));
    }

    public StartParameters parameters(Report report) {
        return CalculatedDefaults.start(
                report, new JsonMapper().convertValue(start, StartRequest.class), LocalDate.now(CLOCK));
    }

    public String run(String yaml, OutputFormat format) {
        return spooled(yaml, file -> render(file, format));
    }

    /** Runs a report, and gives what a reader makes of its spool file. */
    public <T> T spooled(String yaml, Function<SpoolFile, T> reader) {
        Report report = report(yaml);
        try (ForegroundRun run = new ForegroundRun(
                        report, parameters(report), Home.at(folder).settings(), CLOCK);
                SpoolFile file = run.run()) {
            warnings = run.context().warnings().all();
            return reader.apply(file);
        }
    }

    public String render(SpoolFile file, OutputFormat format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            format.write(file, form, PageRange.ALL, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    public String text(String yaml) {
        return run(yaml, OutputFormat.TEXT);
    }

    /** Each row's level and values, with | between them. Empty is nothing. */
    public List<String> rows(String yaml) {
        JsonMapper json = JsonMapper.builder()
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .build();
        return run(yaml, OutputFormat.JSONL)
                .lines()
                .map(json::readTree)
                .map(row -> row.valueStream()
                        .map(value -> value.isNull()
                                ? ""
                                : value.isNumber() ? value.decimalValue().toPlainString() : value.asString())
                        .collect(joining("|")))
                .toList();
    }

    /** The values of the lines of a report that lists the given columns. */
    public List<String> list(String columns) {
        return rows("columns: [" + columns + "]").stream()
                .map(row -> row.substring("0|".length()))
                .toList();
    }

    /** The warnings of the latest run. */
    public List<String> warnings() {
        return warnings;
    }
}
