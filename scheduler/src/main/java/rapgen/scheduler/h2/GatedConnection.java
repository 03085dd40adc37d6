package rapgen.scheduler.h2;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.h2.engine.SessionLocal;
import org.jspecify.annotations.Nullable;
import rapgen.jdbc.Proxies;

/** Stands before a connection to embedded H2, or one of its statements, and takes each call that writes through a gate. */
final class GatedConnection implements InvocationHandler {
    private static final Set<String> ENDING_A_TRANSACTION =
            Set.of("commit", "rollback", "setAutoCommit", "setTransactionIsolation", "close");

    /** A query writes if it locks rows, draws from a sequence or holds a change. A false alarm costs only time. */
    private static final List<String> WRITING_WORDS = List.of("UPDATE", "NEXT", "TABLE", "CALL");

    private final Object target;
    private final SessionLocal session;
    private final WriteGate gate;

    /** What a prepared statement runs. */
    private final @Nullable String sql;

    private GatedConnection(Object target, SessionLocal session, WriteGate gate, @Nullable String sql) {
        this.target = target;
        this.session = session;
        this.gate = gate;
        this.sql = sql;
    }

    static Connection of(Connection connection, SessionLocal session, WriteGate gate) {
        return Proxies.of(Connection.class, new GatedConnection(connection, session, gate, null));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        if (method.getName().equals("equals")) {
            return proxy == requireNonNull(arguments)[0];
        }
        if (writes(method.getName())) {
            gate.enter(session.hasPendingTransaction());
            try {
                return Proxies.call(target, method, arguments);
            } finally {
                gate.leave();
            }
        }
        Object result = Proxies.call(target, method, arguments);
        if (result instanceof Statement && Statement.class.isAssignableFrom(method.getReturnType())) {
            String prepared = arguments != null && arguments[0] instanceof String text ? text : null;
            return Proxies.of(method.getReturnType(), new GatedConnection(result, session, gate, prepared));
        }
        return result;
    }

    private boolean writes(String method) {
        if (target instanceof Connection) {
            return ENDING_A_TRANSACTION.contains(method) && session.hasPendingTransaction();
        }
        return method.equals("executeQuery")
                ? sql == null || WRITING_WORDS.stream().anyMatch(sql.toUpperCase(Locale.ROOT)::contains)
                : method.startsWith("execute");
    }
}
