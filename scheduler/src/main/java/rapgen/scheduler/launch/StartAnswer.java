package rapgen.scheduler.launch;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import rapgen.config.system.ReportSystem;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.queue.Job;

/** The answer to the question START, which says where a report is to run. */
public record StartAnswer(Kind kind, int port) {

    public static final StartAnswer QUEUE = new StartAnswer(Kind.ANY_PORT, Job.ANY_PORT);
    public static final StartAnswer YES = new StartAnswer(Kind.SYSTEMS_PORT, Job.ANY_PORT);
    public static final StartAnswer SCREEN = new StartAnswer(Kind.SCREEN, Job.ANY_PORT);

    /** Only {@link #NUMBERED_PORT} has a port. */
    public enum Kind {
        /** Q. */
        ANY_PORT,
        /** Y. */
        SYSTEMS_PORT,
        NUMBERED_PORT,
        /** S: at once and with no job, which only a selector can do. */
        SCREEN
    }

    /** Q, Y or S in either case, or a port's number. */
    public static Optional<StartAnswer> parse(String text) {
        return text.matches("[1-9][0-9]{0,2}")
                ? Optional.of(new StartAnswer(Kind.NUMBERED_PORT, Integer.parseInt(text)))
                : Stream.of(QUEUE, YES, SCREEN)
                        .filter(answer -> answer.toString().equals(text.toUpperCase(Locale.ROOT)))
                        .findFirst();
    }

    /** Any answer but S. */
    public static StartAnswer ofJob(String text) {
        return parse(text)
                .filter(answer -> answer.kind != Kind.SCREEN)
                .orElseThrow(
                        () -> new WrongCall("start must be Q (any port), Y (the system's port) or a port's number; not "
                                + Wording.quote(text) + "."));
    }

    /** {@link Job#ANY_PORT} for Q. */
    int portIn(ReportSystem system) {
        return kind == Kind.SYSTEMS_PORT ? system.phantomPort() : port;
    }

    @Override
    public String toString() {
        return switch (kind) {
            case ANY_PORT -> "Q";
            case SYSTEMS_PORT -> "Y";
            case SCREEN -> "S";
            case NUMBERED_PORT -> Integer.toString(port);
        };
    }
}
