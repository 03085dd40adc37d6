package rapgen.spool.courier;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import rapgen.config.printer.Destination;
import rapgen.spool.parcel.Parcel;

/** The line printer daemon protocol of RFC 1179. */
record LpdCourier(Destination.Lpd to, Duration timeout) implements Courier {
    private static final String RECEIVE_JOB = "\2";
    private static final String CONTROL_FILE = "\2";
    private static final String DATA_FILE = "\3";
    private static final int JOB_NUMBERS = 1000;
    private static final int LONGEST_HOST_OR_USER = 31;
    private static final int LONGEST_JOB_NAME = 99;

    @Override
    public void send(Parcel parcel, Handover handover) throws IOException {
        String host = word(handover.node());
        String number = String.format(Locale.ROOT, "%03d", parcel.entry().id() % JOB_NUMBERS);
        String data = "dfA" + number + host;
        String title = ascii(parcel.entry().title(), LONGEST_JOB_NAME);
        // The command l prints a file as it is, with its form feeds.
        String control = "H" + host + "\nP" + word(parcel.entry().owner()) + "\nJ" + title + "\nl" + data + "\nU" + data
                + "\nN" + title + "\n";
        Wire.use(to.host(), to.port(), timeout, handover::report, wire -> {
            say(wire, RECEIVE_JOB + to.queue() + "\n", "a job for the queue " + to.queue());
            say(wire, CONTROL_FILE + control.length() + " cfA" + number + host + "\n", "the control file");
            say(wire, control + "\0", "the control file");
            say(
                    wire,
                    DATA_FILE + parcel.document().size() + " " + data + "\n",
                    "a file of " + parcel.document().size() + " bytes");
            handover.begin(number);
            wire.copy(parcel.document().file(), wire.socket().getOutputStream(), handover::sent);
            // A refusal here is no proof that nothing was printed: a small print server prints as it receives.
            say(wire, "\0", "the end of the file");
            return number;
        });
    }

    /** A zero byte is the daemon's yes. */
    private static void say(Wire wire, String text, String what) throws IOException {
        wire.socket().getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
        int answer = wire.socket().getInputStream().read();
        if (answer != 0) {
            throw new IOException(
                    answer < 0 ? "the daemon hung up" : "the daemon refused " + what + " (answer " + answer + ")");
        }
        wire.progress();
    }

    /** A user's name may not start with a digit. */
    private static String word(String name) {
        return ascii(name.replaceAll("[^A-Za-z0-9.-]", "_").replaceFirst("^(?![A-Za-z])", "_"), LONGEST_HOST_OR_USER);
    }

    private static String ascii(String text, int most) {
        String plain = text.replaceAll("[^ -~]", "?");
        return plain.substring(0, Math.min(plain.length(), most));
    }
}
