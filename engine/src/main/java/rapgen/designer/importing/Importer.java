package rapgen.designer.importing;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.SelectorParameters;
import rapgen.config.unit.UnitFile;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Framing;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.importing.records.CopyMembers;
import rapgen.designer.importing.records.Copybook;
import rapgen.designer.importing.records.Imported;
import rapgen.designer.importing.records.ReadStatements;
import rapgen.designer.preview.PreviewContext;
import rapgen.designer.preview.RecordPreview;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Makes the draft of a file definition. Nothing is saved, and the notes name whatever was not taken. */
public final class Importer {
    private final Designer designer;
    private final Draft empty;
    private final String shortname;
    private final PreviewContext.Setting setting;

    /** A draft for {@link Designer#save}. */
    public record Result(Draft draft, List<String> notes) {}

    /** What is known about a CSV file or a workbook. What is null is told from the data. */
    public record TableHints(
            @Nullable String encoding,
            @Nullable String separator,
            @Nullable String decimal,
            @Nullable String sheet,
            @Nullable Boolean header) {
        public static final TableHints NONE = new TableHints(null, null, null, null, null);
    }

    /**
     * The data that a layout description is about.
     *
     * @param file its name as the key {@code file} takes it
     * @param encoding by default EBCDIC for a copybook's records, and niros for READ statements
     * @param length the record length, if the description does not cover it all
     * @param lines whether the records are lines of text
     */
    public record Data(
            String file,
            @Nullable String encoding,
            @Nullable Integer length,
            boolean lines,
            RecordHints hints) {}

    /** What is known about binary records, as the keys of the same names take it. What is null is told from the data or usual. */
    public record RecordHints(
            @Nullable String framing,
            @Nullable Integer headerBytes,
            @Nullable Integer footerBytes,
            @Nullable String floats) {
        public static final RecordHints NONE = new RecordHints(null, null, null, null);
    }

    public Importer(Designer designer, int system, String shortname, Clock clock) {
        this.designer = designer;
        this.empty = designer.newFile(system, shortname);
        this.shortname = shortname.toUpperCase(Locale.ROOT);
        this.setting = PreviewContext.Setting.withoutReport(
                designer.catalog().system(system),
                SelectorParameters.DEFAULT,
                designer.home().settings(),
                clock);
    }

    /** From a CSV file, a workbook or JSON Lines in a logical unit. */
    public Result csv(UnitFile file, TableHints hints) {
        int unit = setting.system().dlu().charAt(file.unit()) - '0' == file.unit()
                ? file.unit()
                : setting.system().dlu().indexOf('0' + file.unit());
        if (unit < 0) {
            throw new WrongCall(
                    "the \"dlu\" table of " + ReportSystem.file(setting.system().number()) + " leads no name to unit "
                            + file.unit() + ". Move the file to a unit that the system uses.");
        }
        YamlValue.Keys storage = YamlValue.keys()
                .with("text", stem(file.name()))
                .with("kind", "csv")
                .with("file", unit + "/" + file.name())
                .withAny("encoding", hints.encoding())
                .withAny("separator", hints.separator())
                .withAny("decimal", hints.decimal())
                .withAny("sheet", hints.sheet());
        return table(
                Boolean.FALSE.equals(hints.header()) ? storage.with("header", "false") : storage,
                hints.header() != null);
    }

    /** From a table or view in a source that {@code rapgen.yaml} names. */
    public Result table(String source, String table) {
        return table(
                YamlValue.keys()
                        .with("text", table)
                        .with("kind", "sql")
                        .with("source", source)
                        .with("table", table),
                true);
    }

    /** From COBOL. The name is the one that notes give; without a record's name the first record is taken. */
    public Result copybook(String name, String text, @Nullable String recordName, CopyMembers members, Data data) {
        CopyMembers bounded = new CopyMembers(
                members.names(), member -> bounded(member, members.text().apply(member)), members.advice());
        return layout(
                Copybook.read(name, bounded(name, text), recordName, bounded), data, data.lines() ? null : "IBM037");
    }

    /** From the original's READ statements. The name is the one that notes give. */
    public Result readStatements(String name, String text, Data data) {
        Imported imported = ReadStatements.read(name, bounded(name, text));
        return layout(
                data.length() != null
                        ? imported
                        : imported.noting(
                                List.of(
                                        "the record is taken to end with its last field. If it is longer, correct \"length\".")),
                data,
                "niros");
    }

    private Result table(YamlValue.Keys storage, boolean headerStated) {
        return tried(TableImport.of(shortname, storage, headerStated, setting));
    }

    private Result layout(Imported fields, Data data, @Nullable String usualEncoding) {
        RecordHints hints = data.hints();
        if (data.lines() && !hints.equals(RecordHints.NONE)) {
            throw new WrongCall(
                    "framing, header bytes, footer bytes and floats are for binary records, not for lines of text.");
        }
        Imported all = fields.after(YamlValue.keys()
                .with("text", stem(data.file()))
                .with("kind", data.lines() ? "lines" : "records")
                .with("file", data.file())
                .withAny("encoding", data.encoding() != null ? data.encoding() : usualEncoding)
                .withAny("header-bytes", Objects.toString(hints.headerBytes(), null))
                .withAny("footer-bytes", Objects.toString(hints.footerBytes(), null))
                .withAny("floats", hints.floats()));
        if (data.lines()) {
            Imported lines = new Imported(all.keys().without("length"), all.notes());
            return tried(
                    RecordsImport.hasFieldAfterTable(definition(lines.keys()))
                            ? lines.noting(List.of(RecordsImport.MOVED))
                            : lines);
        }
        Imported records = surveyed(
                data.length() != null ? all.keys().with("length", data.length()) : all.keys(), method(hints.framing()));
        return tried(new Imported(records.keys(), all.notes()).noting(records.notes()));
    }

    private static Framing.@Nullable Method method(@Nullable String framing) {
        if (framing == null) {
            return null;
        }
        return Stream.of(Framing.Method.values())
                .filter(method -> method.toString().equalsIgnoreCase(framing))
                .findFirst()
                .orElseThrow(() -> new WrongCall(
                        "there is no framing " + Wording.quote(framing) + ". Say fixed, rdw, bdw or none."));
    }

    private Imported surveyed(YamlValue.Keys keys, Framing.@Nullable Method stated) {
        try {
            return PreviewContext.take(
                    setting,
                    PreviewContext.Limits.WHOLE_FILE,
                    context -> new RecordsImport(keys, this::definition, context).complete(stated));
        } catch (RunFailure | WrongCall unreadable) {
            // The data may come later. The trial of the definition says why it cannot be read now.
            return new Imported(
                    stated == null ? keys : RecordsImport.framed(keys, new Framing(stated, Framing.Words.ZOS, 0, 0)),
                    List.of());
        }
    }

    private FileDefinition definition(YamlValue.Keys keys) {
        return designer.file(new Imported(keys, List.of()).into(empty));
    }

    /** Reads the first records by the new definition, and adds to the notes what cannot be read. */
    private Result tried(Imported imported) {
        Draft draft = imported.into(empty);
        FileDefinition file = designer.file(draft);
        Map<String, String> faults = new LinkedHashMap<>();
        try {
            for (RecordPreview.Shown record : RecordPreview.of(file, setting, 0, RecordPreview.MOST_RECORDS)
                    .records()) {
                record.values().stream()
                        .filter(RecordPreview.Value::faulty)
                        .forEach(value -> faults.putIfAbsent(
                                value.field().name(), record.place() + " of the data cannot be read: " + value.text()));
            }
        } catch (RunFailure | WrongCall e) {
            faults.put("", "the definition could not be tried on the data: " + e.getMessage());
        }
        return new Result(draft, imported.noting(List.copyOf(faults.values())).notes());
    }

    private static String bounded(String name, String text) {
        if (text.length() > DefinitionStore.LARGEST) {
            throw new WrongCall(name + " is larger than 1 MB, which no layout description is.");
        }
        return text;
    }

    private static String stem(String fileName) {
        return Variable.titleOf(fileName.replaceFirst(".*/", "")
                .replaceFirst("(?i)(\\.(csv|tsv|txt|dat|bin|xlsx|xlsm|xls|ods|jsonl|ndjson))?(\\.gz|\\.zip)?$", ""));
    }
}
