package rapgen.definition.start;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Deliver;
import rapgen.config.selector.PassedParameters;
import rapgen.definition.report.Report;
import rapgen.definition.report.StartDatum;

/**
 * Start parameters as they were given, by flags or as JSON, in which the groups' keys stand side by side. Null means the
 * default. Begin with {@link #DEFAULTS} to set only some.
 */
public record StartRequest(
        @Nullable Integer level,
        @JsonUnwrapped Keys keys,
        @JsonUnwrapped Dates dates,
        @Nullable Map<String, String> data,
        @JsonUnwrapped NameParts names,
        @JsonUnwrapped Output output) {

    public static final StartRequest DEFAULTS = new StartRequest(
            null,
            new Keys(null, null, null),
            new Dates(null, null),
            null,
            new NameParts(null, null, null, null),
            new Output(null, null, null, null, null));

    /** The index in whose order the main file is read, and the first and the last key. */
    public record Keys(
            @Nullable Integer index,
            @Nullable String from,
            @Nullable String to) {}

    /** #DD and #PD. */
    public record Dates(@Nullable String today, @Nullable String asOf) {}

    /** The values of the placeholders in file names. */
    public record NameParts(
            @Nullable String param1,
            @Nullable String param2,
            @Nullable Integer number,
            @Nullable Integer screen) {
        /** Those that a selector can pass. */
        public PassedParameters passed() {
            return new PassedParameters(param1, param2, number);
        }
    }

    /** Where the report goes, and in which style. */
    public record Output(
            @Nullable String printer,
            @Nullable Integer copies,
            @Nullable List<Deliver> deliver,
            @Nullable String ifEmpty,
            @Nullable String style) {}

    public StartRequest withKeys(Keys other) {
        return new StartRequest(level, other, dates, data, names, output);
    }

    public StartRequest withData(Map<String, String> other) {
        return new StartRequest(level, keys, dates, other, names, output);
    }

    /** With a stand-in for each item of start data that is not given and has no default. */
    public StartRequest withStandIns(Report report) {
        Map<String, String> all = new LinkedHashMap<>(data == null ? Map.of() : data);
        Set<StartDatum> given = StartValues.given(report, all).keySet();
        report.startData().stream()
                .filter(datum -> !datum.hasDefault() && !given.contains(datum))
                .forEach(datum -> all.put(datum.variable().name(), datum.standIn()));
        return withData(all);
    }

    public StartRequest withParam1(@Nullable String value) {
        return new StartRequest(
                level, keys, dates, data, new NameParts(value, names.param2, names.number, names.screen), output);
    }

    /** An empty list leaves it to the report. */
    public StartRequest withDelivery(List<Deliver> entries, @Nullable String ifEmpty) {
        return new StartRequest(
                level,
                keys,
                dates,
                data,
                names,
                new Output(output.printer, output.copies, entries.isEmpty() ? null : entries, ifEmpty, output.style));
    }

    /** The same request with its dates settled, so that it means the same on a later day. */
    public StartRequest dated(LocalDate today, LocalDate asOf) {
        return new StartRequest(level, keys, new Dates(today.toString(), asOf.toString()), data, names, output);
    }
}
