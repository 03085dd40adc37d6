package rapgen.scheduler.database;

import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.IncorrectResultSizeDataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.TypeMismatchDataAccessException;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.TransactionUsageException;

/** Tells a database that is away from one that says no. PostgreSQL tells which by an SQL state, and H2 also by a type. */
final class DatabaseErrors {

    /** A value that its column cannot take, or that is too large for an index. */
    private static final Pattern REFUSED_VALUE = Pattern.compile("22...|54000");

    /** No such feature, too many rows, a broken constraint, a wrong statement or a missing right, a limit passed. */
    private static final Pattern REFUSED_STATEMENT = Pattern.compile("(0A|21|23|42|54)...");

    /** A database that comes back may lack its last commits, and so a row's parent. A new try makes both anew. */
    private static final Pattern NO_PARENT = Pattern.compile("23503|23506");

    private DatabaseErrors() {}

    /** What is not known to last counts as an outage, since giving up in one would lose work. */
    static boolean isOutage(Throwable failure) {
        List<Throwable> causes = causes(failure).toList();
        // The pool passes on the state with which it was turned away, which may be that of a missing right.
        return causes.stream().anyMatch(DatabaseErrors::isNoConnection)
                || (causes.stream().anyMatch(DatabaseErrors::isFromDatabase)
                        && causes.stream().noneMatch(DatabaseErrors::lasts));
    }

    static boolean refusedValue(Throwable failure) {
        return causes(failure).anyMatch(DatabaseErrors::isRefusedValue) && !isOutage(failure);
    }

    static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }

    private static boolean isFromDatabase(Throwable cause) {
        return cause instanceof SQLException
                || cause instanceof DataAccessException
                || cause instanceof TransactionException;
    }

    private static boolean isNoConnection(Throwable cause) {
        return cause instanceof SQLTransientConnectionException || cause instanceof SQLNonTransientConnectionException;
    }

    private static boolean isRefusedValue(Throwable cause) {
        return cause instanceof SQLDataException || hasState(cause, REFUSED_VALUE);
    }

    private static boolean lasts(Throwable cause) {
        return isRefusedValue(cause)
                || (hasState(cause, REFUSED_STATEMENT) && !hasState(cause, NO_PARENT))
                || cause instanceof SQLSyntaxErrorException
                || cause instanceof SQLFeatureNotSupportedException
                || cause instanceof InvalidDataAccessApiUsageException
                || cause instanceof TypeMismatchDataAccessException
                || cause instanceof TransactionUsageException
                || (cause instanceof IncorrectResultSizeDataAccessException rows && rows.getActualSize() != 0);
    }

    private static boolean hasState(Throwable cause, Pattern states) {
        return cause instanceof SQLException sql
                && states.matcher(String.valueOf(sql.getSQLState())).matches();
    }
}
