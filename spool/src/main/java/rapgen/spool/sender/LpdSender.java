package rapgen.spool.sender;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import rapgen.config.printer.Destination;
import rapgen.problem.Wording;
import rapgen.spool.outgoing.OutgoingFile;

/** The line printer daemon protocol of RFC 1179. */
record LpdSender(Destination.Lpd to) implements Sender {
    private static final String RECEIVE_JOB = "\2";
    private static final String CONTROL_FILE = "\2";
    private static final String DATA_FILE = "\3";
    private static final String ABORT_JOB = "\1\n";
    private static final int YES = 0;

    /** RFC 1179 has only yes and no. BSD's daemon answers 2 while it lacks room, and LPRng 3 for "do not try again". */
    private static final int NEVER = 3;

    private static final int JOB_NUMBERS = 1000;
    private static final int LONGEST_HOST_OR_USER = 31;
    private static final int LONGEST_JOB_NAME = 99;

    @Override
    public void send(OutgoingFile outgoing, DeliveryRecord deliveryRecord) throws IOException {
        String host = word(deliveryRecord.node());
        String number = String.format(Locale.ROOT, "%03d", outgoing.entry().id() % JOB_NUMBERS);
        String data = "dfA" + number + host;
        String title = ascii(outgoing.entry().title(), LONGEST_JOB_NAME);
        // The command l prints a file as it is, with its form feeds.
        String control = "H" + host + "\nP" + word(outgoing.entry().owner()) + "\nJ" + title + "\nl" + data + "\nU"
                + data + "\nN" + title + "\n";
        long size = outgoing.document().size();
        WatchedSocket.use(to.host(), to.port(), outgoing.route().timeout(), deliveryRecord::report, wire -> {
            say(wire, RECEIVE_JOB + to.queue() + "\n", "a job for the queue " + to.queue());
            say(wire, CONTROL_FILE + control.length() + " cfA" + number + host + "\n", "the control file");
            offer(wire, control + "\0", "the control file");
            offer(wire, DATA_FILE + size + " " + data + "\n", "a file of " + size + " bytes");
            deliveryRecord.begin(number);
            wire.bearWith(deliveryRecord.printer(), outgoing.route());
            wire.copy(outgoing.document().file(), wire.socket().getOutputStream(), deliveryRecord::sent);
            // A refusal here is no proof that nothing was printed: a small print server prints as it receives.
            say(wire, "\0", "the end of the file");
            return number;
        });
    }

    private static void say(WatchedSocket wire, String text, String what) throws IOException {
        int answer = answerTo(wire, text);
        if (answer != YES) {
            throw new IOException(refusal(wire, what, answer));
        }
    }

    /** For what is this file's own: its owner and its size. The daemon has just shown that it takes jobs. */
    private static void offer(WatchedSocket wire, String text, String what) throws IOException {
        int answer = answerTo(wire, text);
        if (answer == YES) {
            return;
        }
        String reason = refusal(wire, what, answer);
        try {
            wire.socket().getOutputStream().write(ABORT_JOB.getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            // It has hung up, and so has dropped the job itself.
        }
        throw new Declined(answer == NEVER ? Declined.Kind.NEVER : Declined.Kind.LATER, reason);
    }

    private static int answerTo(WatchedSocket wire, String text) throws IOException {
        wire.socket().getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
        int answer = wire.socket().getInputStream().read();
        wire.progress();
        return answer;
    }

    /** Some daemons say why, after the byte or in its place. */
    private static String refusal(WatchedSocket wire, String what, int answer) {
        if (answer < 0) {
            return "the daemon hung up on " + what;
        }
        boolean isText = answer >= ' ';
        String words = ((isText ? Character.toString(answer) : "") + wire.lastWords()).strip();
        return "the daemon refused " + what + (isText ? "" : " (answer " + answer + ")")
                + (words.isEmpty() ? "" : ", " + Wording.quote(words));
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
