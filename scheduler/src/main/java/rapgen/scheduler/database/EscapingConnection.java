package rapgen.scheduler.database;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import rapgen.jdbc.Proxies;

/**
 * Stands before a connection to PostgreSQL, or one of its statements or results. It escapes each text that is bound and
 * unescapes each that is read, so that no character is refused or changed, whichever statement carries it.
 */
final class EscapingConnection implements InvocationHandler {
    private final Object target;
    private final TextEscapes escapes;

    private EscapingConnection(Object target, TextEscapes escapes) {
        this.target = target;
        this.escapes = escapes;
    }

    static Connection of(Connection connection, TextEscapes escapes) {
        return Proxies.of(Connection.class, new EscapingConnection(connection, escapes));
    }

    static DataSource allOf(DataSource pool, TextEscapes escapes) {
        return new DelegatingDataSource(pool) {
            @Override
            public Connection getConnection() throws SQLException {
                return of(pool.getConnection(), escapes);
            }
        };
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        if (method.getName().equals("equals")) {
            return proxy == requireNonNull(arguments)[0];
        }
        // Whatever binds a parameter takes its number and then its value.
        if (method.getDeclaringClass() == PreparedStatement.class
                && arguments != null
                && arguments.length > 1
                && arguments[1] instanceof String text) {
            arguments[1] = escapes.escape(text);
        }
        Object result = Proxies.call(target, method, arguments);
        if (result instanceof String stored && target instanceof ResultSet) {
            return TextEscapes.unescape(stored);
        }
        Class<?> type = method.getReturnType();
        return result != null && (type == ResultSet.class || Statement.class.isAssignableFrom(type))
                ? Proxies.of(type, new EscapingConnection(result, escapes))
                : result;
    }
}
