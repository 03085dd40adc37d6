package rapgen.spool.store;

import java.util.Arrays;
import java.util.Locale;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Whether output has arrived: one spool file, or all those of a job or a schedule's run. */
public enum DeliveryState {
    /** There is nothing to send. */
    NONE,
    PENDING,
    DELIVERED,
    /** It has failed, is held or was cancelled, or one of its addresses was refused. */
    UNDELIVERED;

    /** What has once arrived stays delivered, whatever becomes of printing it again. */
    static DeliveryState of(SpoolEntry entry) {
        if (entry.outcome() == DELIVERED) {
            return DELIVERED;
        }
        return switch (entry.state()) {
            case STORED -> NONE;
            case WAITING, PRINTING -> PENDING;
            case PRINTED -> entry.delivery().recipients().refused().isEmpty() ? DELIVERED : UNDELIVERED;
            case HELD, FAILED, CANCELLED ->
                entry.onRelease() == SpoolState.STORED ? NONE : entry.unsettled() ? PENDING : UNDELIVERED;
        };
    }

    public static DeliveryState parse(String text) {
        return Arrays.stream(values())
                .filter(state -> state.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new WrongCall(
                        "delivery is none, pending, delivered or undelivered; not " + Wording.quote(text) + "."));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
