package rapgen.config.selector;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What is gathered by going through selectors.
 *
 * @param passwords the hashes on the entries that were chosen
 * @param abort that of the last entry
 */
public record Way(Set<String> passwords, Passed passed, boolean abort) {

    public static final Way OPEN = new Way(Set.of(), Passed.NOTHING, true);

    public Way through(SelectorEntry entry) {
        Set<String> all = new TreeSet<>(passwords);
        Optional.ofNullable(entry.password()).ifPresent(all::add);
        return new Way(Collections.unmodifiableSet(all), entry.passed().over(passed), entry.abort());
    }
}
