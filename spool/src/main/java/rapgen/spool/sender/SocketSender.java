package rapgen.spool.sender;

import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import rapgen.config.printer.Destination;
import rapgen.spool.outgoing.OutgoingFile;

/** Raw TCP. The only receipt is that the printer closes the connection after us, having read everything. */
record SocketSender(Destination.Raw to) implements Sender {
    private static final Duration MOMENT = Duration.ofMillis(30);

    @Override
    public void send(OutgoingFile outgoing, DeliveryRecord deliveryRecord) throws IOException {
        Duration timeout = outgoing.route().timeout();
        boolean confirmed = WatchedSocket.use(to.host(), to.port(), timeout, deliveryRecord::report, wire -> {
            requireOpen(wire);
            deliveryRecord.begin("");
            wire.bearWith(deliveryRecord.printer(), outgoing.route());
            wire.copy(outgoing.document().file(), wire.socket().getOutputStream(), deliveryRecord::sent);
            wire.drain();
            requireOpen(wire);
            wire.socket().shutdownOutput();
            return wire.closesWithin(timeout);
        });
        if (!confirmed) {
            deliveryRecord.remark("All was sent, but the printer did not confirm it by closing the connection.");
        }
    }

    private static void requireOpen(WatchedSocket wire) throws IOException {
        if (wire.closesWithin(MOMENT)) {
            throw new EOFException("the printer hung up");
        }
    }
}
