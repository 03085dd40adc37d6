package rapgen.engine.source.table;

import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Database;
import rapgen.config.home.Source;
import rapgen.definition.calc.Expression;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.format.ValueType;
import rapgen.definition.start.StartParameters;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.database.SqlColumn;
import rapgen.engine.source.database.SqlConnection;
import rapgen.engine.source.database.SqlDialect;
import rapgen.engine.source.spelling.Spellings;
import rapgen.engine.source.table.TableSource.Column;
import rapgen.engine.threads.Cancellation;
import rapgen.problem.PassingFailure;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The rows of a query, streamed in a read-only transaction that is rolled back. */
public final class SqlSource extends RowSource {

    private final String name;
    private final Database database;
    private final SqlConnection connection;
    private final Cancellation cancellation;
    private final ResultSet rows;
    private final Header header;
    private final SqlDialect dialect;
    private final SqlColumn.Reader[] readers;
    private final boolean[] wanted;
    private final List<Column> described = new ArrayList<>();
    private long count;
    private boolean rowsLeft = true;

    public SqlSource(FileDefinition file, Storage.Sql storage, RunContext context) throws IOException {
        super(new Spellings(file, () -> new SqlSource(file, storage, context), '.', context));
        this.name = "file " + file.shortname() + " in source " + storage.source();
        Source source = storage.in(context.settings());
        this.database = source.database();
        this.dialect = SqlDialect.of(source, name, context.warnings());
        this.cancellation = context.cancellation();
        context.dataFiles().noteDatabase();
        try {
            connection = SqlConnection.open(
                    () -> Drivers.connect(
                            database, dialect.properties(), context.settings().home()),
                    dialect,
                    cancellation);
        } catch (SQLException e) {
            throw failure(e);
        }
        try {
            rows = query(storage, context);
            ResultSetMetaData columns = rows.getMetaData();
            List<String> names = new ArrayList<>();
            readers = new SqlColumn.Reader[columns.getColumnCount()];
            for (int i = 0; i < readers.length; i++) {
                names.add(columns.getColumnLabel(i + 1));
                SqlColumn column = dialect.column(columns, i + 1);
                readers[i] = column.reader();
                described.add(new Column(
                        names.get(i),
                        Objects.requireNonNullElse(column.type(), ValueType.TEXT),
                        column.decimals(),
                        column.type() != null));
            }
            wanted = new boolean[readers.length];
            header = new Header(names, name);
        } catch (SQLException | RuntimeException e) {
            close();
            throw e instanceof RuntimeException unchecked ? unchecked : failure(e);
        }
    }

    private ResultSet query(Storage.Sql storage, RunContext context) throws SQLException {
        PreparedStatement statement = dialect.prepare(connection.jdbc(), storage.query());
        for (int i = 0; i < storage.parameters().size(); i++) {
            statement.setObject(i + 1, parameter(storage.parameters().get(i), context.start()));
        }
        return connection.query(statement);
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

    @Override
    @Nullable
    Row nextRow() {
        try {
            rowsLeft = rowsLeft && rows.next();
            if (!rowsLeft) {
                return null;
            }
            String[] cells = new String[readers.length];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = wanted[i] ? Objects.toString(readers[i].read(rows), "") : "";
            }
            return Row.of(++count, Arrays.asList(cells));
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    @Override
    int column(Field field) {
        int column = header.column(field, readers.length);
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
        connection.close(rowsLeft);
    }

    /** The cause is left out: it may hold a password, and must not be taken for an outage of the server's database. */
    private RunFailure failure(Exception cause) {
        cancellation.check();
        String message = database.withoutSecrets(String.valueOf(cause.getMessage()));
        String told = "cannot read " + name + ": " + message + dialect.advice(message);
        return cause instanceof SQLException sql && SqlConnection.mayPass(sql)
                ? new PassingFailure(told)
                : new RunFailure(told);
    }
}
