package rapgen.designer.lookups;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.format.ValueType;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.preview.RecordPreview;
import rapgen.problem.RunFailure;

/** The values in a file's first records, which are looked for in other files. */
final class KeySample {
    static final int RECORDS = 1000;
    static final int RECORDS_SEARCHED = 100_000;

    private final Designer designer;
    private final Clock clock;
    private final Map<String, Map<String, Integer>> byField = new HashMap<>();
    private final Set<String> all = new HashSet<>();

    KeySample(Designer designer, Draft file, Clock clock) {
        this.designer = designer;
        this.clock = clock;
        RecordPreview.each(
                designer,
                file,
                RECORDS,
                clock,
                record -> tally(record, byField, key -> {
                    all.add(key);
                    return true;
                }));
    }

    int distinct(String field) {
        return byField.getOrDefault(field, Map.of()).size();
    }

    /** Only the sample's values are kept of the other file, so its size costs no memory. */
    Search searchIn(Draft other) {
        Search search = new Search(designer.file(other));
        try {
            RecordPreview.each(designer, other, RECORDS_SEARCHED + 1, clock, record -> {
                search.read++;
                tally(record, search.hits, all::contains);
            });
        } catch (RunFailure e) {
            if (search.read == 0) {
                throw e;
            }
            search.cutShort = true;
        }
        return search;
    }

    private static void tally(
            RecordPreview.Shown record, Map<String, Map<String, Integer>> counts, Predicate<String> wanted) {
        for (RecordPreview.Value value : record.values()) {
            if (!value.faulty() && !value.text().isBlank()) {
                String key = value.field().format().type() == ValueType.NUMBER
                                && value.text().contains(".")
                        ? new BigDecimal(value.text()).stripTrailingZeros().toPlainString()
                        : value.text().stripTrailing();
                if (wanted.test(key)) {
                    counts.computeIfAbsent(value.field().name(), name -> new HashMap<>())
                            .merge(key, 1, Integer::sum);
                }
            }
        }
    }

    /** Where the sample's values occur in another file. */
    final class Search {
        private final FileDefinition other;
        private final Map<String, Map<String, Integer>> hits = new HashMap<>();
        private int read;
        private boolean cutShort;

        private Search(FileDefinition other) {
            this.other = other;
        }

        FileDefinition other() {
            return other;
        }

        LookupMatch match(Field field, Field toField) {
            Map<String, Integer> there = hits.getOrDefault(toField.name(), Map.of());
            int keys = 0;
            int found = 0;
            boolean repeated = false;
            for (Map.Entry<String, Integer> key :
                    byField.getOrDefault(field.name(), Map.of()).entrySet()) {
                int records = there.getOrDefault(key.getKey(), 0);
                keys += key.getValue();
                found += records > 0 ? key.getValue() : 0;
                repeated |= records > 1;
            }
            return new LookupMatch(
                    field.name(),
                    other.shortname(),
                    other.text(),
                    toField.name(),
                    keys,
                    found,
                    repeated,
                    cutShort || read > RECORDS_SEARCHED);
        }
    }
}
