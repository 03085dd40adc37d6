package rapgen.designer.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import rapgen.definition.file.FieldNames;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.designer.importing.records.Imported;
import rapgen.designer.preview.PreviewContext;
import rapgen.designer.yaml.YamlValue;
import rapgen.engine.environment.RunContext;
import rapgen.engine.scan.Sources;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.spelling.ColumnSurvey;
import rapgen.engine.source.table.Header;
import rapgen.engine.source.table.SheetSource;
import rapgen.engine.source.table.TableSource;
import rapgen.engine.source.totals.TotalRows;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Makes the definition of a table: first which of its rows are records, and then the fields that read them. */
final class TableImport {
    private final String shortname;
    private final RunContext context;
    private final List<String> notes = new ArrayList<>();
    private YamlValue.Keys storage;
    private int headerRows = 1;

    private TableImport(String shortname, YamlValue.Keys storage, RunContext context) {
        this.shortname = shortname;
        this.storage = storage;
        this.context = context;
    }

    /** Of the table that the keys of {@code storage} name. Unless {@code headerStated}, a doubtful header is refused. */
    static Imported of(String shortname, YamlValue.Keys storage, boolean headerStated, PreviewContext.Setting setting) {
        return PreviewContext.take(setting, PreviewContext.Limits.WHOLE_FILE, context -> {
            Imported imported = new TableImport(shortname, storage, context).read(headerStated);
            context.dataFiles().requireUnchanged();
            return imported.noting(context.warnings().all());
        });
    }

    private Imported read(boolean headerStated) throws IOException {
        if (Rows.probe(shortname, storage).storage() instanceof Storage.Csv csv) {
            if (!Sources.isJsonLines(context.locate(csv.name()))) {
                return readRows(headerStated);
            }
            storage = storage.with("kind", "jsonl");
        }
        FileDefinition probe = Rows.probe(shortname, storage);
        try (TableSource source = open(probe)) {
            return survey(probe, source).fields().after(storage);
        }
    }

    private Imported readRows(boolean headerStated) throws IOException {
        findFooter();
        FileDefinition probe = allRows();
        TableFields records;
        try (TableSource source = open(probe)) {
            source.header().ifPresent(header -> takeHeader(header, source.name(), headerStated));
            if (source instanceof SheetSource sheet) {
                sheet.otherSheets().ifPresent(notes::add);
            }
            RecordCursor cursor = source.cursor();
            records = new TableFields(probe, source, context);
            records.survey(cursor, TotalRows.mayBeOne(probe, source.columns().size(), cursor));
        }
        if (headerRows > 1) {
            storage = storage.with("header-rows", headerRows);
        }
        if (records.leftOut() > 0) {
            records = withoutTotals(probe, records);
        }
        return records.fields().after(storage).noting(notes);
    }

    /** The arithmetic needs to know the numbers, so the rows that are plainly records have given the formats first. */
    private TableFields withoutTotals(FileDefinition probe, TableFields plain) throws IOException {
        YamlValue.Keys skipping = storage.with("total-rows", "skip");
        try (TableSource source =
                open(Rows.definition(shortname, plain.fields().after(skipping).keys()))) {
            TableFields records = survey(probe, source);
            long totals = plain.rows() + plain.leftOut() - records.rows();
            if (totals > 0) {
                storage = skipping;
                notes.add(Wording.count(totals, "row") + " of totals " + (totals == 1 ? "is" : "are")
                        + " left out, by total-rows: skip.");
            }
            return records;
        }
    }

    private TableFields survey(FileDefinition probe, TableSource source) throws IOException {
        TableFields fields = new TableFields(probe, source, context);
        fields.survey(source.cursor(), () -> false);
        return fields;
    }

    private void findFooter() throws IOException {
        FileDefinition probe = allRows();
        try (TableSource source = open(probe)) {
            List<String> footer = TableNotes.of(probe, source, context);
            if (!footer.isEmpty()) {
                storage = storage.with("footer", footer.size());
                notes.add("the notes under the table are left out, by footer: " + footer.size() + ". They start at "
                        + footer.get(0) + ".");
            }
        }
    }

    private void takeHeader(Header header, String file, boolean stated) {
        for (String name : stated ? List.<String>of() : header.names()) {
            if (ColumnSurvey.isValue(name)) {
                throw new WrongCall("the first row of " + file + " holds " + Wording.quote(name)
                        + ", so it may be data. Say whether it is a header: --header or --no-header.");
            }
        }
        headerRows = header.rows().size();
        if (headerRows > 1) {
            notes.add(header.place() + " and the next are taken as the header, by header-rows: " + headerRows + ".");
        } else if (header.passedOver()) {
            notes.add(header.place() + " is taken as the header, and what stands above it is left out.");
        }
    }

    private FileDefinition allRows() {
        return Rows.probe(shortname, storage.with("total-rows", "keep"));
    }

    private TableSource open(FileDefinition file) throws IOException {
        TableSource source = (TableSource) Sources.open(file, context);
        int columns = source.columns().size();
        if (columns == 0 || columns > FieldNames.MOST) {
            source.close();
            throw new RunFailure(source.name() + " has " + (columns == 0 ? "no" : "more than " + FieldNames.MOST)
                    + " columns. A file has from 1 to " + FieldNames.MOST + " fields.");
        }
        return source;
    }
}
