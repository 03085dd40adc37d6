package rapgen.engine.scan;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.RecordSource;
import rapgen.engine.source.fixed.RecordsSource;
import rapgen.engine.source.table.SheetSource;
import rapgen.engine.source.table.SqlSource;
import rapgen.engine.source.text.JsonLinesSource;
import rapgen.engine.source.text.LinesSource;
import rapgen.engine.source.text.SeparatedSource;
import rapgen.engine.source.workbook.WorkbookFile;
import rapgen.problem.RunFailure;

/** Opens the source that a file definition names. */
public final class Sources {
    private static final byte[] GZIP = {0x1F, (byte) 0x8B, 8};

    private Sources() {}

    /** Of the files that a name with a * stands for, the first. */
    public static RecordSource open(FileDefinition file, RunContext context) throws IOException {
        if (file.storage() instanceof Storage.Sql sql) {
            return new SqlSource(file, sql, context);
        }
        if (file.storage() instanceof Storage.OfReport report) {
            return new ReportSource(file, report, context);
        }
        if (file.storage() instanceof Storage.Union) {
            return new UnionSource(file, context);
        }
        return open(
                file,
                InputFiles.of(file, (Storage.OnDisk) file.storage(), context).get(0),
                context);
    }

    /** Reads the given data as the definition says, whatever file that names. */
    public static RecordSource open(FileDefinition file, DataFile data, RunContext context) {
        try {
            byte[] start = start(data);
            FileSignature.ofBinary(start).ifPresent(what -> refuse(data, what));
            if (file.storage() instanceof Storage.Records records) {
                return new RecordsSource(file, records, data, context);
            }
            if (Arrays.equals(Arrays.copyOf(start, GZIP.length), GZIP)) {
                throw new RunFailure(data.name() + " is packed with gzip. Give it a name that ends in .gz.");
            }
            if (WorkbookFile.startsAs(start)) {
                if (file.storage() instanceof Storage.Csv csv) {
                    return SheetSource.open(file, csv, data, context);
                }
                throw new RunFailure(data.name() + " is a workbook or zip archive, not lines of text."
                        + " A workbook needs kind: csv, and an archive a name that ends in .zip.");
            }
            // Fixed columns can be cut from any text.
            if (file.storage() instanceof Storage.Lines lines) {
                return new LinesSource(file, lines, data, context);
            }
            FileSignature.ofText(start).ifPresent(what -> refuse(data, what));
            if (file.storage() instanceof Storage.JsonLines json) {
                return new JsonLinesSource(file, json, data, context);
            }
            if (FileSignature.isJsonLines(start)) {
                throw new RunFailure(data.name() + " is JSON Lines, not CSV. It needs kind: jsonl.");
            }
            return new SeparatedSource(file, (Storage.Csv) file.storage(), data, context);
        } catch (IOException e) {
            throw DataFile.unreadable(data.name(), e);
        }
    }

    /** By its start or its name, so that one whose first line is bad is not taken for CSV. */
    public static boolean isJsonLines(DataFile data) {
        try {
            return data.name().matches("(?i).*\\.(jsonl|ndjson)(\\.gz|\\.zip)?")
                    || FileSignature.isJsonLines(start(data));
        } catch (IOException e) {
            throw DataFile.unreadable(data.name(), e);
        }
    }

    private static byte[] start(DataFile data) throws IOException {
        try (InputStream in = data.open()) {
            return in.readNBytes(FileSignature.LENGTH);
        }
    }

    private static void refuse(DataFile data, String what) {
        throw new RunFailure(data.name() + " is " + what
                + ", which cannot be read. Save or export its table as xlsx, CSV or JSON Lines.");
    }
}
