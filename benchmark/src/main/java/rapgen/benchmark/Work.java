package rapgen.benchmark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;

/**
 * A report of the benchmark's home, and the query that gives the same rows.
 *
 * @param files the data files that the report reads
 * @param goal the most time that it should take, as a share of the query's
 */
record Work(String title, String code, int level, List<String> files, Query query, double goal) {
    private static final List<String> TEXT = List.of("lineitem.tbl");
    private static final List<String> PACKED = List.of("lineitem.dat");

    static final Work SUMMARY = new Work("Pricing summary", "093001", 1, TEXT, Query.SUMMARY, 0.5);
    static final Work LIST = new Work("Lines by supplier", "093002", 0, TEXT, Query.BY_SUPPLIER, 0.7);

    /** Reports that share a query are timed against the same runs of it. */
    static final List<Work> REPORTS = List.of(
            SUMMARY,
            new Work("The same from packed records", "093003", 1, PACKED, Query.SUMMARY, 0.5),
            LIST,
            new Work("The same from packed records", "093004", 0, PACKED, Query.BY_SUPPLIER, 0.6));

    static final List<Work> SHAPES = List.of(
            new Work("A long text key", "093005", 0, TEXT, Query.BY_COMMENT, 0.7),
            new Work("A descending key", "093006", 0, TEXT, Query.DEAREST_FIRST, 0.7),
            new Work(
                    "A READ into 1.5 million orders",
                    "093007",
                    0,
                    List.of("lineitem.tbl", "orders.tbl"),
                    Query.WITH_ORDERS,
                    0.7),
            new Work("Quoted CSV", "093008", 0, List.of("lineitem.csv"), Query.QUOTED, 0.7));

    /** These are written as CSV, as the peer's rows are. */
    static final List<Work> ANALYSIS = List.of(
            new Work(
                    "The ten best customers",
                    "093009",
                    1,
                    List.of("lineitem.tbl", "orders.tbl"),
                    Query.BEST_CUSTOMERS,
                    1),
            new Work("Suppliers per part", "093010", 1, TEXT, Query.SUPPLIERS_PER_PART, 1),
            new Work("Years across", "093011", 1, TEXT, Query.YEARS_ACROSS, 1));

    boolean isCsv() {
        return ANALYSIS.contains(this);
    }

    /** Makes its files if need be, and reads them, so that no contender waits for the disk. */
    void prepare(TpchFiles data) throws IOException {
        for (String file : files) {
            try (FileChannel channel = FileChannel.open(data.get(file))) {
                ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20);
                while (channel.read(buffer) > 0) {
                    buffer.clear();
                }
            }
        }
    }

    String label() {
        return title + " (`" + code + (level > 0 ? " --level " + level : "") + "`)";
    }
}
