package rapgen.scheduler.trouble;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.OpenTo;

/**
 * Something that needs an operator.
 *
 * @param keys what acknowledging it records. The first is its id. A trouble that comes back has another
 * @param link the page that tells more
 * @param systems those whose operator one must be to deal with it; none for all systems
 * @param shownTo the systems whose operators see one that {@link Kind#isShared}
 */
public record Trouble(
        List<String> keys,
        Kind kind,
        String title,
        String cause,
        @Nullable Instant at,
        String link,
        Set<Integer> systems,
        OpenTo shownTo,
        @Nullable Remedy remedy,
        @Nullable String acknowledgedBy) {
    public Trouble(
            List<String> keys,
            Kind kind,
            String title,
            String cause,
            @Nullable Instant at,
            String link,
            Set<Integer> systems,
            @Nullable Remedy remedy,
            @Nullable String acknowledgedBy) {
        this(keys, kind, title, cause, at, link, systems, OpenTo.ALL, remedy, acknowledgedBy);
    }

    /** In the order in which they are listed: what holds up others comes first. */
    public enum Kind {
        RESTORED,
        PORT_PAUSED,
        PRINTER_DOWN,
        PRINTER_PAUSED,
        SCHEDULE_BROKEN,
        RUN_FAILED,
        JOB_FAILED,
        UNDELIVERED,
        HELD,
        LATE,
        SKIPPED,
        MISSED;

        /** Whether it is the whole installation's, so that every operator sees it. */
        public boolean isShared() {
            return compareTo(PRINTER_PAUSED) <= 0;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * The request that mends a trouble.
     *
     * @param confirm what to ask first, if it may do harm
     */
    public record Remedy(
            String label,
            String route,
            Map<String, Object> body,
            @Nullable String confirm) {
        Remedy(String label, String route) {
            this(label, route, Map.of(), null);
        }
    }

    /** One that belongs to no system. */
    static Trouble shared(
            String key, Kind kind, String title, String cause, @Nullable Instant at, String link, Remedy remedy) {
        return new Trouble(List.of(key), kind, title, cause, at, link, Set.of(), OpenTo.ALL, remedy, null);
    }

    public String id() {
        return keys.get(0);
    }

    /** As it was when it had this id. A group of runs may have grown since, and those are not what was seen. */
    public Optional<Trouble> asOf(String id) {
        int seen = keys.indexOf(id);
        return seen < 0
                ? Optional.empty()
                : Optional.of(new Trouble(
                        keys.subList(seen, keys.size()),
                        kind,
                        title,
                        cause,
                        at,
                        link,
                        systems,
                        shownTo,
                        remedy,
                        acknowledgedBy));
    }

    Trouble acknowledged(@Nullable String user) {
        return new Trouble(keys, kind, title, cause, at, link, systems, shownTo, remedy, user);
    }

    Trouble onlyFor(OpenTo some) {
        return new Trouble(keys, kind, title, cause, at, link, systems, some, remedy, acknowledgedBy);
    }

    static String inPath(String name) {
        return URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }
}
