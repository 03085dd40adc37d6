package rapgen.engine.source.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import rapgen.engine.environment.RunContext;

/** A workbook of Excel 97 to 2003 (BIFF8), read record by record. */
final class XlsWorkbook implements Workbook {
    private static final String STREAM = "Workbook";

    private final POIFSFileSystem file;
    private final RunContext context;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Integer> offsets = new ArrayList<>();
    private final StyleFormats styles = new StyleFormats();
    private final SharedTexts texts;
    private boolean from1904;
    /** Excel calculates a workbook anew unless it says which version of Excel did so last. */
    private boolean calculated;

    private XlsWorkbook(POIFSFileSystem file, RunContext context) throws IOException {
        this.file = file;
        this.context = context;
        this.texts = new SharedTexts(context.resources());
        try (XlsRecords records = records(0)) {
            while (records.next()) {
                read(records.in());
            }
        }
    }

    static Workbook open(Path path, RunContext context) throws IOException {
        POIFSFileSystem file = new POIFSFileSystem(path.toFile(), true);
        try {
            requireWorkbook(file.getRoot());
            return new XlsWorkbook(file, context);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static void requireWorkbook(DirectoryNode root) {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw NotAWorkbook.locked();
        }
        if (!root.hasEntryCaseInsensitive(STREAM)) {
            throw root.hasEntryCaseInsensitive("Book")
                    ? tooOld()
                    : new NotAWorkbook(
                            root.hasEntryCaseInsensitive("WordDocument")
                                    ? "a Word document"
                                    : "a Microsoft Office file that holds no workbook");
        }
    }

    private static NotAWorkbook tooOld() {
        return new NotAWorkbook("a workbook of Excel 95 or older");
    }

    private void read(RecordInputStream in) {
        switch (in.getSid()) {
            case BOFRecord.sid -> {
                if (in.readUShort() != BOFRecord.VERSION) {
                    throw tooOld();
                }
            }
            case FilePassRecord.sid -> throw NotAWorkbook.locked();
            case DateWindow1904Record.sid -> from1904 = in.readShort() == 1;
            case RecalcIdRecord.sid -> calculated = true;
            case FormatRecord.sid -> {
                FormatRecord format = new FormatRecord(in);
                styles.addFormat(format.getIndexCode(), format.getFormatString());
            }
            case ExtendedFormatRecord.sid -> styles.addStyle(new ExtendedFormatRecord(in).getFormatIndex());
            case BoundSheetRecord.sid -> readSheet(in);
            case SSTRecord.sid -> readTexts(in);
            default -> {}
        }
    }

    /** A chart's sheet holds copies of the numbers that it draws, and is left out. The library does not tell the kind. */
    private void readSheet(RecordInputStream in) {
        int offset = in.readInt();
        boolean visible = (in.readUByte() & 3) == 0;
        boolean worksheet = in.readUByte() == 0;
        int length = in.readUByte();
        String name = (in.readUByte() & 1) == 0 ? in.readCompressedUnicode(length) : in.readUnicodeLEString(length);
        if (worksheet) {
            sheets.add(new Sheet(name, visible));
            offsets.add(offset);
            WorkbookLimit.SHEETS.check(sheets.size());
        }
    }

    /** The library's own table of texts takes ten times their size. Some writers count more texts than they save. */
    private void readTexts(RecordInputStream in) {
        in.readInt();
        for (int left = in.readInt(); left > 0 && goesOn(in); left--) {
            texts.add(new UnicodeString(in).getString());
        }
    }

    private static boolean goesOn(RecordInputStream in) {
        return in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid);
    }

    /** The records of the part that starts at an offset. */
    private XlsRecords records(int offset) throws IOException {
        InputStream in = file.createDocumentInputStream(STREAM);
        in.skipNBytes(offset);
        return new XlsRecords(in, context.cancellation());
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public Rows rows(int sheet) throws IOException {
        return new XlsRows(
                () -> records(offsets.get(sheet)),
                new ExcelBook(styles, texts, from1904, !calculated),
                context.resources());
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
