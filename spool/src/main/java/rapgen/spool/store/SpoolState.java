package rapgen.spool.store;

import java.util.Arrays;
import java.util.Locale;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Where a spool file is on its way to paper. */
public enum SpoolState {
    WAITING,
    HELD,
    /** Sending has begun, so the printer may have some of it. */
    PRINTING,
    PRINTED,
    /** Nothing of it was printed, and trying again as it is will not help. */
    FAILED,
    CANCELLED,
    /** It stays in the spool: its printer has no destination, it has no pages, or its parts are sent instead. */
    STORED;

    public static SpoolState parse(String text) {
        return Arrays.stream(values())
                .filter(state -> state.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new WrongCall("a spool file has no state " + Wording.quote(text) + ". Known: "
                        + Wording.list(Arrays.stream(values())
                                .map(SpoolState::toString)
                                .toList()) + "."));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
