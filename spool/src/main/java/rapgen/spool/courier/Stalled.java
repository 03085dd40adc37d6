package rapgen.spool.courier;

import java.io.IOException;

/** A printer has kept its connection, but has stood still for longer than its time-out. */
public final class Stalled extends IOException {
    Stalled(String reason, IOException cause) {
        super(reason, cause);
    }
}
