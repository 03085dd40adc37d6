package rapgen.config.printer;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import rapgen.config.yaml.Section;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** What becomes of the output of a job that has selected no record. */
public enum IfEmpty {
    SEND,
    SKIP;

    /** The key {@code if-empty} of a report or schedule. */
    public static Optional<IfEmpty> in(Section definition) {
        return definition.optional("if-empty", entry -> entry.oneOf(List.of(values())));
    }

    public static IfEmpty parse(String text) {
        return Stream.of(values())
                .filter(value -> value.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> new WrongCall("if-empty must be send or skip, not " + Wording.quote(text) + "."));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
