package rapgen.engine.scan;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import rapgen.config.problem.RunFailure;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.context.DataFile;
import rapgen.engine.context.RunContext;
import rapgen.engine.source.RecordSource;
import rapgen.engine.source.fixed.RecordsSource;
import rapgen.engine.source.table.SheetSource;
import rapgen.engine.source.table.SqlSource;
import rapgen.engine.source.text.LinesSource;
import rapgen.engine.source.text.SeparatedSource;

/** Opens the source that a file definition names. */
public final class Sources {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final byte[] GZIP = {0x1F, (byte) 0x8B, 8};

    private Sources() {}

    public static RecordSource open(FileDefinition file, RunContext context) throws IOException {
        if (file.storage() instanceof Storage.Sql sql) {
            return new SqlSource(file, sql, context);
        }
        return open(file, context.locate(((Storage.OnDisk) file.storage()).name()), context);
    }

    /** Reads the given data as the definition says, whatever file that names. */
    public static RecordSource open(FileDefinition file, DataFile data, RunContext context) {
        try {
            if (file.storage() instanceof Storage.Records records) {
                return new RecordsSource(file, records, data, context);
            }
            boolean workbook = isWorkbook(data);
            if (file.storage() instanceof Storage.Csv csv) {
                return workbook
                        ? new SheetSource(file, csv, data, context)
                        : new SeparatedSource(file, csv, data, context);
            }
            if (workbook) {
                throw new RunFailure(
                        data.name() + " is a workbook or zip archive, not lines of text. A workbook needs kind: csv.");
            }
            return new LinesSource(file, (Storage.Lines) file.storage(), data, context);
        } catch (IOException e) {
            throw DataFile.unreadable(data.name(), e);
        }
    }

    /** Also refuses other files that are plainly not text. */
    private static boolean isWorkbook(DataFile data) throws IOException {
        try (InputStream in = data.open()) {
            byte[] start = in.readNBytes(ZIP.length);
            if (Arrays.equals(start, OLD_OFFICE)) {
                throw new RunFailure(data.name()
                        + " is an old .xls workbook, or one with a password. Save it as plain xlsx or as CSV.");
            }
            if (Arrays.equals(Arrays.copyOf(start, GZIP.length), GZIP)) {
                throw new RunFailure(data.name() + " is packed with gzip. Give it a name that ends in .gz.");
            }
            return Arrays.equals(start, ZIP);
        }
    }
}
