package rapgen.engine.source.totals;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.file.TotalRowsRule;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.RecordSource;
import rapgen.engine.source.spelling.Spellings;

/**
 * The total rows of one table. Threads read its blocks in any order, so none of them can add up. The first row that
 * looks like a total starts a second reading from the top, which goes only as far as it is asked. A table without such
 * a row is read once.
 */
public final class TotalRows implements Closeable {
    /** So many rows of each kind are named. */
    private static final int MOST_NAMED = 3;

    private static final int TOTAL = 1;
    private static final int DIFFERS = 2;
    private static final int FLAG_BITS = 2;

    private final Storage.Csv storage;
    private final TableColumns columns;
    private final Spellings.Opener opener;
    private final RunContext context;
    private final Map<Long, String> named = new HashMap<>();
    private final int[] counts = new int[2];
    /** Each position with its flags, ascending. */
    private long[] found = new long[0];

    private int size;
    private @Nullable RecordSource source;
    private @Nullable TotalSurvey survey;
    private String name = "";

    /** The opener gives the same table with all its rows. */
    public TotalRows(
            FileDefinition file,
            Storage.Csv storage,
            int width,
            ToIntFunction<Field> columnOf,
            Spellings.Opener opener,
            RunContext context) {
        this.storage = storage;
        this.columns = new TableColumns(file, width, columnOf);
        this.opener = opener;
        this.context = context;
    }

    /** Null if all rows are read without a word. */
    public @Nullable Watch watch(RecordCursor cursor) {
        return storage.totalRows() == TotalRowsRule.KEEP ? null : new Watch(cursor);
    }

    /** Looks at the rows of one cursor. */
    public final class Watch {
        private final RecordCursor cursor;
        private final RowLooks looks;
        private @Nullable String warning;

        private Watch(RecordCursor cursor) {
            this.cursor = cursor;
            this.looks = new RowLooks(cursor, columns, storage.emptyWords());
        }

        /** Clears at once as many of the block's rows as it can. */
        public void startBlock() {
            looks.screenBlock();
        }

        /** Whether the row at a place in the block is known to be a record, and not blank, without {@link #admits}. */
        public boolean isCleared(int place) {
            warning = null;
            return looks.isCleared(place);
        }

        /** Whether the cursor's row is read as a record. */
        public boolean admits() {
            warning = null;
            return looks.look() == null || judge();
        }

        private boolean judge() {
            int flags = flagsAt(cursor.position(), cursor.unit());
            boolean skipped = (flags & TOTAL) != 0 && storage.totalRows() == TotalRowsRule.SKIP;
            if (skipped && (flags & DIFFERS) != 0) {
                context.warnings().note(warningAt(cursor.position(), flags));
            } else if (!skipped && flags != 0) {
                warning = warningAt(cursor.position(), flags);
            }
            return !skipped;
        }

        /** See {@link RecordCursor#warning}. */
        public @Nullable String warning() {
            return warning;
        }
    }

    /** What tells, without any arithmetic, whether a cursor's row may be a total. */
    public static BooleanSupplier mayBeOne(FileDefinition file, int width, RecordCursor cursor) {
        RowLooks looks = new RowLooks(
                cursor,
                new TableColumns(file, width, field -> width),
                file.storage().emptyWords());
        return () -> looks.look() != null;
    }

    private synchronized int flagsAt(long position, String unit) {
        try {
            if (survey == null) {
                source = opener.open();
                name = source.name();
                survey = new TotalSurvey(source.cursor(), columns, storage.emptyWords(), context.cancellation());
            }
            for (var finding = survey.next(position); finding != null; finding = survey.next(position)) {
                add(finding, unit);
            }
        } catch (IOException e) {
            throw DataFile.unreadable(name, e);
        }
        int at = -Arrays.binarySearch(found, 0, size, position << FLAG_BITS) - 1;
        return at < size && found[at] >> FLAG_BITS == position ? (int) found[at] & (TOTAL | DIFFERS) : 0;
    }

    private void add(TotalSurvey.Finding finding, String unit) {
        boolean differs = !finding.difference().isEmpty();
        if (size == found.length) {
            found = Arrays.copyOf(found, 2 * size + 1);
        }
        found[size++] = finding.position() << FLAG_BITS | (finding.total() ? TOTAL : 0) | (differs ? DIFFERS : 0);
        if (counts[differs ? 1 : 0]++ < MOST_NAMED) {
            named.put(finding.position(), name + " " + unit + " " + finding.position() + " " + words(finding));
        }
    }

    private String words(TotalSurvey.Finding finding) {
        if (finding.difference().isEmpty()) {
            return "is a total of the rows above it, and is read as one more record. To leave such rows out, say"
                    + " total-rows: skip in the file definition; to read them without a warning, total-rows: keep.";
        }
        String fate = !finding.total()
                ? "It is read as a record. If it is one, say total-rows: keep in the file definition."
                : storage.totalRows() == TotalRowsRule.SKIP
                        ? "It is left out."
                        : "It is read as a record; total-rows: skip in the file definition leaves it out.";
        return "looks like a total, but " + finding.difference() + ". Check that the file is whole. " + fate;
    }

    private synchronized String warningAt(long position, int flags) {
        return named.getOrDefault(
                position,
                name
                        + ((flags & DIFFERS) == 0
                                ? " has further total rows that are read as records. See the key total-rows."
                                : " has further rows that look like totals, but do not add up."));
    }

    @Override
    public synchronized void close() throws IOException {
        if (source != null) {
            source.close();
        }
    }
}
