package rapgen.spool.courier;

import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import rapgen.config.printer.Destination;
import rapgen.spool.parcel.Parcel;

/** Raw TCP. The only receipt is that the printer closes the connection after us, having read everything. */
record SocketCourier(Destination.Raw to) implements Courier {
    private static final Duration MOMENT = Duration.ofMillis(30);

    @Override
    public void send(Parcel parcel, Handover handover) throws IOException {
        Duration timeout = parcel.route().timeout();
        boolean confirmed = Wire.use(to.host(), to.port(), timeout, handover::report, wire -> {
            requireOpen(wire);
            handover.begin("");
            wire.bearWith(handover.printer(), parcel.route());
            wire.copy(parcel.document().file(), wire.socket().getOutputStream(), handover::sent);
            wire.drain();
            requireOpen(wire);
            wire.socket().shutdownOutput();
            return wire.closesWithin(timeout);
        });
        if (!confirmed) {
            handover.remark("All was sent, but the printer did not confirm it by closing the connection.");
        }
    }

    private static void requireOpen(Wire wire) throws IOException {
        if (wire.closesWithin(MOMENT)) {
            throw new EOFException("the printer hung up");
        }
    }
}
