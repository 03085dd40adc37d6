package rapgen.scheduler.launch;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionSnapshot;
import rapgen.definition.catalog.Catalog;
import rapgen.engine.plan.Plan;
import rapgen.scheduler.queue.JobQueueRecord;

/** The plans of the reports that ran last. A plan is found by its definitions' text, so a change makes a new one. */
final class PlanCache {
    private static final int KEPT = 64;

    private final Map<Key, Plan> plans = new LinkedHashMap<>(KEPT, 0.75f, true);

    private record Key(String code, int level, Map<String, String> definitions) {}

    synchronized Plan of(JobQueueRecord snapshot) {
        Key key = new Key(
                snapshot.code(), Objects.requireNonNullElse(snapshot.request().level(), 0), snapshot.definitions());
        Plan plan = plans.computeIfAbsent(
                key,
                unused -> new Plan(
                        new Catalog(new DefinitionSnapshot(key.definitions())).report(FunctionCode.parse(key.code())),
                        key.level()));
        if (plans.size() > KEPT) {
            plans.remove(plans.keySet().iterator().next());
        }
        return plan;
    }
}
