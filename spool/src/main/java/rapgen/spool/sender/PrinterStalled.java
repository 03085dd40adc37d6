package rapgen.spool.sender;

import java.io.IOException;

/** A printer has kept its connection, but has stood still for longer than its time-out. */
public final class PrinterStalled extends IOException {
    PrinterStalled(String reason, IOException cause) {
        super(reason, cause);
    }
}
