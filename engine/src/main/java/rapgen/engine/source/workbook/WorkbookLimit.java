package rapgen.engine.source.workbook;

import rapgen.definition.file.Storage;
import rapgen.engine.environment.RunContext.Resources;

/** What a workbook may hold. A small zip file can unpack to any size, so whatever is kept in memory is counted. */
enum WorkbookLimit {
    ROW_TEXT(Storage.LONGEST_RECORD, "a row with more than 1 MB of text"),
    ROW_XML(16 << 20, "a row of more than 16 MB of XML"),
    COLUMNS(16_384, "more than 16,384 columns"),
    ROWS(16_777_216, "more than 16,777,216 rows"),
    CELLS(250_000_000, "a sheet of more than 250,000,000 cells, with the empty ones between them"),
    SHEETS(10_000, "more than 10,000 sheets"),
    STYLES(250_000, "more than 250,000 styles"),
    STYLE_NAMES(4 << 20, "names of styles of more than 4 MB in all"),
    MERGES(1_000_000, "more than 1,000,000 merged cells"),
    MERGES_WITHIN_ROWS(4_000_000, "more than 4,000,000 cells that are merged within a row"),
    FORMATS(Storage.LONGEST_RECORD, "number formats of more than 1 MB in all"),
    NAMES(Storage.LONGEST_RECORD, "names of sheets, parts or XML elements of more than 1 MB in all"),
    PIECE(4 << 20, "a text or XML tag of more than 4 MB"),
    DEPTH(100, "XML that is nested more than 100 deep"),
    SMALL_PART(64 << 20, "a list of styles, sheets or parts of more than 64 MB");

    private final long most;
    private final String excess;

    /** Whoever knows the file's name tells it. */
    static final class Passed extends RuntimeException {
        Passed(String excess) {
            super(excess, null, false, false);
        }
    }

    WorkbookLimit(long most, String excess) {
        this.most = most;
        this.excess = excess;
    }

    void check(long amount) {
        if (amount > most) {
            throw new Passed(excess);
        }
    }

    /** For an extent that may reach past the limit, as long as nothing is there. */
    int cap(long amount) {
        return (int) Math.min(amount, most);
    }

    /** For what grows with a workbook and cannot be streamed. */
    static void checkMemory(long bytes, Resources resources, String what) {
        if (bytes > resources.memory() / 2) {
            throw new Passed(what + " of more than " + (resources.memory() >> 21) + " MB"
                    + (resources.capped()
                            ? " in a preview, an import or a run on a screen (a queued job may have more)"
                            : ", half of the job's memory (job-memory, within its share of the Java heap)"));
        }
    }
}
