package rapgen.definition.start;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Deliver;

/** Start parameters as they were given, by flags or as JSON. Null means the default. */
public record StartRequest(
        @Nullable Integer level,
        @Nullable Integer index,
        @Nullable String from,
        @Nullable String to,
        @Nullable String today,
        @Nullable String asOf,
        @Nullable Map<String, String> data,
        @Nullable String param1,
        @Nullable String param2,
        @Nullable Integer number,
        @Nullable Integer screen,
        @Nullable String printer,
        @Nullable Integer copies,
        @Nullable List<Deliver> deliver,
        @Nullable String ifEmpty) {
    public static final StartRequest DEFAULTS =
            new StartRequest(null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);

    public StartRequest withData(Map<String, String> newData) {
        return new StartRequest(
                level, index, from, to, today, asOf, newData, param1, param2, number, screen, printer, copies, deliver,
                ifEmpty);
    }

    public StartRequest withParam1(@Nullable String value) {
        return new StartRequest(
                level, index, from, to, today, asOf, data, value, param2, number, screen, printer, copies, deliver,
                ifEmpty);
    }

    /** An empty list leaves it to the report. */
    public StartRequest withDelivery(List<Deliver> entries, @Nullable String newIfEmpty) {
        return new StartRequest(
                level,
                index,
                from,
                to,
                today,
                asOf,
                data,
                param1,
                param2,
                number,
                screen,
                printer,
                copies,
                entries.isEmpty() ? null : entries,
                newIfEmpty);
    }

    /** The same request with its dates settled, so that it means the same on a later day. */
    public StartRequest dated(LocalDate newToday, LocalDate newAsOf) {
        return new StartRequest(
                level,
                index,
                from,
                to,
                newToday.toString(),
                newAsOf.toString(),
                data,
                param1,
                param2,
                number,
                screen,
                printer,
                copies,
                deliver,
                ifEmpty);
    }
}
