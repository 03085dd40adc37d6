package rapgen.engine.source.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.ValueType;

/**
 * A column of a result.
 *
 * @param type null for binary and composite types
 * @param decimals those that the database declares
 */
public record SqlColumn(@Nullable ValueType type, int decimals, Reader reader) {
    /** Gives the value in the current row: a number with a point and no exponent, a date as ISO, null for NULL. */
    public interface Reader {
        @Nullable
        String read(ResultSet row) throws SQLException;
    }

    static SqlColumn text(Reader reader) {
        return new SqlColumn(ValueType.TEXT, 0, reader);
    }

    static SqlColumn number(Reader reader) {
        return new SqlColumn(ValueType.NUMBER, 0, reader);
    }

    static SqlColumn date(Reader reader) {
        return new SqlColumn(ValueType.DATE, 0, reader);
    }
}
