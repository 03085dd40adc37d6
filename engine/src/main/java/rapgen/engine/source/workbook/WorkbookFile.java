package rapgen.engine.source.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.engine.archive.ZipArchive;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/** A data file that is a workbook: tells its format, chooses the sheet, and puts whatever goes wrong into words. */
public final class WorkbookFile implements Closeable {
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final int HEAD = 1 << 16;
    private static final Map<String, String> FOREIGN_PARTS = Map.of(
            "xl/workbook.bin", "a binary Excel workbook (xlsb)",
            "word/document.xml", "a Word document",
            "ppt/presentation.xml", "a PowerPoint presentation",
            "Index/Document.iwa", "a document of Apple's Numbers");

    private final String name;
    private final Workbook workbook;
    private final int sheet;
    private final String otherSheets;

    /** Something that reads the workbook. */
    interface Reading<T> {
        T read() throws IOException;
    }

    public WorkbookFile(DataFile data, @Nullable String sheetName, RunContext context) throws IOException {
        this.name = data.name();
        Path path = data.isCompressed() ? unpacked(data, context) : data.path();
        this.workbook = reading(() -> open(path, context));
        try {
            this.sheet = sheetName == null ? reading(this::firstWithData) : named(sheetName);
        } catch (RuntimeException e) {
            workbook.close();
            throw e;
        }
        this.otherSheets = sheetName != null || workbook.sheets().size() < 2
                ? ""
                : "of the sheets " + sheetNames() + " only "
                        + Wording.quote(workbook.sheets().get(sheet).name()) + " is read. Name another with \"sheet\".";
    }

    /** Whether a file's first bytes are those of a workbook. */
    public static boolean startsAs(byte[] start) {
        return ZipArchive.startsAs(start) || Arrays.equals(Arrays.copyOf(start, COMPOUND_FILE.length), COMPOUND_FILE);
    }

    private Path unpacked(DataFile data, RunContext context) throws IOException {
        Path path = context.scratchFile();
        try (InputStream in = data.open();
                OutputStream out = Files.newOutputStream(path)) {
            long size = 0;
            for (byte[] bytes = in.readNBytes(HEAD); bytes.length > 0; bytes = in.readNBytes(HEAD)) {
                context.cancellation().check();
                size += bytes.length;
                if (size > 1L << 30) {
                    throw new RunFailure(name + " holds a workbook of more than 1 GB, which is the limit. Unpack it.");
                }
                out.write(bytes);
            }
        }
        return path;
    }

    private Workbook open(Path path, RunContext context) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            if (!ZipArchive.startsAs(in.readNBytes(COMPOUND_FILE.length))) {
                return XlsWorkbook.open(path, context);
            }
        }
        ZipArchive zip = new ZipArchive(name, path);
        try {
            return open(zip, context);
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    private Workbook open(ZipArchive zip, RunContext context) throws IOException {
        FOREIGN_PARTS.forEach((part, what) -> {
            if (zip.has(part)) {
                throw new NotAWorkbook(what);
            }
        });
        if (!zip.isDocument()) {
            throw new RunFailure(name + " is a zip archive, not a workbook. If it holds one data file,"
                    + " and is not within another archive, give it a name that ends in .zip.");
        }
        if (!zip.has("content.xml") && !zip.has("mimetype")) {
            return new XlsxWorkbook(zip, context);
        }
        if (head(zip, "META-INF/manifest.xml").contains("encryption-data")) {
            throw NotAWorkbook.locked();
        }
        if (zip.has("mimetype") && !head(zip, "mimetype").contains("spreadsheet")) {
            throw new NotAWorkbook("a document of the type " + Wording.quote(head(zip, "mimetype")));
        }
        return new OdsWorkbook(zip, context.cancellation());
    }

    private static String head(ZipArchive zip, String part) throws IOException {
        try (InputStream in = zip.has(part) ? zip.open(part) : InputStream.nullInputStream()) {
            return new String(in.readNBytes(HEAD), ISO_8859_1);
        }
    }

    private int firstWithData() throws IOException {
        List<Workbook.Sheet> sheets = workbook.sheets();
        int[] shown = IntStream.range(0, sheets.size())
                .filter(index -> sheets.get(index).shown())
                .toArray();
        for (int i = 0; i < shown.length; i++) {
            if (i == shown.length - 1 || hasData(shown[i])) {
                return shown[i];
            }
        }
        if (sheets.size() != 1) {
            throw new RunFailure(name + " has no sheet that is visible and has data."
                    + (sheets.isEmpty() ? "" : " Name one of " + sheetNames() + " with \"sheet\"."));
        }
        return 0;
    }

    private boolean hasData(int index) throws IOException {
        try (SheetReader reader = new SheetReader(this, workbook.rows(index))) {
            return reader.next() != null;
        }
    }

    private int named(String wanted) {
        return IntStream.range(0, workbook.sheets().size())
                .filter(index -> workbook.sheets().get(index).name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new RunFailure(
                        name + " has no sheet " + Wording.quote(wanted) + ". It has " + sheetNames() + "."));
    }

    private String sheetNames() {
        return Wording.list(workbook.sheets().stream()
                .map(each -> Wording.quote(each.name()))
                .toList());
    }

    String name() {
        return name;
    }

    public SheetReader reader() {
        return new SheetReader(this, reading(() -> workbook.rows(sheet)));
    }

    /** What to tell someone who named no sheet, if there are several; else empty. */
    public String otherSheets() {
        return otherSheets;
    }

    /** The libraries answer a damaged file with any exception, and an xls file can be read by one thread at a time. */
    synchronized <T> T reading(Reading<T> reading) {
        try {
            return reading.read();
        } catch (RunFailure e) {
            throw e;
        } catch (WorkbookLimit.Passed e) {
            throw new RunFailure(name + " has " + e.getMessage()
                    + ", which is the limit for a workbook. Copy its table to a new workbook, or save it as CSV.");
        } catch (NotAWorkbook e) {
            throw new RunFailure(
                    name + " is " + e.getMessage() + ", which cannot be read. Save its table as plain xlsx or as CSV.");
        } catch (IOException | RuntimeException e) {
            throw new RunFailure(
                    name + " is not a sound workbook"
                            + (e instanceof IOException ? ": " + e.getMessage() : "")
                            + ". Save it again as xlsx or CSV.",
                    e);
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
