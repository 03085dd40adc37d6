package rapgen.engine.source.table;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;

/** What a database says about the columns of a result. */
final class SqlColumns {
    private SqlColumns() {}

    static TableSource.Column describe(ResultSetMetaData columns, int number) throws SQLException {
        String name = columns.getColumnLabel(number);
        return switch (columns.getColumnType(number)) {
            case Types.DATE, Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                new TableSource.Column(name, ValueType.DATE, 0, true);
            case Types.DECIMAL, Types.NUMERIC ->
                new TableSource.Column(
                        name,
                        ValueType.NUMBER,
                        columns.getPrecision(number) > Format.MOST_DIGITS ? 0 : Math.max(0, columns.getScale(number)),
                        true);
            case Types.BIT,
                    Types.BOOLEAN,
                    Types.TINYINT,
                    Types.SMALLINT,
                    Types.INTEGER,
                    Types.BIGINT,
                    Types.REAL,
                    Types.FLOAT,
                    Types.DOUBLE -> new TableSource.Column(name, ValueType.NUMBER, 0, true);
            // H2 calls a UUID binary, but gives it as text.
            case Types.BINARY,
                    Types.VARBINARY,
                    Types.LONGVARBINARY,
                    Types.BLOB,
                    Types.ARRAY,
                    Types.STRUCT,
                    Types.JAVA_OBJECT ->
                new TableSource.Column(
                        name, ValueType.TEXT, 0, "UUID".equalsIgnoreCase(columns.getColumnTypeName(number)));
            default -> new TableSource.Column(name, ValueType.TEXT, 0, true);
        };
    }
}
