package rapgen.definition.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Key;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * The order in which the main file is read, and the part of it. Both ends are included. An end may have fewer parts
 * than the index, and its last text stands for all that begin with it.
 *
 * @param from no parts for the file's start
 * @param to no parts for its end
 */
public record KeyRange(Key index, List<Expression.Constant> from, List<Expression.Constant> to) {

    public static Optional<KeyRange> of(FileDefinition file, StartRequest request) {
        if (request.keys().index() == null
                && request.keys().from() == null
                && request.keys().to() == null) {
            return Optional.empty();
        }
        int number = Objects.requireNonNullElse(request.keys().index(), 1);
        FileDefinition.Index index = file.indexes().get(number);
        if (index == null) {
            throw new WrongCall("file " + file.shortname() + " has no index " + number + "."
                    + Wording.suggest(
                            "",
                            file.indexes().keySet().stream()
                                    .map(String::valueOf)
                                    .toList()));
        }
        return Optional.of(new KeyRange(
                index.key(),
                end("from", request.keys().from(), index.key()),
                end("to", request.keys().to(), index.key())));
    }

    private static List<Expression.Constant> end(String name, @Nullable String text, Key index) {
        if (text == null || text.isEmpty()) {
            return List.of();
        }
        String[] values = text.split(",", index.parts().size());
        List<Expression.Constant> parts = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Expression part = index.parts().get(i).value();
            Format format = part instanceof Expression.ValueOf field
                    ? field.variable().format()
                    : part.type() == ValueType.TEXT ? new Format.Text(1) : Format.whole(Format.MOST_DIGITS);
            try {
                parts.add(TypedValues.value(values[i].strip(), format));
            } catch (IllegalArgumentException e) {
                throw new WrongCall("part " + (i + 1) + " of the key \"" + name + "\": " + e.getMessage());
            }
        }
        return List.copyOf(parts);
    }
}
