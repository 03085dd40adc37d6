package rapgen.ops.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.printer.Deliver;
import rapgen.definition.start.StartRequest;
import rapgen.problem.WrongCall;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.launch.StartAnswer;
import rapgen.scheduler.queue.Job;

/**
 * The body of {@code POST /api/jobs}.
 *
 * @param passwords for a report that needs more than one: its own, and those of the selector entries before it
 */
public record JobBody(
        @Nullable String code,
        @Nullable String start,
        @Nullable Integer priority,
        @Nullable Boolean hold,
        @Nullable String password,
        @Nullable List<String> passwords,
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
        // Left out when not given, so that a request keeps the digest that version 1.0.0 stored with its idempotency
        // key.
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Deliver> deliver,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String ifEmpty,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String style) {
    public static JobBody of(JobOrder order, List<String> passwords) {
        StartRequest given = order.parameters();
        return new JobBody(
                order.code().toString(),
                order.start().toString(),
                order.priority(),
                order.hold(),
                null,
                passwords,
                given.level(),
                given.keys().index(),
                given.keys().from(),
                given.keys().to(),
                given.dates().today(),
                given.dates().asOf(),
                given.data(),
                given.names().param1(),
                given.names().param2(),
                given.names().number(),
                given.names().screen(),
                given.output().printer(),
                given.output().copies(),
                given.output().deliver(),
                given.output().ifEmpty(),
                given.output().style());
    }

    /** A password and a list of them, as one list. */
    static List<String> joined(@Nullable String password, @Nullable List<String> passwords) {
        return Stream.concat(
                        Stream.ofNullable(password),
                        Stream.ofNullable(passwords).flatMap(List::stream))
                .toList();
    }

    JobOrder order() {
        if (code == null) {
            throw new WrongCall("the key \"code\" is missing. Send {\"code\": \"096301\"}.");
        }
        return new JobOrder(
                FunctionCode.parse(code),
                start == null ? StartAnswer.QUEUE : StartAnswer.ofJob(start),
                Objects.requireNonNullElse(priority, Job.USUAL_PRIORITY),
                Boolean.TRUE.equals(hold),
                new StartRequest(
                        level,
                        new StartRequest.Keys(index, from, to),
                        new StartRequest.Dates(today, asOf),
                        data == null ? null : new TreeMap<>(data),
                        new StartRequest.NameParts(param1, param2, number, screen),
                        new StartRequest.Output(printer, copies, deliver, ifEmpty, style)));
    }

    /** Leaves the password out of logs. */
    @Override
    public String toString() {
        return "a request for " + code;
    }
}
