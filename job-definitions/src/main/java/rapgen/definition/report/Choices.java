package rapgen.definition.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.system.ReportSystem;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;

/** The values that an item of start data may have. */
public sealed interface Choices {

    /** Those that the report lists. */
    record Listed(List<Expression.Constant> values) implements Choices {
        public boolean has(Expression.Constant value) {
            return values.stream().anyMatch(choice -> same(choice, value));
        }

        public List<String> texts() {
            return values.stream().map(Object::toString).toList();
        }
    }

    /**
     * Those that a field has in the records of a file.
     *
     * @param text the field that a selector shows beside each value
     */
    record InFile(
            ReportSystem system,
            FileDefinition file,
            Variable field,
            @Nullable Variable text) implements Choices {}

    /** Numbers are the same whatever their decimals. */
    static boolean same(Expression.Constant one, Expression.Constant other) {
        return (one instanceof Expression.NumberConstant first && other instanceof Expression.NumberConstant second)
                ? first.value().compareTo(second.value()) == 0
                : one.equals(other);
    }
}
