package rapgen.scheduler.queue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.spool.store.DeliveryState;

/**
 * Which jobs a list shows. Null stands for any.
 *
 * @param viewer sees their own jobs
 * @param systems those of which the viewer sees everyone's jobs
 */
public record JobFilter(
        @Nullable JobState state,
        @Nullable DeliveryState delivery,
        @Nullable String code,
        @Nullable String startedBy,
        String viewer,
        @Nullable Set<Integer> systems) {

    public JobFilter inState(JobState newState) {
        return new JobFilter(newState, delivery, code, startedBy, viewer, systems);
    }

    public JobFilter withDelivery(DeliveryState newDelivery) {
        return new JobFilter(state, newDelivery, code, startedBy, viewer, systems);
    }

    /** The one person whose jobs it can show, if there is only one. */
    @Nullable
    String owner() {
        return startedBy == null && systems != null && systems.isEmpty() ? viewer : startedBy;
    }

    String condition() {
        return (state == null ? "" : "state = :state AND ")
                + (delivery == null ? "" : "delivery = :delivery AND ")
                + (code == null ? "" : "code = :code AND ")
                + (owner() == null ? "" : "started_by = :owner AND ")
                + (systems == null
                        ? "TRUE"
                        : systems.isEmpty()
                                ? "started_by = :viewer"
                                : "(started_by = :viewer OR SUBSTRING(code FROM 3 FOR 2) IN (:systems))");
    }

    Map<String, Object> values() {
        return Map.of(
                "state",
                state == null ? "" : state.name(),
                "delivery",
                delivery == null ? "" : delivery.name(),
                "code",
                Objects.toString(code, ""),
                "owner",
                Objects.toString(owner(), ""),
                "viewer",
                viewer,
                "systems",
                systems == null
                        ? List.of()
                        : systems.stream().map(FunctionCode::twoDigits).toList());
    }

    /** The column whose index narrows it most, or nothing. */
    String index() {
        if (delivery != null) {
            return "delivery";
        }
        if (state != null && state != JobState.DONE) {
            return "state";
        }
        return code != null ? "code" : owner() != null ? "started_by" : state != null ? "state" : "";
    }
}
