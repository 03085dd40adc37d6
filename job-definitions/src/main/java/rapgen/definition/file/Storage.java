package rapgen.definition.file;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Settings;
import rapgen.config.home.Source;
import rapgen.config.unit.FileNameRule;
import rapgen.problem.Place;

/** Where a file's records are, and their shape. A null setting is told from the data. */
public sealed interface Storage {
    /** The most bytes in one record or line. */
    int LONGEST_RECORD = 1 << 20;

    int MOST_HEADER_ROWS = 3;
    int MOST_FOOTER_ROWS = 100;

    /** The words that mean no value. */
    default List<String> emptyWords() {
        return List.of();
    }

    /** A file in a logical unit. */
    sealed interface OnDisk extends Storage {
        FileNameRule name();

        @Nullable
        Character decimal();
    }

    /**
     * A table: separated text, or a sheet of a workbook.
     *
     * @param headerRows how many rows name the columns; 0 if none does
     * @param footer how many rows at its end are no records
     * @param emptyWords words that mean no value
     */
    record Csv(
            FileNameRule name,
            @Nullable Charset encoding,
            @Nullable Character separator,
            int headerRows,
            int footer,
            TotalRowsRule totalRows,
            @Nullable Character decimal,
            List<String> emptyWords,
            @Nullable String sheet)
            implements OnDisk {
        public boolean header() {
            return headerRows > 0;
        }
    }

    /** A JSON object on each line. */
    record JsonLines(
            FileNameRule name,
            @Nullable Charset encoding,
            @Nullable Character decimal,
            List<String> emptyWords) implements OnDisk {}

    /**
     * Binary records.
     *
     * @param length that of every record; if they vary, of the longest that is allowed
     * @param nibbles the character for each half byte of a digits field; {@code ?} where there is none
     * @param floats null if the definition does not say
     */
    record Records(
            FileNameRule name,
            Charset encoding,
            int length,
            boolean contiguous,
            @Nullable Character decimal,
            String nibbles,
            Framing framing,
            @Nullable FloatForm floats)
            implements OnDisk {
        public FloatForm floatForm() {
            return floats == null ? FloatForm.HEX : floats;
        }

        public Records with(Framing otherFraming, int otherLength) {
            return new Records(name, encoding, otherLength, contiguous, decimal, nibbles, otherFraming, floats);
        }
    }

    /** Lines of text with fixed columns. */
    record Lines(
            FileNameRule name,
            @Nullable Charset encoding,
            @Nullable Character decimal) implements OnDisk {}

    /**
     * The rows of a query in a named source.
     *
     * @param table null if the definition gives a query
     * @param query SQL with a {@code ?} for each parameter
     * @param parameters for each {@code ?}, the name of the start parameter that is bound to it
     */
    record Sql(String source, @Nullable String table, String query, List<String> parameters, Place sourcePlace)
            implements Storage {
        /** Refuses a source or a table that the settings do not offer. */
        public Source in(Settings settings) {
            Source found = settings.source(source);
            if (table != null) {
                found.requireTable(table);
            }
            return found;
        }
    }

    /**
     * The rows of one level of a report.
     *
     * @param report null until the catalog has looked it up
     */
    record OfReport(FunctionCode code, int level, @Nullable CheckedReport report) implements Storage {

        /** Stands for the report, which this package cannot name, since reports are made of files. */
        public interface CheckedReport {}
    }

    /**
     * Other files, one after the other.
     *
     * @param members empty until the catalog has looked them up
     */
    record Union(List<String> shortnames, List<FileDefinition> members) implements Storage {}
}
