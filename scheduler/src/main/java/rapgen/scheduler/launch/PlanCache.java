package rapgen.scheduler.launch;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionSnapshot;
import rapgen.definition.catalog.Catalog;
import rapgen.engine.plan.Plan;
import rapgen.scheduler.queue.JobQueueRecord;

/** The plans of the reports that ran last. A plan is found by its definitions' text, so a change makes a new one. */
final class PlanCache {
    private static final int KEPT = 64;

    private final Map<Key, Plan> plans = new LinkedHashMap<>(KEPT, 0.75f, true);

    private record Key(String code, @Nullable Integer level, Map<String, String> definitions) {}

    synchronized Plan of(JobQueueRecord snapshot) {
        Key key = new Key(snapshot.code(), snapshot.request().level(), snapshot.definitions());
        Plan plan = plans.computeIfAbsent(
                key,
                unused -> Plan.at(
                        new Catalog(new DefinitionSnapshot(key.definitions())).report(FunctionCode.parse(key.code())),
                        key.level()));
        if (plans.size() > KEPT) {
            plans.remove(plans.keySet().iterator().next());
        }
        return plan;
    }
}
