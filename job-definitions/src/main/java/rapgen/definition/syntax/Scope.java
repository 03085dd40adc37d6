package rapgen.definition.syntax;

import java.util.List;
import java.util.OptionalInt;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Lookup;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;

/** What names mean where a calculation stands. A wrong name gives an {@link IllegalArgumentException} for users. */
public interface Scope {
    /** The field written {@code name}, {@code #3}, {@code PR.name}, {@code PR#6} or {@code #DD}. */
    Reference field(String spelling);

    /** The search of READ or FOR EACH: by the given key into index 1, or by a connection if the key is empty. */
    default Lookup search(String file, List<Expression> key) {
        throw onlyInReports();
    }

    default Lookup searchByNumber(String file, Expression number) {
        throw onlyInReports();
    }

    default Variable found(String file) {
        throw onlyInReports();
    }

    /** The variable behind TOTAL or RUNNING. An empty level means the grand total. */
    default Variable sum(Variable field, OptionalInt level, boolean whole) {
        throw onlyInReports();
    }

    private static IllegalArgumentException onlyInReports() {
        return new IllegalArgumentException("a file definition can use its own fields only. Move this to a report.");
    }
}
