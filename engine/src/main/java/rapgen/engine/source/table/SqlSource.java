package rapgen.engine.source.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Database;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;
import rapgen.definition.calc.Expression;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.start.StartParameters;
import rapgen.engine.context.RunContext;
import rapgen.engine.source.spelling.Spellings;

/** The rows of a query, streamed in a read-only transaction that is rolled back. */
public final class SqlSource extends RowSource {
    private static final int FETCH_SIZE = 2000;

    private final String name;
    private final Database database;
    private final Connection connection;
    private final ResultSet rows;
    private final Header header;
    private final int[] types;
    private final boolean[] wanted;
    private final List<Column> described = new ArrayList<>();
    private long count;

    public SqlSource(FileDefinition file, Storage.Sql storage, RunContext context) throws IOException {
        super(new Spellings(file, () -> new SqlSource(file, storage, context), '.', context));
        this.name = "file " + file.shortname() + " in source " + storage.source();
        this.database = context.settings().source(storage.source());
        context.dataFiles().noteDatabase();
        try {
            connection = Drivers.connect(database, context.settings().home());
        } catch (SQLException e) {
            throw failure(e);
        }
        try {
            rows = query(storage, context);
            ResultSetMetaData columns = rows.getMetaData();
            List<String> names = new ArrayList<>();
            types = new int[columns.getColumnCount()];
            for (int i = 0; i < types.length; i++) {
                names.add(columns.getColumnLabel(i + 1));
                types[i] = columns.getColumnType(i + 1);
                described.add(SqlColumns.describe(columns, i + 1));
            }
            wanted = new boolean[types.length];
            header = new Header(names, name);
        } catch (SQLException | RuntimeException e) {
            close();
            context.cancellation().check();
            throw e instanceof RuntimeException unchecked ? unchecked : failure(e);
        }
    }

    private ResultSet query(Storage.Sql storage, RunContext context) throws SQLException {
        try {
            connection.setReadOnly(true);
        } catch (SQLException e) {
            // It is a hint, which SQLite takes only before connecting. The transaction is rolled back all the same.
        }
        // PostgreSQL streams only within a transaction.
        connection.setAutoCommit(false);
        PreparedStatement statement = connection.prepareStatement(storage.query());
        statement.setFetchSize(FETCH_SIZE);
        for (int i = 0; i < storage.parameters().size(); i++) {
            statement.setObject(i + 1, parameter(storage.parameters().get(i), context.start()));
        }
        context.cancellation().onCancel(() -> cancel(statement));
        return statement.executeQuery();
    }

    private @Nullable Object parameter(String parameter, StartParameters start) {
        Map<String, Expression.Constant> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        known.put("abc", new Expression.TextConstant(start.selector().param1()));
        known.put("def", new Expression.TextConstant(start.selector().param2()));
        known.put("#DD", new Expression.DateConstant(start.today()));
        known.put("#PD", new Expression.DateConstant(start.asOf()));
        start.data().forEach((variable, value) -> known.put(variable.name(), value));
        Expression.Constant value = known.get(parameter);
        if (value == null) {
            throw new WrongCall("the query of " + name + " uses {" + parameter
                    + "}, which is no start data of this report." + Wording.suggest(parameter, known.keySet()));
        }
        return value instanceof Expression.NumberConstant number
                ? number.value()
                : value instanceof Expression.DateConstant date ? date.value() : value.toString();
    }

    private static void cancel(PreparedStatement statement) {
        try {
            statement.cancel();
        } catch (SQLException e) {
            // The statement has already ended.
        }
    }

    @Override
    @Nullable
    Row nextRow() {
        try {
            if (!rows.next()) {
                return null;
            }
            String[] cells = new String[types.length];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = wanted[i] ? Objects.toString(value(i + 1, types[i]), "") : "";
            }
            return Row.of(++count, Arrays.asList(cells));
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private @Nullable Object value(int column, int type) throws SQLException {
        if (type == Types.DATE) {
            return rows.getObject(column, LocalDate.class);
        }
        if (type == Types.BOOLEAN || type == Types.BIT) {
            boolean value = rows.getBoolean(column);
            return rows.wasNull() ? null : value ? "1" : "0";
        }
        String text = rows.getString(column);
        boolean number = type == Types.DECIMAL
                || type == Types.NUMERIC
                || type == Types.DOUBLE
                || type == Types.FLOAT
                || type == Types.REAL;
        return number && text != null && text.matches("-?[0-9.]+[eE][-+]?[0-9]{1,3}")
                ? new BigDecimal(text).toPlainString()
                : text;
    }

    @Override
    int column(Field field) {
        int column = header.column(field, types.length);
        wanted[column] = true;
        return column;
    }

    @Override
    public List<Column> columns() {
        return List.copyOf(described);
    }

    @Override
    public boolean pointIsDecimal() {
        return true;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void close() {
        try (connection) {
            if (!connection.isClosed() && !connection.getAutoCommit()) {
                connection.rollback();
            }
        } catch (SQLException e) {
            // A connection that is lost has nothing to roll back.
        }
    }

    /** The cause is left out: it may hold a password, and must not be taken for an outage of the server's database. */
    private RunFailure failure(Exception cause) {
        return new RunFailure(
                "cannot read " + name + ": " + database.withoutSecrets(String.valueOf(cause.getMessage())));
    }
}
