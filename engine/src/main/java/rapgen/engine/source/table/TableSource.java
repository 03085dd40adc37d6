package rapgen.engine.source.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.RecordSource;

/** A source whose records are rows, which can say what columns it has. */
public interface TableSource extends RecordSource {
    List<Column> columns();

    /** Empty if its columns are not named by its rows. */
    default Optional<Header> header() {
        return Optional.empty();
    }

    /** Whether 1.234 has three decimals where nothing else shows it. */
    boolean pointIsDecimal();

    /**
     * @param header empty if it has none
     * @param declared what a database says that it holds; null if only its values can tell
     * @param decimals those that a database declares
     * @param readable false for a database's binary and composite types
     */
    record Column(String header, @Nullable ValueType declared, int decimals, boolean readable) {
        /** So many columns, under the names of a header. */
        public static List<Column> under(Header header, int width) {
            return IntStream.range(0, width)
                    .mapToObj(i -> new Column(
                            i < header.names().size() ? header.names().get(i).strip() : "", null, 0, true))
                    .toList();
        }
    }
}
